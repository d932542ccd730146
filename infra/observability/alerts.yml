# Prometheus alert rules. docs/operators/monitoring.md says what to do about each.
#
# Each process labels its series with `service`. A scrape that sets that label itself, as a ServiceMonitor does,
# moves Orrery's to `exported_service`, so the rules read both.
groups:
  - name: orrery
    rules:
      - alert: OrreryDown
        # A target is Orrery's if it has given Orrery's metrics, or has that in the name of its job or its service.
        expr: |
          (up == 0 and on (job, instance)
            last_over_time({__name__=~"orrery_(requests_total|database_connections|supergraph_refused)"}[1d]))
          or up{job=~".*orrery.*"} == 0
          or up{service=~".*orrery.*"} == 0
        for: 1m
        labels: { severity: page }
        annotations: { summary: '{{ $labels.instance }} of {{ $labels.job }} does not answer.' }
      - alert: OrreryGone
        # Service discovery drops a dead process, which then has no `up` either.
        expr: |
          count by (service, exported_service) (
            last_over_time({__name__=~"orrery_(requests_total|database_connections|supergraph_refused)"}[6h]))
          unless count by (service, exported_service) (
            {__name__=~"orrery_(requests_total|database_connections|supergraph_refused)"})
        for: 2m
        labels: { severity: page }
        annotations: { summary: 'No process of {{ or $labels.exported_service $labels.service }} is left.' }
      - alert: OrreryErrors
        expr: |
          sum by (service, exported_service) (rate(orrery_requests_total{outcome=~"INTERNAL_SERVER_ERROR|SUBGRAPH_UNAVAILABLE"}[5m]))
            / sum by (service, exported_service) (rate(orrery_requests_total[5m])) > 0.02
        for: 5m
        labels: { severity: page }
        annotations:
          summary: 'More than 2% of the requests to {{ or $labels.exported_service $labels.service }} fail on our side.'
      - alert: OrrerySlow
        expr: |
          histogram_quantile(0.99, sum by (le) (
            rate(orrery_operation_duration_seconds_bucket{service="gateway", exported_service=""}[5m])
            or rate(orrery_operation_duration_seconds_bucket{exported_service="gateway"}[5m]))) > 1
        for: 10m
        labels: { severity: ticket }
        annotations: { summary: 'One request in a hundred takes more than a second.' }
      - alert: OrreryBreakerOpen
        expr: max by (subgraph) (orrery_subgraph_breaker_open) == 1
        for: 1m
        labels: { severity: page }
        annotations: { summary: 'The gateway cannot reach {{ $labels.subgraph }}.' }
      - alert: OrreryOverloaded
        expr: sum(rate(orrery_requests_total{outcome="OVERLOADED"}[5m])) > 0
        for: 5m
        labels: { severity: page }
        annotations: { summary: 'The gateway is turning requests away.' }
      - alert: OrreryPoolExhausted
        expr: max by (service, exported_service) (orrery_database_connections{state="waiting"}) > 0
        for: 5m
        labels: { severity: ticket }
        annotations:
          summary: '{{ or $labels.exported_service $labels.service }} is waiting for database connections.'
      - alert: OrreryEventLag
        expr: min by (service, exported_service, entity) (orrery_event_lag_seconds) > 60
        for: 5m
        labels: { severity: ticket }
        annotations:
          summary: '{{ or $labels.exported_service $labels.service }} is behind on deletions of {{ $labels.entity }}.'
      - alert: OrrerySupergraphRefused
        expr: max(orrery_supergraph_refused) == 1
        for: 2m
        labels: { severity: ticket }
        annotations: { summary: 'The published supergraph cannot be read or served.' }
      - alert: OrreryRateLimitsLocal
        expr: max(orrery_rate_limit_fallback) == 1
        for: 5m
        labels: { severity: ticket }
        annotations: { summary: 'Redis is out of reach, so each gateway counts for itself.' }
      - alert: OrreryDatabaseDiskFull
        expr: sum by (service, exported_service) (increase(orrery_database_exhausted_total{resource="disk"}[10m])) > 0
        labels: { severity: page }
        annotations:
          summary: 'The disk of the database of {{ or $labels.exported_service $labels.service }} is full.'
      - alert: OrreryPublishLost
        expr: sum(increase(orrery_registry_versions_lost_total[1h])) > 0
        labels: { severity: page }
        annotations: { summary: 'The registry has lost a published version, and gateways have gone back.' }
      - alert: OrreryCacheMismatch
        # A series begins with its first mismatch, which `increase` does not count.
        expr: |
          sum by (subgraph, field) (
            increase(orrery_cache_mismatches_total[1h]) > 0
            or (orrery_cache_mismatches_total unless orrery_cache_mismatches_total offset 1h))
        labels: { severity: ticket }
        annotations:
          { summary: '{{ $labels.field }} of {{ $labels.subgraph }} was served stale from the cache.' }
      - alert: OrreryDeadJobs
        # Every replica reports the same queue.
        expr: max by (service, exported_service, job_name) (orrery_jobs{state="dead"}) > 0
        labels: { severity: ticket }
        annotations:
          summary: '{{ or $labels.exported_service $labels.service }} has dead jobs of {{ $labels.job_name }}: {{ $value }}.'
