"""An item's verdict, facts and audit rows, without the parts that `access` withholds from a reader."""

import json
from dataclasses import replace
from typing import Any

from reelgate.domain.enums import State
from reelgate.domain.review import Actor
from reelgate.domain.verdict import Verdict
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.privacy.access import ONLY_SENIORS, Part, Sensitivity, may_read
from reelgate.store.tables.items import Item
from reelgate.store.tables.operations import AuditRow

_AFTERMATH = ("legal_hold_set", "legal_hold_lifted", "reported_to_authority", "pardoned")
"""Their notes can be about an outcome that ended before they were written."""


def verdict_for(item: Item, actor: Actor) -> Verdict | None:
    """None while an edit is scanned, as the stored one is about other words."""
    verdict = item.verdict if item.state is not State.PROCESSING else None
    if verdict is None or may_read(actor, Part.GROUNDS, item):
        return verdict
    findings = [found.model_copy(update={"label": None}) for found in verdict.findings]
    reasons = [reason.model_copy(update={"explanation": ONLY_SENIORS, "keys": []}) for reason in verdict.reasons]
    return verdict.model_copy(update={"findings": findings, "reasons": reasons, "redacted": {}, "notice": None})


def record_for(record: Record, item: Item, actor: Actor) -> Record:
    blank = {"note": ""}
    facts = (
        fact if may_read(actor, Part.NOTES, Sensitivity.of_note(item, fact.at)) else fact.model_copy(update=blank)
        for fact in record.facts
    )
    return replace(record, facts=tuple(facts))


def private_part(row: AuditRow, item: Item, actor: Actor) -> dict[str, Any]:
    sensitivity = Sensitivity.of_note(item, None if row.event in _AFTERMATH else row.at)
    private = json.loads(row.private) if row.private and may_read(actor, Part.NOTES, sensitivity) else {}
    return {key: value for key, value in private.items() if key != "salt"}
