open_window:
  name: Open a window
  description: Lets outdoor air into a room.
  fields: &fault
    room: &room
      name: Room
      required: true
      selector:
        select:
          options:
            - { value: living_room, label: Living room }
            - { value: bedroom, label: Bedroom }
            - { value: office, label: Office }
            - { value: kitchen, label: Kitchen }
            - { value: bathroom, label: Bathroom }
    minutes: &minutes
      name: Duration
      description: Without it, the fault lasts until it is repaired.
      selector:
        number: { min: 1, max: 10080, mode: box, unit_of_measurement: min }
stick_valve_closed:
  name: Stick a valve closed
  description: No heat arrives, whatever the thermostat asks for.
  fields: *fault
stick_valve_open:
  name: Stick a valve open
  description: Full heat arrives, whatever the thermostat asks for.
  fields: *fault
freeze_sensor:
  name: Freeze a sensor
  description: The room's temperature reading stays at its last value.
  fields: *fault
repair:
  name: Repair a room
  description: Closes the window and ends every other fault in a room.
  fields:
    room: *room
break_boiler:
  name: Break the boiler
  description: The flow goes cold, and no room gets any heat.
  fields:
    minutes: *minutes
repair_boiler:
  name: Repair the boiler
  description: The flow warms up again.
pass_time:
  name: Let time pass
  description: Lives through some minutes quickly. Only for a house that was started at a set time.
  fields:
    minutes:
      name: Duration
      required: true
      selector:
        number: { min: 1, max: 1440, mode: box, unit_of_measurement: min }
