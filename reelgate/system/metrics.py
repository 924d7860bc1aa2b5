"""What each process counts for Prometheus. The gauges that come from the database are in `maintenance.gauges`."""

from collections.abc import Iterable, Mapping
from itertools import product
from typing import Any

import structlog
from prometheus_client import Counter, Histogram

from reelgate.domain.enums import Action, Category, Check, CheckStatus, Outcome, Queue
from reelgate.domain.findings import Scan

log = structlog.get_logger()

_SECONDS = (0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300, 1800)

STEP_SECONDS = Histogram("reelgate_step_seconds", "Time in each step of a workflow", ["step"], buckets=_SECONDS)
STAGE_SECONDS = Histogram("reelgate_scan_stage_seconds", "Time in each stage of a scan", ["stage"], buckets=_SECONDS)
UNFINISHED_CHECKS = Counter("reelgate_unfinished_checks", "Checks that failed or ran in part", ["check", "status"])
REQUESTS = Histogram("reelgate_request_seconds", "Time to answer a request", ["route", "status"], buckets=_SECONDS)


def _counter(name: str, meaning: str, **labels: Iterable[str]) -> tuple[Counter, list[str]]:
    """Every series starts at 0, as Prometheus cannot see the rise of one that first appears at 1."""
    counter = Counter(name, meaning, list(labels))
    for values in product(*labels.values()) if labels else ():
        counter.labels(*values)
    return counter, list(labels)


_RULE_COUNTERS = {
    "shadowed": Counter("reelgate_shadow_matches", "Verdicts that met a category or rule in shadow", ["rule"]),
    "failed_rules": Counter("reelgate_rule_failures", "Verdicts in which a rule's condition failed", ["rule"]),
}
_COUNTED_EVENTS = {
    "verdict": _counter("reelgate_verdicts", "Automatic verdicts", outcome=Outcome, category=["none", *Category]),
    "decision": _counter("reelgate_decisions", "Moderators' decisions", action=Action, queue=Queue),
    "deadline_missed": _counter("reelgate_deadlines_missed", "Review deadlines that passed", queue=Queue),
    "policy_applied": _counter("reelgate_policy_changes", "Policy versions put in force"),
}
_COUNTED_EVENTS["account_case_decided"] = _COUNTED_EVENTS["decision"]
_LOGGED_DETAILS = ("outcome", "action", "category", "queue", "case", "escalation", "policy_version", "version")
"""Only these, since other details can hold what a person wrote."""


def observe_event(event: str, item_id: str | None, detail: Mapping[str, Any]) -> None:
    """Log and count an audit event that has been committed, if it is one that operators watch."""
    for name, by_rule in _RULE_COUNTERS.items() if event == "verdict" else ():
        for rule in detail.get(name, ()):
            by_rule.labels(rule).inc()
    if event in _COUNTED_EVENTS:
        counter, labels = _COUNTED_EVENTS[event]
        (counter.labels(*(detail.get(name) or "none" for name in labels)) if labels else counter).inc()
        fields = {name: detail.get(name) for name in _LOGGED_DETAILS} | {"item_id": item_id}
        log.info(event.replace("_", " "), **{name: value for name, value in fields.items() if value is not None})


def observe_scan(scan: Scan) -> None:
    for stage, seconds in scan.timings.items():
        STAGE_SECONDS.labels(stage).observe(seconds)
    # Adding 0 makes the series. Prometheus cannot see the rise of one that first appears at 1.
    for check in Check:
        for status in (CheckStatus.FAILED, CheckStatus.PARTIAL):
            UNFINISHED_CHECKS.labels(check, status).inc(scan.checks.get(check) is status)
