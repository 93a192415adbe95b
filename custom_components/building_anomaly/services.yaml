label:
  fields:
    device_id: &zone
      required: true
      selector:
        device:
          integration: building_anomaly
    start: &start
      required: true
      example: "2026-01-12"
      selector:
        datetime:
    end: &end
      example: "2026-01-14"
      selector:
        datetime:
    label:
      required: true
      example: normal
      selector:
        select:
          translation_key: label
          custom_value: true
          options: [normal, anomalous]
    overwrite: &overwrite
      default: false
      selector:
        boolean:

remove_label:
  fields:
    device_id: *zone
    start: *start
    end: *end

false_alarm:
  fields:
    device_id: *zone
    incident_id: &incident
      example: "1768291800"
      selector:
        text:

confirm:
  fields:
    device_id: *zone
    incident_id: *incident
    label:
      example: Balcony door ajar
      selector:
        text:

building_false_alarm:
  fields:
    incident_id: *incident

building_confirm:
  fields:
    incident_id: *incident

accept_as_normal:
  fields:
    device_id: *zone

refit:
  fields:
    device_id: &zones
      selector:
        device:
          integration: building_anomaly
          multiple: true

get_report:
  fields:
    device_id: *zones
    days:
      default: 7
      selector:
        number:
          min: 1
          max: 400
          mode: box
    sight:
      default: false
      selector:
        boolean:

export_zone:
  fields:
    device_id: *zone
    path: &path
      example: /media/office.json
      selector:
        text:

import_zone:
  fields:
    device_id: *zone
    path: *path
    data:
      selector:
        object:
    labels:
      default: true
      selector:
        boolean:
    model:
      default: true
      selector:
        boolean:
    overwrite: *overwrite
