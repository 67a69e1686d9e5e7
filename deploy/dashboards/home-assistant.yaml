# Two automations for Home Assistant's automations.yaml, which serve every site on the broker.
# Replace notify.mobile_app_my_phone with your phone's action, here and below.
# The site's name comes from the topic, which the broker's access list vouches for.

- id: frostwatch_alert
  alias: Frostwatch alert
  description: Passes each alert to a phone. Replays publish elsewhere, and page nobody.
  # After an outage, the alerts that waited come in a burst.
  mode: queued
  max: 1000
  triggers:
    - trigger: mqtt
      topic: frostwatch/+/alert
      qos: 1
  actions:
    - action: notify.mobile_app_my_phone
      data:
        title: "{{ trigger.topic.split('/')[1] }}: {{ trigger.payload_json.kind | replace('-', ' ') }}"
        # An alert may be days old when the link returns, so it says when it was raised.
        message: >-
          {{ trigger.payload_json.message }}
          ({{ as_timestamp(trigger.payload_json.time) | timestamp_custom('%d %b %H:%M') }})
        data:
          # An alert that comes twice replaces itself. An iPhone takes 64 bytes, and the id's end tells alerts apart.
          tag: "{{ trigger.payload_json.id[-64:] }}"
          # Android would otherwise hold it back while the phone sleeps.
          priority: high
          ttl: 0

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
