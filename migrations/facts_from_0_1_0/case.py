"""Concerns from an item's reports and its open case, and their deadlines."""

from datetime import datetime, timedelta

from migrations.facts_from_0_1_0.item import QUEUES, Legacy, Row, action, ids

_ROUTES = {
    "minor_safety": ("A", "minor_safety"),
    "violent_threat": ("A", "violence"),
    "sexual_content": ("B", "sexual"),
    "inappropriate": ("B", None),
    "hate": ("B", "hate"),
    "pii": ("B", "pii"),
    "copyright": ("B", "copyright"),
    "spam": ("C", "spam"),
}
_HOURS = {"A": 0.25, "B": 24, "C": 72}
_MAX_REPORTERS = 100
_STAGES = {"warning": "warned_at", "missed": "missed_at", "missed_again": "escalated_again_at"}


def report_concerns(old: Legacy) -> dict[bool | None, list[Row]]:
    """By whether their reports were upheld, or None for the open ones. It also gives each report its concern."""
    concerns: dict[bool | None, list[Row]] = {True: [], False: [], None: []}
    tallies = {reason: {"reporters": one["reporters"], "by_concern": {}} for reason, one in old.item["tallies"].items()}
    first_report = {row["reporter_id"]: row["id"] for row in reversed(old.reports)}
    groups: dict[tuple[str, bool | None], list[Row]] = {}
    for row in old.reports:
        is_open = bool(old.case and row["case_id"] == old.case["id"])
        if is_open or row["upheld"] is not None:
            groups.setdefault((row["reason"], None if is_open else row["upheld"]), []).append(row)
    for (reason, upheld), rows in groups.items():
        queue, category = _ROUTES[reason]
        if upheld is None and old.case:
            queue = min(queue, old.case["queue"], key=QUEUES.index)
        child_safety = reason == "minor_safety"
        outcome = "hold" if child_safety and old.item["hidden_by_report"] else "publish"
        automatic = action(outcome, queue, child_safety=child_safety, notice_reason="generic")
        about = {"origin": "report", "category": category, "subject": f"report|{reason}", "report_reason": reason}
        concern = old.add("concern", rows[0]["created_at"], **about, **old.about("item"), action=automatic)
        concerns[upheld].append(concern)
        cleared_at = old.item["tallies"][reason]["cleared_at"]
        since = old.item["tallies"][reason]["reporters"] - cleared_at
        tallies[reason]["by_concern"][concern["id"]] = {False: cleared_at, None: since}.get(upheld) or len(rows)
        for row in rows:
            row["concern_id"] = concern["id"]
        for row in sorted(rows, key=lambda row: not row["trusted"])[:_MAX_REPORTERS] if upheld is None else ():
            who = {"reporter": first_report[row["reporter_id"]], "trusted": row["trusted"]}
            old.add("reporter", row["created_at"], concern=concern["id"], **who)
    old.item["tallies"] = tallies
    return concerns


def fill_the_case(old: Legacy, waiting: list[Row], removal: Row | None) -> list[Row]:
    """The concerns that are missing for the item to be hidden, withheld and queued as it was."""
    item, case, added = old.item, old.case, []
    at = case["opened_at"] if case else item["created_at"]
    flagged = [one for one in waiting if one["action"]["child_safety"]]
    hides = any(one["action"]["outcome"] != "publish" for one in flagged)
    for_seniors = bool(case and case["child_safety"] and case["queue"] != "appeal")
    confirmed = bool(removal and removal["removal"]["child_safety"]) and not for_seniors
    if item["child_safety"] and not confirmed and (not flagged or (item["hidden_by_report"] and not hides)):
        outcome = "hold" if item["hidden_by_report"] or removal else "publish"
        about = {"origin": "moderator", "category": "minor_safety", "subject": "moderator|minor_safety"}
        raised_by = removal["id"] if removal and removal["removal"]["child_safety"] else None
        automatic = action(outcome, "A" if case else None, child_safety=True)
        added.append(old.add("concern", at, **about, raised_by=raised_by, action=automatic))
    queued = [one for one in (*waiting, *added) if one["action"]["queue"]]
    if case and case["queue"] != "appeal" and not any(one["action"]["queue"] == case["queue"] for one in queued):
        if same := [one for one in queued if one["category"] == case["category"]]:
            max(same, key=lambda one: one["origin"] == case["origin"])["action"]["queue"] = case["queue"]
        else:
            origin = "sample" if case["origin"] == "sample" else "moderator"
            about = {"origin": origin, "subject": "sample" if origin == "sample" else "moderator|review"}
            added.append(old.add("concern", at, **about, category=case["category"], action=action(queue=case["queue"])))
    return added


def add_deadlines(old: Legacy, case: Row, waiting: list[Row], appeal: Row | None) -> None:
    """The case's deadline goes to what is in its queue. A less urgent concern gets its own queue's if later."""
    stored = {name: case[name] for name in ("warn_at", "due_at", "escalate_again_at")}
    opened_at = datetime.fromisoformat(case["opened_at"])
    for queue, hours in _HOURS.items():
        if concerns := [one for one in waiting if one["action"]["queue"] == queue]:
            allowed, times = timedelta(hours=hours), stored
            if queue != case["queue"] and opened_at + allowed > datetime.fromisoformat(case["due_at"]):
                times = {
                    "warn_at": (opened_at + allowed * 0.8).isoformat(),
                    "due_at": (opened_at + allowed).isoformat(),
                }
            old.add("deadline", case["opened_at"], concerns=ids(concerns), queue=queue, **times)
    if appeal:
        old.add("deadline", case["opened_at"], concerns=[appeal["id"]], queue="appeal", **stored)
    for stage, column in _STAGES.items():
        # A case that moved up after it was overdue kept its `missed_at`.
        if case[column] and case[column] >= case["warn_at"]:
            old.add("deadline_reached", case[column], due_at=case["due_at"], queue=case["queue"], stage=stage)
