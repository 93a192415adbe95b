blueprint:
  name: "Building Anomaly: pause heating while a window is open"
  description: >-
    Turns a thermostat off when its zone reports an open window, or lowers one that cannot be
    turned off. Its mode, preset and target come back when the window is closed or the longest pause
    is over. A thermostat that was off stays off, and what someone chooses in the meantime is kept.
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
      name: Helper that remembers the setting
      description: >-
        A text helper without an initial value, one for each automation. It lets the heating come
        back even if Home Assistant restarts during a pause.
      selector:
        entity:
          filter:
            domain: input_text

mode: queued
max: 50

trigger_variables:
  thermostat: !input thermostat
  memory: !input memory

variables:
  window: !input window
  longest: !input longest

# The helper holds the mode, a deadline, the stage, the target, the top of a range and the preset,
# such as "heat 1767225600 paused 21.5 - comfort". It may stop after the deadline. The stages are:
#   paused     until the window is closed, or the deadline
#   restoring  until all is back; past the deadline only while the thermostat is off or lowered
#   finishing  the same, once the preset has been asked for
#   watching   the thermostat never showed the pause, and may still do so before the deadline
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
  - trigger: template
    value_template: >-
      {% set noted = states(memory).split() %}
      {{ noted | length > 1 and now().timestamp() >= noted[1] | int(0) }}
  # A template that is already true at the start does not trigger, and a command may get lost.
  - trigger: time_pattern
    minutes: /5

conditions:
  - or:
      - condition: trigger
        id: opened
      - "{{ states(memory).split() | length > 1 }}"

actions:
  - condition: "{{ has_value(thermostat) }}"
  - variables:
      noted: >-
        {% set noted = states(memory).split() %}
        {{ noted + ['paused', '-', '-'][noted | length - 2:] if noted | length > 1 and noted[1] is is_number else [] }}
      stage: "{{ noted[2] if noted else 'none' }}"
      returning: "{{ stage in ['restoring', 'finishing'] }}"
      overdue: "{{ noted != [] and now().timestamp() >= noted[1] | float }}"
      before: "{{ noted[3] | float(none) if noted else none }}"
      target: &target >-
        {{ state_attr(thermostat, 'temperature') or state_attr(thermostat, 'target_temp_low') }}
      top: &top >-
        {{ none if state_attr(thermostat, 'temperature') else state_attr(thermostat, 'target_temp_high') }}
      # The target at which the thermostat does least. Some round it, or have a limit of their own.
      rest: >-
        {{ state_attr(thermostat, 'max_temp' if (noted[0] if noted else states(thermostat)) == 'cool' else 'min_temp') }}
      resting: &resting >-
        {{ is_state(thermostat, 'off')
           or none not in [target, rest, before] and (target - rest) | abs < (target - before) | abs }}

  - if:
      - condition: trigger
        id: opened
    then:
      - condition: "{{ noted != [] or not is_state(thermostat, 'off') }}"
      - variables:
          note: >-
            {% set until = (now().timestamp() + longest * 60) | int %}
            {% if noted and (resting or returning) %}
              {% set fields = [noted[0], until, 'paused'] + noted[3:] %}
            {% else %}
              {% set fields = [states(thermostat), until, 'paused', target or '-', top or '-',
                               state_attr(thermostat, 'preset_mode') or ''] %}
            {% endif %}
            {% set fits = fields | join(' ') | length + 3 <= state_attr(memory, 'max') | int(100) %}
            {{ (fields if fits else fields[:5]) | join(' ') }}
      # Nothing is paused unless every stage fits the helper, and the helper has taken it.
      - condition: "{{ note | length + 3 <= state_attr(memory, 'max') | int(0) }}"
      - action: input_text.set_value
        target: &memory
          entity_id: !input memory
        data:
          value: "{{ note }}"
      - condition: "{{ is_state(memory, note) }}"
      # Helpers are otherwise saved only every quarter of an hour, which a power cut would undo.
      - action: homeassistant.save_persistent_states
      - choose:
          - conditions: "{{ 'off' in (state_attr(thermostat, 'hvac_modes') or ['off']) }}"
            sequence:
              - action: climate.set_hvac_mode
                target: &thermostat
                  entity_id: !input thermostat
                data:
                  hvac_mode: "off"
          - conditions: "{{ none not in [target, rest] }}"
            sequence:
              - action: climate.set_temperature
                target: *thermostat
                data: >-
                  {{ {'temperature': rest} if top is none
                     else {'target_temp_low': rest, 'target_temp_high': state_attr(thermostat, 'max_temp')} }}
      - stop: Paused

  - condition: "{{ stage != 'none' and (stage != 'paused' or overdue or is_state(window, 'off')) }}"
  - if: "{{ not resting and (overdue or not returning) }}"
    then:
      - if: "{{ stage == 'paused' and is_state(thermostat, noted[0]) and target == before }}"
        then:
          - action: input_text.set_value
            target: *memory
            data:
              value: "{{ ([noted[0], now().timestamp() | int + 900, 'watching'] + noted[3:]) | join(' ') }}"
          - stop: The thermostat may still pause
      - condition: "{{ stage != 'watching' or overdue }}"
      - &forget
        action: input_text.set_value
        target: *memory
        data:
          value: ""
      - stop: The thermostat stays as someone has set it

  - variables:
      note: >-
        {{ noted if returning else [noted[0], now().timestamp() | int + 600, 'restoring'] + noted[3:] }}
  - action: input_text.set_value
    target: *memory
    data:
      value: "{{ note | join(' ') }}"
  - if: "{{ is_state(thermostat, 'off') }}"
    then:
      - action: climate.set_hvac_mode
        target: *thermostat
        data:
          hvac_mode: "{{ noted[0] }}"
  # From here on, a thermostat that is slow to report starts the next step when it does.
  - condition: "{{ has_value(thermostat) and not is_state(thermostat, 'off') }}"
  - if: >-
      {% set preset = noted[5:] | join(' ') %}
      {{ (stage != 'finishing' or resting and not overdue)
         and preset in (state_attr(thermostat, 'preset_modes') or [])
         and not is_state_attr(thermostat, 'preset_mode', preset) }}
    then:
      # It is not asked for again after the target, since the two can undo each other.
      - action: input_text.set_value
        target: *memory
        data:
          value: "{{ (note[:2] + ['finishing'] + note[3:]) | join(' ') }}"
      - action: climate.set_preset_mode
        target: *thermostat
        data:
          preset_mode: "{{ noted[5:] | join(' ') }}"
      - stop: The preset may bring the target back
  - variables:
      target: *target
      top: *top
      resting: *resting
      # A target would take such a thermostat off its schedule, which may have moved on.
      scheduled: >-
        {% set preset = state_attr(thermostat, 'preset_mode') | string %}
        {{ not (noted[5:] | join ~ preset) is search('manual|hold', ignorecase=true)
           and (is_state(thermostat, 'auto') or preset is search('schedul|program', ignorecase=true)) }}
      differs: >-
        {{ before is not none and (target is none or (target - before) | abs > 0.1 or top != noted[4] | float(none)) }}
  - if: "{{ resting or differs and not scheduled }}"
    then:
      - action: climate.set_temperature
        target: *thermostat
        data: >-
          {{ {'temperature': before} if noted[4] == '-'
             else {'target_temp_low': before, 'target_temp_high': noted[4] | float} }}
    else:
      - *forget
