blueprint:
  name: "Building Anomaly: notify a phone"
  description: >-
    Sends each problem to a phone, with buttons that label it as a false alarm or confirm it.
    The notification is updated when the diagnosis is corrected, and withdrawn when the problem ends.
    Notices, such as a room being aired, are not sent, and a fault of the building is sent once.
  domain: automation
  homeassistant:
    min_version: 2026.2.0
  input:
    phone:
      name: Phone
      description: A device with the Home Assistant app.
      selector:
        device:
          filter:
            integration: mobile_app
    zones:
      name: Zones
      description: Leave empty for all zones. A problem of the building is sent if it affects one of them, or none in particular.
      default: []
      selector:
        device:
          multiple: true
          filter:
            integration: building_anomaly
    withdraw:
      name: Withdraw the notification when the problem ends
      default: true
      selector:
        boolean:
    language:
      name: Language of the buttons
      description: The reason comes in the language of Home Assistant.
      default: en
      selector:
        language:
          languages: [en, de]

mode: parallel
max: 200

variables:
  phone: !input phone
  zones: !input zones
  withdraw: !input withdraw
  language: !input language

triggers:
  - trigger: event
    event_type: building_anomaly_problem
    id: incident
  # A button carries all that is needed, so it still works after a restart.
  - trigger: event
    event_type: mobile_app_notification_action
    id: button

actions:
  - if:
      - condition: trigger
        id: button
    then:
      - variables:
          pressed: "{{ (trigger.event.data.action | default('') | string).split('|') }}"
      - condition: "{{ pressed | length == 4 and pressed[0] == this.entity_id }}"
      - condition: "{{ pressed[1] in ['false_alarm', 'confirm'] }}"
      - if: "{{ pressed[2] == 'building' }}"
        then:
          - action: "building_anomaly.building_{{ pressed[1] }}"
            data: "{{ {'incident_id': pressed[3]} }}"
        else:
          - action: "building_anomaly.{{ pressed[1] }}"
            data: "{{ {'device_id': pressed[2], 'incident_id': pressed[3]} }}"
      - stop: Labeled
  - condition: trigger
    id: incident
  - variables:
      incident: "{{ trigger.event.data }}"
  - condition: >-
      {{ not zones or not incident.device_ids or incident.device_ids | select('in', zones) | list != [] }}
  - if: "{{ incident.type in ['cleared', 'merged'] }}"
    then:
      # The building's own notification replaces that of a room's share.
      - condition: "{{ withdraw or incident.type == 'merged' }}"
      - domain: mobile_app
        type: notify
        device_id: !input phone
        message: clear_notification
        data:
          tag: &tag "anomaly-{{ incident.device_id or 'building' }}-{{ incident.id }}"
    else:
      - variables:
          text: "{{ [incident.corrected_reason or incident.reason, incident.advice] | select | join('. ') }}"
          # The Android app reads both the title and the message as HTML.
          plain: "{{ device_attr(phone, 'manufacturer') == 'Apple' }}"
      - domain: mobile_app
        type: notify
        device_id: !input phone
        title: "{{ incident.zone if plain else incident.zone | replace('&', '&amp;') | replace('<', '&lt;') }}"
        message: "{{ text if plain else text | replace('&', '&amp;') | replace('<', '&lt;') }}"
        data:
          tag: *tag
          group: building-anomaly
          url: &link >-
            /building-anomaly/{{ 'zone/%s/history' % incident.device_id if incident.device_id else 'incident' }}/{{ incident.id }}
          clickAction: *link
          actions:
            - action: "{{ this.entity_id }}|false_alarm|{{ incident.device_id or 'building' }}|{{ incident.id }}"
              title: "{{ 'Fehlalarm' if language == 'de' else 'False alarm' }}"
            - action: "{{ this.entity_id }}|confirm|{{ incident.device_id or 'building' }}|{{ incident.id }}"
              title: "{{ 'Bestätigen' if language == 'de' else 'Confirm' }}"
