# promtool test rules infra/observability/alerts.test.yml
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: a process that stops answering, under any job name
    interval: 1m
    input_series:
      - series: up{job="graph", instance="planets:4019"}
        values: 1x4 0x20
      - series: orrery_database_connections{job="graph", instance="planets:4019", service="planets", state="idle"}
        values: 1x4 stale
      - series: up{job="graph", instance="auth:4019"}
        values: 1x25
      - series: orrery_database_connections{job="graph", instance="auth:4019", service="auth", state="idle"}
        values: 1x25
      - series: up{job="printer", instance="printer:9100"}
        values: 0x25
    alert_rule_test:
      - { eval_time: 4m, alertname: OrreryDown }
      - { eval_time: 4m, alertname: OrreryGone }
      - eval_time: 10m
        alertname: OrreryDown
        exp_alerts:
          - exp_labels: { severity: page, job: graph, instance: 'planets:4019' }
            exp_annotations: { summary: 'planets:4019 of graph does not answer.' }
      - eval_time: 10m
        alertname: OrreryGone
        exp_alerts:
          - exp_labels: { severity: page, service: planets }
            exp_annotations: { summary: No process of planets is left. }

  - name: a process that never started
    interval: 1m
    input_series:
      - { series: 'up{job="orrery", instance="auth:4019"}', values: 0x5 }
    alert_rule_test:
      - eval_time: 5m
        alertname: OrreryDown
        exp_alerts:
          - exp_labels: { severity: page, job: orrery, instance: 'auth:4019' }
            exp_annotations: { summary: 'auth:4019 of orrery does not answer.' }

  - name: under a ServiceMonitor, a pod that is replaced is no alert, and a service with none left is
    interval: 1m
    input_series:
      - series: orrery_database_connections{instance="old", service="orrery", exported_service="auth"}
        values: 1x4 stale
      - series: orrery_database_connections{instance="new", service="orrery", exported_service="auth"}
        values: _x4 1x20
      - series: orrery_supergraph_refused{instance="gateway", service="orrery", exported_service="gateway"}
        values: 0x4 stale
    alert_rule_test:
      - eval_time: 15m
        alertname: OrreryGone
        exp_alerts:
          - exp_labels: { severity: page, service: orrery, exported_service: gateway }
            exp_annotations: { summary: No process of gateway is left. }

  - name: a slow gateway, with the label that it sets itself
    interval: 1m
    input_series:
      - { series: 'orrery_operation_duration_seconds_bucket{service="gateway", le="1"}', values: 0+9x20 }
      - { series: 'orrery_operation_duration_seconds_bucket{service="gateway", le="5"}', values: 0+10x20 }
      - { series: 'orrery_operation_duration_seconds_bucket{service="gateway", le="+Inf"}', values: 0+10x20 }
    alert_rule_test:
      - &slow
        eval_time: 20m
        alertname: OrrerySlow
        exp_alerts:
          - exp_labels: { severity: ticket }
            exp_annotations: { summary: One request in a hundred takes more than a second. }

  - name: every kind of trouble, under a ServiceMonitor
    interval: 1m
    input_series:
      - series: orrery_operation_duration_seconds_bucket{service="orrery-gateway", exported_service="gateway", le="1"}
        values: 0+9x20
      - series: orrery_operation_duration_seconds_bucket{service="orrery-gateway", exported_service="gateway", le="5"}
        values: 0+10x20
      - series: orrery_operation_duration_seconds_bucket{service="orrery-gateway", exported_service="gateway", le="+Inf"}
        values: 0+10x20
      - series: orrery_requests_total{service="orrery-gateway", exported_service="gateway", outcome="OVERLOADED"}
        values: 0+1x20
      - series: orrery_requests_total{service="orrery", exported_service="auth", outcome="SUBGRAPH_UNAVAILABLE"}
        values: 0+5x20
      - series: orrery_requests_total{service="orrery", exported_service="planets", outcome="ok"}
        values: 0+5000x20
      - series: orrery_database_connections{service="orrery", exported_service="auth", state="waiting"}
        values: 3x20
      - series: orrery_event_lag_seconds{service="orrery", exported_service="articles", entity="User"}
        values: 0+60x20
      - series: orrery_event_lag_seconds{service="orrery", exported_service="comments", entity="User"}
        values: 0x20
      - { series: 'orrery_subgraph_breaker_open{service="orrery-gateway", subgraph="auth"}', values: 1x20 }
      - { series: 'orrery_supergraph_refused{service="orrery-gateway"}', values: 1x20 }
      - { series: 'orrery_rate_limit_fallback{service="orrery-gateway"}', values: 1x20 }
    alert_rule_test:
      - *slow
      - eval_time: 20m
        alertname: OrreryOverloaded
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations: { summary: The gateway is turning requests away. }
      - eval_time: 20m
        alertname: OrreryErrors
        exp_alerts:
          - exp_labels: { severity: page, service: orrery, exported_service: auth }
            exp_annotations: { summary: More than 2% of the requests to auth fail on our side. }
      - eval_time: 20m
        alertname: OrreryPoolExhausted
        exp_alerts:
          - exp_labels: { severity: ticket, service: orrery, exported_service: auth }
            exp_annotations: { summary: auth is waiting for database connections. }
      - eval_time: 20m
        alertname: OrreryEventLag
        exp_alerts:
          - exp_labels: { severity: ticket, service: orrery, exported_service: articles, entity: User }
            exp_annotations: { summary: articles is behind on deletions of User. }
      - eval_time: 20m
        alertname: OrreryBreakerOpen
        exp_alerts:
          - exp_labels: { severity: page, subgraph: auth }
            exp_annotations: { summary: The gateway cannot reach auth. }
      - eval_time: 20m
        alertname: OrrerySupergraphRefused
        exp_alerts:
          - exp_labels: { severity: ticket }
            exp_annotations: { summary: The published supergraph cannot be read or served. }
      - eval_time: 20m
        alertname: OrreryRateLimitsLocal
        exp_alerts:
          - exp_labels: { severity: ticket }
            exp_annotations: { summary: 'Redis is out of reach, so each gateway counts for itself.' }

  - name: one write that meets a full disk, and one lost publish
    interval: 1m
    input_series:
      - { series: 'orrery_database_exhausted_total{service="planets", resource="disk"}', values: 0x4 1x20 }
      - {
          series: 'orrery_database_exhausted_total{service="auth", resource="connections"}',
          values: 0x4 1x20,
        }
      - { series: 'orrery_registry_versions_lost_total{service="gateway"}', values: 0x4 1x20 }
    alert_rule_test:
      - { eval_time: 4m, alertname: OrreryDatabaseDiskFull }
      - { eval_time: 4m, alertname: OrreryPublishLost }
      - eval_time: 6m
        alertname: OrreryDatabaseDiskFull
        exp_alerts:
          - exp_labels: { severity: page, service: planets }
            exp_annotations: { summary: The disk of the database of planets is full. }
      - eval_time: 6m
        alertname: OrreryPublishLost
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations:
              { summary: 'The registry has lost a published version, and gateways have gone back.' }
      - { eval_time: 20m, alertname: OrreryDatabaseDiskFull }

  - name: one stale hit
    interval: 1m
    input_series:
      - { series: 'orrery_cache_mismatches_total{subgraph="books", field="Book.price"}', values: _x5 1x90 }
    alert_rule_test:
      - { eval_time: 4m, alertname: OrreryCacheMismatch }
      - eval_time: 6m
        alertname: OrreryCacheMismatch
        exp_alerts:
          - exp_labels: { severity: ticket, subgraph: books, field: Book.price }
            exp_annotations: { summary: Book.price of books was served stale from the cache. }
      - { eval_time: 80m, alertname: OrreryCacheMismatch }

  - name: a dead job that two replicas report, until it is retried
    interval: 1m
    input_series:
      - {
          series: 'orrery_jobs{service="books", instance="a", job_name="index", state="dead"}',
          values: 0x4 1x9 0x9,
        }
      - {
          series: 'orrery_jobs{service="books", instance="b", job_name="index", state="dead"}',
          values: 0x4 1x9 0x9,
        }
      - {
          series: 'orrery_jobs{service="books", instance="a", job_name="index", state="later"}',
          values: 3x24,
        }
    alert_rule_test:
      - { eval_time: 4m, alertname: OrreryDeadJobs }
      - eval_time: 6m
        alertname: OrreryDeadJobs
        exp_alerts:
          - exp_labels: { severity: ticket, service: books, job_name: index }
            exp_annotations: { summary: 'books has dead jobs of index: 1.' }
      - { eval_time: 20m, alertname: OrreryDeadJobs }
