# A package for Home Assistant: the memory of which alerts home-assistant.yaml has passed to the phone.
# Put it beside configuration.yaml, add these lines there, and restart. Keep the entity id sensor.frostwatch_told.
#
#   homeassistant:
#     packages:
#       frostwatch: !include home-assistant-memory.yaml

template:
  - triggers:
      - trigger: event
        event_type: frostwatch_told
    sensor:
      - name: Frostwatch told
        unique_id: frostwatch_told
        # Home Assistant restores the attributes only if the state is known.
        state: "{{ now().isoformat() }}"
        attributes:
          # The last 100 tags of the 100 sites that alerted last, which fits the 256 KiB that a template may give.
          sites: >-
            {% set sites = this.attributes.get('sites') or {} %}
            {% set source, tag = trigger.event.data.source, trigger.event.data.tag %}
            {% set others = sites.items() | rejectattr('0', 'eq', source) | list %}
            {{ dict(others[-99:] + [(source, sites.get(source, [])[-99:] + [tag])]) }}

# The memory outgrows what the history takes, and is restored without it.
recorder:
  exclude:
    entities:
      - sensor.frostwatch_told
