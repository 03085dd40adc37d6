# Example rules for Prometheus. They expect a scrape job named rapgen on /actuator/prometheus, with an operator's token.
groups:
  - name: rapgen
    rules:
      - alert: RapgenDown
        expr: up{job="rapgen"} == 0
        for: 2m
        annotations:
          summary: "{{ $labels.instance }} does not answer"
      - alert: RapgenTroubles
        expr: max(rapgen_troubles) > 0
        for: 5m
        annotations:
          summary: The overview has troubles that nobody has acknowledged
      - alert: RapgenJobFailed
        expr: sum(increase(rapgen_job_failures_total[15m])) > 0
        annotations:
          summary: A job has failed
      - alert: RapgenOutputFailed
        expr: max(delta(rapgen_deliveries{state="undelivered"}[15m])) > 0 or max(rapgen_spool_files{state="failed"}) > 0
        annotations:
          summary: A job's output has not been delivered
      - alert: RapgenOutputHeld
        expr: max(rapgen_spool_files{state="held"}) > 0
        for: 1m
        annotations:
          summary: Output waits for an operator
      - alert: RapgenPrinterDown
        expr: max(rapgen_printers_down) > 0
        for: 5m
        annotations:
          summary: A printer is at fault, and its files wait
      - alert: RapgenQueueStuck
        expr: max(rapgen_queue_depth{state="queued"}) > 0 and max(rapgen_ports_busy) == 0
        for: 10m
        annotations:
          summary: Jobs are queued, and no port is working
      - alert: RapgenScheduleBroken
        expr: max(rapgen_schedules_broken) > 0
        for: 5m
        annotations:
          summary: A schedule's file has a problem
      - alert: RapgenNightlyLate
        expr: time() - max(rapgen_schedule_last_success_seconds{schedule="nightly"}) > 26 * 3600
        annotations:
          summary: The schedule nightly has not succeeded for 26 hours
