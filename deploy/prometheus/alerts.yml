# Alert rules for servers that are scraped under the job name "treering".
groups:
  - name: treering
    rules:
      - alert: TreeringDown
        expr: up{job="treering"} == 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} does not answer, or refuses the scraper's token."

      - alert: TreeringNotReading
        expr: treering_consumer_reading == 0
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} is not reading the topic. Its /healthz says why."

      - alert: TreeringFallingBehind
        expr: treering_consumer_lag > 10000 and deriv(treering_consumer_lag[15m]) >= 0
        for: 30m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} is far behind the topic and is not catching up."

      - alert: TreeringRejectingCrawls
        expr: >
          rate(treering_rejects_total[15m]) > 0.1 * (rate(treering_rejects_total[15m])
          + rate(treering_versions_total[15m]) + rate(treering_repeats_total[15m]))
        for: 30m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} sets aside over a tenth of crawls. See treering rejected."

      - alert: TreeringDeliveryBacklog
        expr: treering_alerts_pending > 100 and deriv(treering_alerts_pending[30m]) >= 0
        for: 1h
        labels:
          severity: warning
        annotations:
          summary: "Webhooks or mail pile up on {{ $labels.instance }}. See treering subscriptions."

      - alert: TreeringHeapNearlyFull
        expr: >
          sum without (id) (jvm_memory_used_bytes{job="treering", area="heap"})
          > 0.9 * sum without (id) (jvm_memory_max_bytes{job="treering", area="heap"} > 0)
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} keeps its heap over 90% full. Raise -Xmx in JAVA_OPTS."

      - alert: TreeringRestarting
        expr: resets(process_uptime_seconds{job="treering"}[30m]) > 2
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} has restarted three times or more in half an hour."
