# Prometheus alert rules. docs/operations.md says what to do about each.
groups:
  - name: orrery
    rules:
      - alert: OrreryErrors
        expr: |
          sum by (service) (rate(orrery_requests_total{outcome=~"INTERNAL_SERVER_ERROR|SUBGRAPH_UNAVAILABLE"}[5m]))
            / sum by (service) (rate(orrery_requests_total[5m])) > 0.02
        for: 5m
        labels: { severity: page }
        annotations: { summary: 'More than 2% of the requests to {{ $labels.service }} fail on our side.' }
      - alert: OrrerySlow
        expr: histogram_quantile(0.99, sum by (le) (rate(orrery_operation_duration_seconds_bucket{service="gateway"}[5m]))) > 1
        for: 10m
        labels: { severity: ticket }
        annotations: { summary: 'One request in a hundred takes more than a second.' }
      - alert: OrreryBreakerOpen
        expr: max by (subgraph) (orrery_subgraph_breaker_open) == 1
        for: 1m
        labels: { severity: page }
        annotations: { summary: 'The gateway cannot reach {{ $labels.subgraph }}.' }
      - alert: OrreryOverloaded
        expr: sum(rate(orrery_requests_total{service="gateway", outcome="OVERLOADED"}[5m])) > 0
        for: 5m
        labels: { severity: page }
        annotations: { summary: 'The gateway is turning requests away.' }
      - alert: OrreryPoolExhausted
        expr: max by (service) (orrery_database_connections{state="waiting"}) > 0
        for: 5m
        labels: { severity: ticket }
        annotations: { summary: '{{ $labels.service }} is waiting for database connections.' }
      - alert: OrreryEventLag
        expr: min by (service, entity) (orrery_event_lag_seconds) > 60
        for: 5m
        labels: { severity: ticket }
        annotations: { summary: '{{ $labels.service }} is behind on deletions of {{ $labels.entity }}.' }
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
