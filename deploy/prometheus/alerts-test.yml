# For `promtool test rules`: every rule fires for a sick server, and none for a busy, well one.
rule_files: [alerts.yml]
tests:
  - interval: 1m
    input_series:
      - series: 'up{job="treering",instance="sick"}'
        values: 0x120
      - series: 'up{job="treering",instance="well"}'
        values: 1x120
      - series: 'treering_consumer_reading{job="treering",instance="sick"}'
        values: 0x120
      - series: 'treering_consumer_reading{job="treering",instance="well"}'
        values: 1x120
      - series: 'treering_consumer_lag{job="treering",instance="sick"}'
        values: 20000+100x120
      - series: 'treering_consumer_lag{job="treering",instance="well"}'
        values: 90000-100x120
      - series: 'treering_rejects_total{job="treering",instance="sick"}'
        values: 0+20x120
      - series: 'treering_rejects_total{job="treering",instance="well"}'
        values: 0+1x120
      - series: 'treering_versions_total{job="treering",instance="sick"}'
        values: 0+10x120
      - series: 'treering_versions_total{job="treering",instance="well"}'
        values: 0+10x120
      - series: 'treering_repeats_total{job="treering",instance="sick"}'
        values: 0+50x120
      - series: 'treering_repeats_total{job="treering",instance="well"}'
        values: 0+50x120
      - series: 'treering_alerts_pending{job="treering",instance="sick"}'
        values: 200+1x120
      - series: 'treering_alerts_pending{job="treering",instance="well"}'
        values: 900-5x120
      - series: 'jvm_memory_used_bytes{job="treering",instance="sick",area="heap",id="old"}'
        values: 95x120
      - series: 'jvm_memory_used_bytes{job="treering",instance="well",area="heap",id="old"}'
        values: 50x120
      - series: 'jvm_memory_max_bytes{job="treering",instance="sick",area="heap",id="old"}'
        values: 100x120
      - series: 'jvm_memory_max_bytes{job="treering",instance="well",area="heap",id="old"}'
        values: 100x120
      - series: 'process_uptime_seconds{job="treering",instance="sick"}'
        values: 0+60x100 0+60x4 0+60x4 0+60x4 0+60x4
      - series: 'process_uptime_seconds{job="treering",instance="well"}'
        values: 0+60x120
    promql_expr_test:
      - expr: count by (alertname, instance) (ALERTS{alertstate="firing"})
        eval_time: 2h
        exp_samples:
          - {labels: '{alertname="TreeringDown",instance="sick"}', value: 1}
          - {labels: '{alertname="TreeringNotReading",instance="sick"}', value: 1}
          - {labels: '{alertname="TreeringFallingBehind",instance="sick"}', value: 1}
          - {labels: '{alertname="TreeringRejectingCrawls",instance="sick"}', value: 1}
          - {labels: '{alertname="TreeringDeliveryBacklog",instance="sick"}', value: 1}
          - {labels: '{alertname="TreeringHeapNearlyFull",instance="sick"}', value: 1}
          - {labels: '{alertname="TreeringRestarting",instance="sick"}', value: 1}
