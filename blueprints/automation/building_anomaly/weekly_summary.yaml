blueprint:
  name: "Building Anomaly: weekly summary"
  description: Once a week, tells how many days of each zone were normal and which problems there were.
  domain: automation
  homeassistant:
    min_version: 2026.2.0
  input:
    weekday:
      name: Day
      default: sun
      selector:
        select:
          options:
            - { value: mon, label: Monday }
            - { value: tue, label: Tuesday }
            - { value: wed, label: Wednesday }
            - { value: thu, label: Thursday }
            - { value: fri, label: Friday }
            - { value: sat, label: Saturday }
            - { value: sun, label: Sunday }
    time:
      name: Time
      default: "18:00:00"
      selector:
        time:
    notifier:
      name: Notification action
      description: Such as notify.mobile_app_my_phone. The default shows it in Home Assistant.
      default: persistent_notification.create
      selector:
        text:
    language:
      name: Language
      description: The reasons come in the language of Home Assistant.
      default: en
      selector:
        language:
          languages: [en, de]

variables:
  language: !input language
  texts:
    en:
      title: Your building this week
      days: "%d of %d days normal"
      none: no verdicts
      one: 1 problem
      many: "%d problems"
      latest: latest
      open: still open
      empty: No zone is running.
    de:
      title: Dein Gebäude in dieser Woche
      days: "%d von %d Tagen normal"
      none: keine Bewertungen
      one: 1 Problem
      many: "%d Probleme"
      latest: zuletzt
      open: noch offen
      empty: Keine Zone läuft.

triggers:
  - trigger: time
    at: !input time
    weekday: !input weekday

actions:
  - action: building_anomaly.get_report
    data:
      days: 7
    response_variable: report
  - action: !input notifier
    data:
      title: "{{ texts[language].title }}"
      message: |-
        {%- set text = texts[language] -%}
        {%- macro problems(alarms) -%}
          {%- set found = alarms | selectattr('problem_since') | rejectattr('part_of') | list -%}
          {%- if found -%}
            {%- set last = found | rejectattr('end') | list | last | default(found[-1]) -%}
            {{ text.one if found | length == 1 else text.many % (found | length) }}
            {{- ' (%s: %s)' % (text.latest if last.end else text.open, last.corrected_reason or last.reason) }}
          {%- endif -%}
        {%- endmacro -%}
        {%- if problems(report.building.alarms) -%}
          - {{ report.building.name }}: {{ problems(report.building.alarms) ~ '\n' }}
        {%- endif -%}
        {%- for zone in report.zones | sort(attribute='zone') -%}
          {%- set days = namespace(judged=[], anomalous=[]) -%}
          {%- for window in zone.windows if window.verdict != 'undecided'
                and window.start[:10] < now().date().isoformat() -%}
            {%- set days.judged = days.judged + [window.start[:10]] -%}
            {%- if window.verdict == 'anomalous' -%}
              {%- set days.anomalous = days.anomalous + [window.start[:10]] -%}
            {%- endif -%}
          {%- endfor -%}
          {%- set judged = days.judged | unique | list -%}
          {%- set normal = judged | reject('in', days.anomalous) | list -%}
          - {{ zone.zone }}: {{ text.days % (normal | length, judged | length) if judged else text.none }}
          {%- if problems(zone.alarms) -%}
            , {{ problems(zone.alarms) }}
          {%- endif %}
        {% else -%}
          {{ text.empty }}
        {%- endfor %}
