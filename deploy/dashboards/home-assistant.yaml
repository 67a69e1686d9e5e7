# Two automations for Home Assistant's automations.yaml, which serve every site on the broker.
# The first needs the sensor in home-assistant-memory.yaml, or it repeats itself.
# Replace notify.mobile_app_my_phone with your phone's action, here and below.
# The site's name comes from the topic, which the broker's access list vouches for.

- id: frostwatch_alert
  alias: Frostwatch alert
  description: Passes each alert to a phone once. Replays publish elsewhere, and page nobody.
  # One run at a time, so that each sees what the last one told. After an outage, all sites send their bursts at once.
  mode: queued
  max: 10000
  triggers:
    - trigger: mqtt
      topic: frostwatch/+/alert
      qos: 1
    # The broker retains this list, so it brings what was published while Home Assistant was away.
    - trigger: mqtt
      topic: frostwatch/+/recent-alerts
      qos: 1
  actions:
    # The memory is away for a moment while templates reload.
    - wait_template: "{{ not is_state('sensor.frostwatch_told', 'unavailable') }}"
      timeout: 5
    # This has to be a step: an automation's own variables and conditions are worked out before the run is queued.
    - variables:
        # With its prefix, a site named 12 does not turn into a number.
        source: "{{ trigger.topic.rsplit('/', 1)[0] }}"
        untold: >-
          {% set site = trigger.topic.split('/')[1] %}
          {% set payload = trigger.payload_json | default(none) %}
          {% set alerts = payload.get('alerts', [payload]) if payload is mapping else [] %}
          {% set told = (state_attr('sensor.frostwatch_told', 'sites') or {}).get(source, []) %}
          {% set found = namespace(alerts=[]) %}
          {% for alert in (alerts if alerts is list else []) if alert is mapping and alert.id is string %}
            {% set tag = 'fw-' ~ md5(site ~ '/' ~ alert.id)[:12] %}
            {% if tag not in told and tag not in found.alerts | map(attribute='tag') %}
              {% set raised = as_timestamp(alert.time | default(''), none) %}
              {% set found.alerts = found.alerts + [{
                'tag': tag,
                'test': alert.kind | default('') == 'test',
                'title': site ~ ': ' ~ alert.kind | default('alert') | replace('-', ' '),
                'message': raised | timestamp_custom('%d %b %Y %H:%M', default='No time')
                  ~ ': ' ~ alert.message | default(''),
              }] %}
            {% endif %}
          {% endfor %}
          {{ found.alerts }}
    - condition: template
      value_template: "{{ untold | count > 0 }}"
    - repeat:
        for_each: "{{ untold }}"
        sequence:
          # If the phone's action fails, the rest of this block is left out, and the site's next list tries again.
          # Do not move continue_on_error to that action: a failure would then be remembered as told.
          - continue_on_error: true
            sequence:
              - action: notify.mobile_app_my_phone
                data:
                  # Some versions read a notification as a template once more. The space keeps it text.
                  title: "{{ repeat.item.title | replace('{', '{ ') }}"
                  message: >-
                    {{ repeat.item.message | replace('{', '{ ') }}
                    {{ '(Alerts will repeat: sensor.frostwatch_told is missing.)'
                       if states.sensor.frostwatch_told is none or is_state('sensor.frostwatch_told', 'unavailable')
                       else '' }}
                  data:
                    # An alert that comes twice replaces itself.
                    tag: "{{ repeat.item.tag }}"
                    # Android would otherwise hold it back while the phone sleeps.
                    priority: high
                    ttl: 0
              # A test is in no list, and would only push real alerts out of the memory.
              - condition: template
                value_template: >-
                  {{ not repeat.item.test and states.sensor.frostwatch_told is not none
                     and not is_state('sensor.frostwatch_told', 'unavailable') }}
              - event: frostwatch_told
                event_data:
                  source: "{{ source }}"
                  tag: "{{ repeat.item.tag }}"
              - wait_template: >-
                  {{ repeat.item.tag in (state_attr('sensor.frostwatch_told', 'sites') or {}).get(source, []) }}
                timeout: 2
    # Home Assistant would otherwise save the memory only every 15 minutes and at a clean stop.
    - action: homeassistant.save_persistent_states

- id: frostwatch_offline
  alias: Frostwatch offline
  description: Tells a phone when an agent has been offline for ten minutes, and when it is back.
  mode: parallel
  max: 1000
  triggers:
    - trigger: mqtt
      topic: frostwatch/+/availability
      payload: offline
      qos: 1
  actions:
    - variables:
        availability: "{{ trigger.topic }}"
    # A restart or a short loss of the link is no news.
    - wait_for_trigger:
        - trigger: mqtt
          topic: "{{ availability }}"
          payload: online
      timeout: "00:10:00"
    - condition: template
      value_template: "{{ not wait.trigger }}"
    - action: notify.mobile_app_my_phone
      data:
        title: "{{ availability.split('/')[1] }}: offline"
        message: No frost alert can reach you from this site. Check its power and its network.
        data:
          tag: "{{ availability[-64:] }}"
          priority: high
          ttl: 0
    - wait_for_trigger:
        - trigger: mqtt
          topic: "{{ availability }}"
          payload: online
    - action: notify.mobile_app_my_phone
      data:
        title: "{{ availability.split('/')[1] }}: online again"
        message: The agent is back, and sends any alert that waited.
        data:
          tag: "{{ availability[-64:] }}"
