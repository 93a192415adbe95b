blueprint:
  name: "Building Anomaly: notify a phone"
  description: >-
    Sends each incident to a phone, with buttons that label it as a false alarm or confirm it.
    The notification is updated when the diagnosis is corrected, and withdrawn when the incident ends.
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
      description: Leave empty for all zones.
      default: []
      selector:
        device:
          multiple: true
          filter:
            integration: building_anomaly
    withdraw:
      name: Withdraw the notification when the incident ends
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
  zones: !input zones
  withdraw: !input withdraw
  language: !input language

triggers:
  - trigger: event
    event_type: building_anomaly_incident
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
      - action: "building_anomaly.{{ pressed[1] }}"
        data: "{{ {'device_id': pressed[2], 'incident_id': pressed[3]} }}"
      - stop: Labeled
  - condition: trigger
    id: incident
  - variables:
      incident: "{{ trigger.event.data }}"
  - condition: "{{ not zones or incident.device_id in zones }}"
  - if: "{{ incident.type == 'cleared' }}"
    then:
      - condition: "{{ withdraw }}"
      - domain: mobile_app
        type: notify
        device_id: !input phone
        message: clear_notification
        data:
          tag: &tag "anomaly-{{ incident.device_id }}-{{ incident.id }}"
    else:
      - domain: mobile_app
        type: notify
        device_id: !input phone
        title: "{{ incident.zone }}"
        message: "{{ incident.corrected_reason or incident.reason }}"
        data:
          tag: *tag
          group: building-anomaly
          url: &link "/building-anomaly/zone/{{ incident.device_id }}/history/{{ incident.id }}"
          clickAction: *link
          actions:
            - action: "{{ this.entity_id }}|false_alarm|{{ incident.device_id }}|{{ incident.id }}"
              title: "{{ 'Fehlalarm' if language == 'de' else 'False alarm' }}"
            - action: "{{ this.entity_id }}|confirm|{{ incident.device_id }}|{{ incident.id }}"
              title: "{{ 'Bestätigen' if language == 'de' else 'Confirm' }}"
