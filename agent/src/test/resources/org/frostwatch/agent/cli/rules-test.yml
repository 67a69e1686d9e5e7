# For `promtool test rules`: which alerts fire, and that a healthy site raises none.
rule_files: [prometheus-rules.yml]
evaluation_interval: 1m
tests:
  - interval: 1m
    input_series:
      - {series: 'up{job="frostwatch",instance="a"}', values: 1x90}
      - {series: 'frostwatch_fleet_broker_connected{job="frostwatch",instance="a"}', values: 1x90}
      - {series: 'frostwatch_fleet_sites{job="frostwatch",instance="a"}', values: 5x90}
      - {series: 'frostwatch_fleet_full{job="frostwatch",instance="a"}', values: 0x90}
      - {series: 'frostwatch_online{site="well"}', values: 1x90}
      - {series: 'frostwatch_level_code{site="well"}', values: 1x90}
      - {series: 'frostwatch_in_doubt{site="well"}', values: 1x30 0x59}
      - {series: 'frostwatch_sensor_ok{site="well",sensor="air"}', values: 1x90}
      - {series: 'frostwatch_online{site="gone"}', values: 1x10 stale}
      - {series: 'frostwatch_level_code{job="frostwatch",instance="a",site="silent"}', values: 0x10 4x79}
      - {series: 'frostwatch_level_code{site="wet"}', values: 2x90}
      - {series: 'frostwatch_level_code{site="cracked"}', values: 3x90}
      - {series: 'frostwatch_needs_inspection{site="cracked"}', values: 1x90}
      - {series: 'frostwatch_found_damaged{site="cracked"}', values: 1x90}
      - {series: 'frostwatch_forecast_onset_timestamp_seconds{site="wet"}', values: 86400x90}
      - {series: 'frostwatch_in_doubt{site="ill"}', values: 1x90}
      - {series: 'frostwatch_forecast_missing{site="ill"}', values: 1x90}
      - {series: 'frostwatch_faults{site="ill"}', values: 2x90}
      - {series: 'frostwatch_sensor_ok{site="ill",sensor="air"}', values: 0x90}
      - {series: 'frostwatch_sensor_battery_low{site="ill",sensor="air"}', values: 1x90}
    promql_expr_test:
      - expr: &firing count by (alertname, site) (ALERTS{alertstate="firing"})
        eval_time: 80m
        exp_samples:
          - {labels: '{alertname="FrostwatchSiteVanished",site="gone"}', value: 1}
          - {labels: '{alertname="FrostwatchCannotTell",site="silent"}', value: 1}
          - {labels: '{alertname="FrostwatchAtRisk",site="wet"}', value: 1}
          - {labels: '{alertname="FrostwatchFrostAhead",site="wet"}', value: 1}
          - {labels: '{alertname="FrostwatchDamage",site="cracked"}', value: 1}
          - {labels: '{alertname="FrostwatchNeedsInspection",site="cracked"}', value: 1}
          - {labels: '{alertname="FrostwatchUnrepaired",site="cracked"}', value: 1}
          - {labels: '{alertname="FrostwatchInDoubt",site="ill"}', value: 1}
          - {labels: '{alertname="FrostwatchNoForecast",site="ill"}', value: 1}
          - {labels: '{alertname="FrostwatchAgentFault",site="ill"}', value: 1}
          - {labels: '{alertname="FrostwatchSensorFailed",site="ill"}', value: 1}
          - {labels: '{alertname="FrostwatchBatteryLow",site="ill"}', value: 1}

  # A lost broker, and then a lost server, are one alert each and not one for every site.
  - interval: 1m
    input_series:
      - {series: 'up{job="frostwatch",instance="a"}', values: 1x30 0x59}
      - {series: 'frostwatch_fleet_broker_connected{job="frostwatch",instance="a"}', values: 0x30 stale}
      - {series: 'frostwatch_online{job="frostwatch",instance="a",site="s"}', values: 0x30 stale}
      - {series: 'frostwatch_level_code{job="frostwatch",instance="a",site="s"}', values: 4x30 stale}
    promql_expr_test:
      - {expr: *firing, eval_time: 25m, exp_samples: [{labels: '{alertname="FrostwatchBrokerLost"}', value: 1}]}
      - {expr: *firing, eval_time: 80m, exp_samples: [{labels: '{alertname="FrostwatchUnreachable"}', value: 1}]}

  - interval: 1m
    input_series:
      - {series: 'frostwatch_fleet_broker_connected{job="other"}', values: 1x10}
      - {series: 'frostwatch_fleet_sites{job="other"}', values: 0x10}
    promql_expr_test:
      - expr: *firing
        eval_time: 10m
        exp_samples:
          - {labels: '{alertname="FrostwatchNotScraped"}', value: 1}
          - {labels: '{alertname="FrostwatchSitesMissing"}', value: 1}
