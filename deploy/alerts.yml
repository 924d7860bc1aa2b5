# Example Prometheus rules. The thresholds are starting points; docs/reliability.md explains each metric.
# Every API reports the same gauges, hence `max`.
groups:
  - name: reelgate-review
    rules:
      - alert: ReelgateUrgentCaseOverdue
        expr: max(reelgate_overdue_cases{queue="A"}) > 0
        labels: { severity: page }
        annotations:
          summary: A case in queue A is past its deadline. A senior moderator must decide it.
      - alert: ReelgateUrgentCaseWaiting
        expr: max(reelgate_oldest_case_seconds{queue="A"}) > 600
        labels: { severity: ticket }
        annotations:
          summary: A case has waited ten minutes in queue A.
      - alert: ReelgateRemovalRequestOverdue
        expr: max(reelgate_overdue_removal_requests) > 0
        labels: { severity: page }
        annotations:
          summary: A request to remove an intimate image has waited over 48 hours.
      - alert: ReelgateRemovalRequestWithoutAnItem
        expr: max(reelgate_removal_requests_without_an_item) > 0
        labels: { severity: ticket }
        annotations:
          summary: A request to remove an intimate image is in no queue. A senior moderator must find its item.
      - alert: ReelgateDeadlinesMissed
        expr: max by (queue) (reelgate_deadlines_missed_last_day) > 10
        labels: { severity: ticket }
        annotations:
          summary: Queue {{ $labels.queue }} missed {{ $value }} deadlines in a day. It needs more moderators.
      - alert: ReelgateRejectionsJumped
        expr: >-
          sum(increase(reelgate_verdicts_total{outcome="reject"}[15m])) / sum(increase(reelgate_verdicts_total[15m]))
          > 3 * sum(increase(reelgate_verdicts_total{outcome="reject"}[1d] offset 30m))
          / sum(increase(reelgate_verdicts_total[1d] offset 30m))
          and sum(increase(reelgate_verdicts_total{outcome="reject"}[15m])) > 20
        for: 5m
        labels: { severity: page }
        annotations:
          summary: The share of rejections has tripled against the last day. Look for a policy or bank change, or an attack.

  - name: reelgate-service
    rules:
      - alert: ReelgateUnreachable
        expr: absent(reelgate_scan_backlog)
        for: 2m
        labels: { severity: page }
        annotations:
          summary: No API gives metrics. The APIs or Postgres are down, or the scraper's key is revoked.
      - alert: ReelgateWorkersMissing
        expr: max(reelgate_served_task_queues) < 3
        for: 2m
        labels: { severity: page }
        annotations:
          summary: A task queue has no worker. GET /readyz says which.
      - alert: ReelgateWorkIsNotPickedUp
        expr: max(reelgate_oldest_owed_seconds) > 300
        for: 2m
        labels: { severity: page }
        annotations:
          summary: Nothing wakes overdue items. Temporal or the control workers are down, or REELGATE_RECONCILE_SECONDS is 0.
      - alert: ReelgateUploadsWaiting
        expr: max(reelgate_oldest_unscanned_seconds) > 600
        for: 5m
        labels: { severity: page }
        annotations:
          summary: An upload has had no verdict for ten minutes. Look for "step will be retried" in the workers' logs.
      - alert: ReelgateBacklogNearItsLimit
        expr: max(reelgate_scan_backlog) > 5000
        for: 10m
        labels: { severity: ticket }
        annotations:
          summary: The backlog is past half of the default REELGATE_MAX_BACKLOG. Add scan workers.
      - alert: ReelgateRequestsFailing
        expr: >-
          sum(rate(reelgate_request_seconds_count{status=~"5..", route!="GET /readyz"}[5m]))
          / sum(rate(reelgate_request_seconds_count[5m])) > 0.02
        for: 5m
        labels: { severity: page }
        annotations:
          summary: Over 2% of requests fail. 503 is an outage of Postgres or the media store, and 507 a full disk.
      - alert: ReelgateChecksFailing
        expr: sum by (check) (increase(reelgate_unfinished_checks_total{status="failed"}[15m])) > 5
        labels: { severity: ticket }
        annotations:
          summary: The {{ $labels.check }} check keeps failing. Run `reelgate doctor` on a scan worker.
      - alert: ReelgateScanStageSlow
        expr: histogram_quantile(0.95, sum by (le, stage) (rate(reelgate_scan_stage_seconds_bucket[15m]))) > 60
        for: 15m
        labels: { severity: ticket }
        annotations:
          summary: One scan in twenty spends over a minute in the stage {{ $labels.stage }}.
      - alert: ReelgateDatabaseStepsSlow
        expr: histogram_quantile(0.95, sum by (le) (rate(reelgate_step_seconds_bucket{step="policy"}[15m]))) > 1
        for: 15m
        labels: { severity: ticket }
        annotations:
          summary: Storing a verdict often takes over a second. Postgres or the control workers are overloaded.
      - alert: ReelgateWebhooksPilingUp
        expr: min_over_time(reelgate_undelivered_webhooks{status="pending"}[30m]) > 1000
        labels: { severity: ticket }
        annotations:
          summary: A receiver is down or slow, so the platform may not know of removals.
      - alert: ReelgateWebhooksGivenUp
        expr: max(reelgate_undelivered_webhooks{status="failed"}) > 0
        labels: { severity: ticket }
        annotations:
          summary: Events were given up on. Fix the receiver, then run `reelgate webhooks resend`.
