"""What each process counts for Prometheus. The gauges that come from the database are in `maintenance.gauges`."""

from prometheus_client import Counter, Histogram

from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Scan

_SECONDS = (0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300, 1800)

STEP_SECONDS = Histogram("reelgate_step_seconds", "Time in each step of a workflow", ["step"], buckets=_SECONDS)
STAGE_SECONDS = Histogram("reelgate_scan_stage_seconds", "Time in each stage of a scan", ["stage"], buckets=_SECONDS)
UNFINISHED_CHECKS = Counter("reelgate_unfinished_checks", "Checks that failed or ran in part", ["check", "status"])
REQUESTS = Histogram("reelgate_request_seconds", "Time to answer a request", ["route", "status"], buckets=_SECONDS)


def observe_scan(scan: Scan) -> None:
    for stage, seconds in scan.timings.items():
        STAGE_SECONDS.labels(stage).observe(seconds)
    # Adding 0 makes the series. Prometheus cannot see the rise of one that first appears at 1.
    for check in Check:
        for status in (CheckStatus.FAILED, CheckStatus.PARTIAL):
            UNFINISHED_CHECKS.labels(check, status).inc(scan.checks.get(check) is status)
