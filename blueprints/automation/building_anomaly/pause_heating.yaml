blueprint:
  name: "Building Anomaly: pause heating while a window is open"
  description: >-
    Turns a thermostat off when its zone reports an open window, and restores its mode when the
    window is closed or the longest pause is over. A thermostat that was off stays off, and a mode
    that someone chooses in the meantime is kept.
  domain: automation
  homeassistant:
    min_version: 2026.2.0
  input:
    window:
      name: Open window
      description: The zone's "Open window" sensor.
      selector:
        entity:
          filter:
            domain: binary_sensor
            device_class: window
    thermostat:
      name: Thermostat
      selector:
        entity:
          filter:
            domain: climate
    longest:
      name: Longest pause
      description: The heating comes back after this even if the window still seems open.
      default: 60
      selector:
        number:
          min: 5
          max: 480
          unit_of_measurement: min
    memory:
      name: Helper that remembers the mode
      description: >-
        A text helper without an initial value, one for each automation. It lets the heating come
        back even if Home Assistant restarts during a pause.
      selector:
        entity:
          filter:
            domain: input_text

mode: queued

trigger_variables:
  thermostat: !input thermostat
  memory: !input memory

variables:
  window: !input window
  longest: !input longest

triggers:
  - trigger: state
    entity_id: !input window
    from: "off"
    to: "on"
    id: opened
  - trigger: state
    entity_id: !input window
    to: "off"
  - trigger: state
    entity_id: !input thermostat
    from: "off"
    not_to: ["off", unavailable, unknown]
  # The helper holds the mode and the end of the pause, such as "heat 1767225600".
  - trigger: template
    value_template: >-
      {% set paused = states(memory).split() %}
      {{ paused | length == 2 and has_value(thermostat) and now().timestamp() >= paused[1] | int(0) }}
  # A template that is already true at the start does not trigger, and a command may get lost.
  - trigger: time_pattern
    minutes: /10

actions:
  - variables:
      paused: "{{ states(memory).split() }}"
  - choose:
      - conditions:
          - condition: trigger
            id: opened
          - "{{ has_value(thermostat) and not is_state(thermostat, 'off') }}"
        sequence:
          - action: input_text.set_value
            target:
              entity_id: !input memory
            data:
              value: "{{ states(thermostat) }} {{ (now().timestamp() + longest * 60) | int }}"
          - action: climate.set_hvac_mode
            target:
              entity_id: !input thermostat
            data:
              hvac_mode: "off"
      - conditions:
          - "{{ paused | length == 2 and has_value(thermostat) }}"
          - >-
            {{ is_state(window, 'off') or now().timestamp() >= paused[1] | int(0)
               or trigger.entity_id | default('') == thermostat }}
        sequence:
          # A slow thermostat may not have reported "off" yet.
          - if: "{{ states(thermostat) in ['off', paused[0]] }}"
            then:
              - action: climate.set_hvac_mode
                target:
                  entity_id: !input thermostat
                data:
                  hvac_mode: "{{ paused[0] }}"
          - action: input_text.set_value
            target:
              entity_id: !input memory
            data:
              value: ""
