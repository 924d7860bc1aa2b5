"""Concerns from an item's verdict, and from what its approval cleared."""

from migrations.facts_from_0_1_0.item import OUTCOMES, QUEUES, Legacy, Row, action

_GRADES = ("faint", "weak", "strong")
_HEARD = ("speech", "sound")
_ABOUT_ALL_TEXT = ("item|check|text", "item|declared|", "item|redacted")
# A verdict stored one queue and one list of restrictions for all its rules. These defaults share them out.
_QUEUE_A = ("solicitation", "minor_safety", "violence", "self_harm")
_QUEUE_C = ("spam", "duplicate")
_UNQUEUED = ("level", "redacted", "adult_advert", "no_booking", "broken_file")
_LIMITS = {"redacted": ["redacted"], "uncertain_blurred": ["sensitive_overlay"], "adult_advert": ["adults_only"]}
_MILD = ["no_trending", "adults_only", "no_sponsorship"]
_NOT_A_RULES = ("blurred", "blurred_preview")
_NOTICE_REASONS = {
    "broken_file": "broken_file",
    "unfinished_check": "routine_review",
    "first_items": "first_items",
    "no_booking": "no_booking",
    "highest_level": "too_suggestive",
    "sponsored_sexual": "too_suggestive",
    "safety_score": "advert_standard",
    "papers": "documents",
    "rendition_failed": "generic",
}


def cleared_concerns(old: Legacy) -> list[Row]:
    """Their actions were not stored. A hold takes their place until the policy is next applied."""
    concerns = []
    for key in (old.item["approval"] or {}).get("cleared", []):
        about, held = {"origin": "verdict", "subject": key}, action("hold", "B")
        if key.startswith("item|"):
            text = old.about("item" if key.startswith(_ABOUT_ALL_TEXT) else None)
            concerns.append(old.add("concern", old.item["created_at"], **about, **text, action=held))
            continue
        asset, category, grade, *entry = key.split("|")
        found = [one for one in old.verdict.get("findings", []) if (one["asset"], one["category"]) == (asset, category)]
        found = [one for one in found if (one["source"] == "bank") == bool(entry)]
        subjects = [f"{asset}|bank|{entry[0]}"] if entry else sorted(map(_subject, found)) or [f"{asset}|{category}"]
        level = "safe" if category != "sexual" else "explicit" if grade == "strong" else "sexualized"
        fields = {"category": category, "grade": grade, "level": level, "bank_entry": entry[0] if entry else None}
        fields |= old.about(asset if asset in old.texts else None)
        for subject in dict.fromkeys(subjects):
            about, held = about | {"subject": subject}, held | {"zones": _zones(found)}
            concerns.append(old.add("concern", old.item["created_at"], **about, **fields, action=held))
    return concerns


def automatic_concerns(old: Legacy) -> list[Row]:
    """One for each subject among the verdict's reasons, the strictest first."""
    groups: dict[str, list[tuple[Row, list[Row]]]] = {}
    for reason in old.verdict.get("reasons", []):
        cited = [old.verdict["findings"][index] for index in reason["findings"]]
        if reason["rule"] == "redacted":
            groups.setdefault("item|redacted", []).append((reason, []))
            continue
        for subject in dict.fromkeys(map(_subject, cited)):
            groups.setdefault(subject, []).append((reason, [one for one in cited if _subject(one) == subject]))
        for subject in _item_subjects(reason, cited):
            groups.setdefault(subject, []).append((reason, []))
    concerns = [_concern(old, subject, group) for subject, group in groups.items()]
    _share_out_the_rest(old, concerns)
    return concerns


def _subject(finding: Row) -> str:
    if finding["source"] == "bank":
        return f"{finding['asset']}|bank|{finding['label']}"
    return f"{finding['asset']}|{finding['category']}{'|sound' if finding['source'] in _HEARD else ''}"


def _item_subjects(reason: Row, cited: list[Row]) -> list[str]:
    keys = [key for key in reason["keys"] if key.startswith("item|")]
    # A `level` or `moderator` reason that cites nothing came from the approval.
    if keys or cited or reason["rule"] in ("level", "moderator"):
        return keys
    steps = {"rendition_failed": "step|rendition_failed", "highest_level": "step|approved_level"}
    return [steps.get(reason["rule"], f"item|{reason['rule']}|{reason['category'] or ''}")]


def _zones(findings: list[Row]) -> list[Row]:
    return [{"asset": one["asset"], "box": one["box"], "seconds": one["seconds"]} for one in findings if one["box"]]


