apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: aci
spec:
  groups:
    - name: aci
      rules:
        # Chance alone gives up to one in 10,000.
        - alert: AciEnginesDisagree
          expr: sum(increase(aci_runs_total{verdict="disagree"}[1h])) > 0.001 * sum(increase(aci_runs_total{status="completed"}[1h]))
          labels: {severity: warning}
          annotations:
            summary: The engines disagree in more than one run of a thousand. Search the aggregator's log for verdict=disagree.
        - alert: AciRunsFailed
          expr: sum(increase(aci_runs_total{status="failed"}[15m])) > 0
          labels: {severity: warning}
          annotations:
            summary: Runs have failed. Their results name the part that is missing or broke.
        - alert: AciQueueLag
          expr: max by (topic) (aci_queue_lag) > 500
          for: 15m
          labels: {severity: warning}
          annotations:
            summary: Over 500 records have been waiting on {{ $labels.topic }} for 15 minutes.
        - alert: AciDeadLetters
          expr: sum(increase(aci_dead_letters_total[15m])) > 0
          labels: {severity: info}
          annotations:
            summary: Records could not be read. The dead-letter topic has them, with the cause in a header.
        - alert: AciAggregatorAbsent
          expr: absent(aci_open_runs)
          for: 10m
          labels: {severity: critical}
          annotations:
            summary: No aggregator is being scraped, so no result is published and the other alerts are blind.
