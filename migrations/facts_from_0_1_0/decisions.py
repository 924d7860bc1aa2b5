"""All of an item's facts: its concerns, then what people decided about them."""

import json
from typing import Any

from migrations.facts_from_0_1_0.case import add_deadlines, fill_the_case, report_concerns
from migrations.facts_from_0_1_0.findings import automatic_concerns, cleared_concerns
from migrations.facts_from_0_1_0.item import OUTCOMES, Legacy, Row, action, ids

_UNKNOWN = "reelgate"


def add_facts(old: Legacy) -> None:
    item, case = old.item, old.case
    removed = item["removed_by_person"]
    cleared, found, reports = cleared_concerns(old), automatic_concerns(old), report_concerns(old)
    _add_automatic_strike(old, found)
    dismissed = [*cleared, *reports[False], *([] if removed else reports[True])]
    approval = _approval(old, dismissed) if dismissed or item["approval"] else None
    limits = None
    if item["limits"]:
        wanted = list(dict.fromkeys([*item["limits"], *(approval["limits"] if approval else ())]))
        limits = _decision(old, None, action=None, limits=wanted)
    # In that release a removal answered the whole case.
    removal = _removal(old, [*found, *reports[True]]) if removed else None
    waiting = [*([] if removed else found), *reports[None]]
    waiting += fill_the_case(old, waiting, removal)
    if removal:
        removal["removal"]["left_open"] = ids(waiting)
    appeal = _appeal(old, old.appeal, waiting, removal, approval, limits) if old.appeal else None
    if case:
        add_deadlines(old, case, waiting, appeal if case["queue"] == "appeal" else None)
        _add_escalation(old, case, waiting)
    if item["child_safety"] and not item["legal_hold"]:
        releases = ids([*waiting, *filter(None, [removal])])
        old.add("legal_hold", item["created_at"], held=False, releases=releases, by=_UNKNOWN)
    if item["held_by_person"]:
        old.add("legal_hold", item["created_at"], held=True, by=_UNKNOWN)
    if item["state"] == "deleted":
        old.add("deletion", item["erased_at"] or max([item["created_at"], *(fact["at"] for fact in old.facts)]))


def _decision(old: Legacy, case: Row | None, **fields: Any) -> Row:
    """The role was not stored with the case."""
    if case is None:
        return old.add("decision", old.item["created_at"], by=_UNKNOWN, role="moderator", **fields)
    role = "senior" if case["queue"] == "appeal" or case["child_safety"] or case["escalated"] else "moderator"
    who = {"by": case["decided_by"], "role": role, "note": case["reason"], "category": case["decided_category"]}
    decision = old.add("decision", case["closed_at"], **who | {"action": case["action"]} | fields)
    case["decision_id"] = decision["id"]
    return decision


def _add_automatic_strike(old: Legacy, found: list[Row]) -> None:
    strike = old.strike
    if strike is None or strike["withdrawn_at"] or strike["confirmed_at"]:
        return
    causes = [one for one in found if (one["category"], one["action"]["outcome"]) == (strike["category"], "reject")]
    if causes and not old.item["removed_by_person"]:
        causes[0]["action"]["strike"] = True
    else:
        about = {"origin": "verdict", "subject": "step|strike", "category": strike["category"]}
        old.add("concern", strike["created_at"], **about, action=action(strike=True))


def _approval(old: Legacy, dismissed: list[Row]) -> Row:
    """All of the item's approvals were stored as one."""
    case, given = old.last_case("approve", "blur_and_publish"), old.item["approval"] or {}
    fields = {"level": given.get("level"), "blur": given.get("blur", []), "limits": given.get("limits", [])}
    return _decision(old, case, action=case["action"] if case else "approve", dismissed=ids(dismissed), **fields)


def _removal(old: Legacy, upheld: list[Row]) -> Row:
    item, strike, case = old.item, old.strike, old.last_case("remove")
    category = old.verdict.get("category") or (case and case["decided_category"])
    if case and case["queue"] == "appeal":
        # The removal that the appeal contested, unless the senior named another category.
        earlier = (one for one in reversed(old.cases) if one["action"] == "remove" and one is not case)
        case = next((one for one in earlier if one["decided_category"] == category), case)
    names = {asset["sha256"]: asset["name"] for asset in reversed(item["assets"])}
    bans = [
        {
            "asset": entry["asset"] or names.get(entry["sha256"], ""),
            "category": entry["category"],
            "seconds": entry["seconds"],
            "exact_file_only": entry["asset"] is None,
        }
        for entry in old.entries
    ]
    awaits_a_senior = bool(old.case and old.case["child_safety"] and old.case["queue"] != "appeal")
    removal = {
        "category": category,
        "strike": strike["category"] if strike and strike["confirmed_at"] and not strike["withdrawn_at"] else None,
        "bans": bans,
        "child_safety": item["child_safety"] and (category == "minor_safety" or not awaits_a_senior),
    }
    return _decision(old, case, action="remove", upheld=ids(upheld), removal=removal)


def _appeal(
    old: Legacy, row: Row, waiting: list[Row], removal: Row | None, approval: Row | None, limits: Row | None
) -> Row:
    case = next(one for one in old.cases if one["id"] == row["case_id"])
    # A removal that came after the appeal was decided is a new action, which can be appealed.
    contested_removal = removal if removal and removal["at"] <= (row["decided_at"] or removal["at"]) else None
    outcome = max((one["action"]["outcome"] for one in waiting), key=OUTCOMES.index, default="publish")
    automatic = [one for one in waiting if one["action"]["outcome"] == outcome != "publish"]
    by_staff = list(filter(None, (approval, limits)))
    contests = ids([contested_removal] if contested_removal else automatic or by_staff)
    if row["won"]:
        contests = approval["dismissed"] if approval and case.get("decision_id") == approval["id"] else []
    appeal = old.add(
        "appeal",
        row["created_at"],
        contests=contests,
        category=case["category"],
        outcome="reject" if contested_removal else case["machine_outcome"] or old.verdict.get("outcome", "reject"),
        target=old.about("item")["target"],
        note=row["message"],
    )
    case["appeal_won"] = row["won"] if case["action"] else None
    if not case["action"]:
        if case["closed_at"] or row["decided_at"]:
            old.add("appeal_ended", row["decided_at"] or case["closed_at"], appeal=appeal["id"], won=row["won"])
    elif approval and case.get("decision_id") == approval["id"]:
        # A decision comes after the appeal that it answers.
        old.facts.append(old.facts.pop(old.facts.index(approval)))
        if limits:
            old.facts.append(old.facts.pop(old.facts.index(limits)))
        approval["appeals"] = [appeal["id"]]
    else:
        limited = [one for one in automatic if not row["won"] and outcome == "restrict" and not old.case]
        _decision(old, case, appeals=[appeal["id"]], confirmed=ids(limited))
    return appeal


def _add_escalation(old: Legacy, case: Row, waiting: list[Row]) -> None:
    row, queued = old.escalation, [one for one in waiting if one["action"]["queue"]]
    if row and row["at"] >= case["opened_at"]:
        note = json.loads(row["private"] or "{}").get("reason", "")
        who = {"by": row["actor"], "role": "moderator", "note": note}
        old.add("decision", row["at"], **who, action="escalate", escalated=ids(queued))
    elif case["escalated"] and not case["missed_at"]:
        for concern in queued:
            concern["action"]["seniors_only"] = True