def _concern(old: Legacy, subject: str, group: list[tuple[Row, list[Row]]]) -> Row:
    verdict, reasons = old.verdict, [reason for reason, _ in group]
    findings, lead = [one for _, cited in group for one in cited], reasons[0]
    prefix = "|".join(subject.split("|")[: 1 if "|bank|" in subject else 2]) + "|"
    grades = [key.split("|")[2] for reason in reasons for key in reason["keys"] if findings and key.startswith(prefix)]
    grade = max(grades, key=_GRADES.index, default="faint")
    child_safety = old.item["child_safety"] and any(reason["category"] == "minor_safety" for reason in reasons)
    level = _level(verdict, reasons, findings, grade)
    blurs = any(reason["outcome"] == "restrict" and reason["rule"] != "level" for reason in reasons)
    automatic = action(
        lead["outcome"],
        max((_queue(old, reason) for reason in reasons), key=QUEUES.index),
        level=level,
        restrictions=sorted({one for reason in reasons for one in _limits(reason, level)} & {*verdict["restrictions"]}),
        blur=[zone for zone in _zones(findings) if blurs and zone in verdict["blur"]],
        child_safety=child_safety,
        seniors_only=child_safety or (verdict["seniors_only"] and lead["rule"] == "restricted_category"),
        reasons=[reason | {"findings": []} for reason in reasons],
        notice_reason=_NOTICE_REASONS.get(lead["rule"]),
        zones=_zones(findings),
        detectors=sorted({one["detector"] for one in findings}),
    )
    first = findings[0] if findings else {"source": None}
    typed = first["asset"] if first["source"] == "typed" else "item" if subject.startswith(_ABOUT_ALL_TEXT) else None
    # While an edit is being scanned, the verdict is about the text as it read before.
    text = old.about(typed) | ({"target": "", "note": ""} if old.item["state"] == "processing" else {})
    return old.add(
        "concern",
        (lead["outcome"] == "reject" and old.item["taken_down_at"]) or old.item["judged_at"] or old.item["created_at"],
        origin="verdict",
        subject=subject,
        category="minor_safety" if child_safety else lead["category"],
        grade=grade,
        level=level,
        bank_entry=first["label"] if first["source"] == "bank" else None,
        action=automatic,
        **text,
    )


def _level(verdict: Row, reasons: list[Row], findings: list[Row], grade: str) -> str:
    if not findings or not any(reason["rule"] == "level" for reason in reasons):
        return "safe"
    if grade != "faint":
        return "explicit" if grade == "strong" else "sexualized"
    highest = max(one["score"] for one in findings)
    is_highest = highest >= verdict["signals"]["sexual_score"]
    return "mild" if verdict["level"] == "mild" or (highest <= 0.45 and not is_highest) else "sexualized"


def _limits(reason: Row, level: str) -> list[str]:
    if reason["rule"] == "level":
        more = ["no_recommendation", "opt_in_only", "no_remix", "no_audio_reuse", "no_sharing", "no_monetization"]
        return _MILD if level == "mild" else [*_MILD, *more]
    limited = reason["outcome"] == "restrict" and "blurred" not in reason["explanation"]
    return _LIMITS.get(reason["rule"], ["no_trending", "no_recommendation"] if limited else [])


def _queue(old: Legacy, reason: Row) -> str | None:
    """Never above the verdict's own, and none if no case is open."""
    highest: str | None = old.verdict["queue"] if old.case else None
    if reason["rule"] in _UNQUEUED:
        return None
    urgent = reason["rule"] in ("explicit", "client_score") or reason["category"] in _QUEUE_A
    usual = "A" if urgent or (reason["rule"], reason["category"]) == ("ban_bank", "sexual") else "B"
    return min("C" if reason["category"] in _QUEUE_C else usual, highest, key=QUEUES.index)


def _share_out_the_rest(old: Legacy, concerns: list[Row]) -> None:
    """Restrictions that a policy added to the defaults go to the level's concern, or else to the strictest."""
    given = {one for concern in concerns for one in concern["action"]["restrictions"]}
    approval = old.item["approval"] or {"limits": [], "level": "safe"}
    given |= {*approval["limits"], *_NOT_A_RULES}
    rest = sorted({*old.verdict.get("restrictions", [])} - given)
    takers = sorted(concerns, key=lambda one: (one["level"] != "safe", OUTCOMES.index(one["action"]["outcome"])))
    if rest and takers and (approval["level"] == "safe" or takers[-1]["level"] != "safe"):
        takers[-1]["action"]["restrictions"] += rest
