# Alerting rules for the /metrics of agents and of `frostwatch fleet`. docs/web.md has the scrape's settings.
# They expect the job to be named frostwatch. The first group is about silence, which must never pass for safety.
groups:
  - name: frostwatch-silence
    rules:
      - alert: FrostwatchUnreachable
        expr: up{job="frostwatch"} == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} does not answer, so nothing is known of its walls."
      - alert: FrostwatchNotScraped
        expr: absent(up{job="frostwatch"})
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "Prometheus has no job named frostwatch, so none of these rules can warn."
      - alert: FrostwatchBrokerLost
        expr: frostwatch_fleet_broker_connected == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "The fleet has lost its broker, so nothing is known of any wall."
      - alert: FrostwatchSitesMissing
        expr: frostwatch_fleet_full == 1 or (frostwatch_fleet_sites == 0 and frostwatch_fleet_broker_connected == 1)
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "The fleet hears no site, or has turned some away."
      - alert: FrostwatchSiteVanished
        expr: |
          last_over_time(frostwatch_online[1d]) unless on (site) frostwatch_online
            unless on (job, instance) up == 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.site }} is no longer listed. If it was retired, this ends within a day."
      - alert: FrostwatchCannotTell
        expr: frostwatch_level_code == 4 unless on (job, instance) frostwatch_fleet_broker_connected == 0
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.site }} is offline, silent or without trusted weather. Judge the wall by eye."

  - name: frostwatch-wall
    rules:
      - alert: FrostwatchDamage
        expr: frostwatch_level_code == 3
        labels: {severity: critical}
        annotations:
          summary: "Modelled frost damage has grown at {{ $labels.site }}. Keep rain off the wall, and inspect it."
      - alert: FrostwatchAtRisk
        expr: frostwatch_level_code == 2
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.site }} is freezing while it is wet, or may be. Shelter it if you can."
      - alert: FrostwatchFrostAhead
        expr: frostwatch_forecast_onset_timestamp_seconds
        labels: {severity: warning}
        annotations:
          summary: "Frost threatens {{ $labels.site }} from {{ $value | humanizeTimestamp }}."
      - alert: FrostwatchNeedsInspection
        expr: frostwatch_needs_inspection == 1
        labels: {severity: info}
        annotations:
          summary: "{{ $labels.site }} needs inspection. Record what you find with `frostwatch observe`."
      - alert: FrostwatchUnrepaired
        expr: frostwatch_found_damaged == 1
        labels: {severity: info}
        annotations:
          summary: "{{ $labels.site }} was found damaged. Record its repair with `frostwatch repair`."

  - name: frostwatch-trust
    rules:
      - alert: FrostwatchInDoubt
        expr: frostwatch_in_doubt == 1
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: "An input of {{ $labels.site }} is in doubt. Its page says which."
      - alert: FrostwatchNoForecast
        expr: frostwatch_forecast_missing == 1
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.site }} has no recent forecast, so no frost will be announced."
      - alert: FrostwatchSensorFailed
        expr: frostwatch_sensor_ok == 0
        labels: {severity: warning}
        annotations:
          summary: "The sensor {{ $labels.sensor }} of {{ $labels.site }} has failed."
      - alert: FrostwatchBatteryLow
        expr: frostwatch_sensor_battery_low == 1
        for: 1h
        labels: {severity: info}
        annotations:
          summary: "The battery of {{ $labels.sensor }} at {{ $labels.site }} is low."
      - alert: FrostwatchAgentFault
        expr: frostwatch_faults > 0
        labels: {severity: warning}
        annotations:
          summary: "The agent of {{ $labels.site }} has a fault of its own. Its page says which."
