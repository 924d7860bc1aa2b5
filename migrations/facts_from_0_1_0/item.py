"""One item's rows, and the facts made from them so far."""

from dataclasses import dataclass, field
from functools import cached_property
from hashlib import sha256
from typing import Any

Row = dict[str, Any]
"""As `to_jsonb` gives it, so times are ISO 8601 text."""

OUTCOMES = ("publish", "restrict", "hold", "reject")
QUEUES = (None, "C", "B", "A", "appeal")
_TEXT_FIELDS = ("caption", "title", "overlay_text", "lyrics", "product_description")


@dataclass
class Legacy:
    item: Row
    cases: list[Row]
    """The oldest first."""
    reports: list[Row]
    appeal: Row | None
    strike: Row | None
    entries: list[Row]
    """The standing bank entries that its removal made."""
    escalation: Row | None
    """Its last audit row of that kind."""
    facts: list[Row] = field(default_factory=list)

    @property
    def verdict(self) -> Row:
        return self.item["verdict"] or {}

    @cached_property
    def case(self) -> Row | None:
        """The open one."""
        return next((case for case in self.cases if not case["closed_at"]), None)

    @cached_property
    def texts(self) -> dict[str, str]:
        given = self.item["submission"]
        texts = {name: given[name] for name in _TEXT_FIELDS}
        texts |= {f"hashtags.{index}": tag for index, tag in enumerate(given["hashtags"])}
        texts |= {f"manifest.{index}": file["name"] for index, file in enumerate(given["manifest"])}
        return {name: text for name, text in texts.items() if text}

    def about(self, name: str | None) -> Row:
        """The fields of a concern about this text as it now reads. `item` is all the text and documents."""
        if name is None:
            return {}
        names = ("kind", "reference", "issuer", "url", "expires_on")
        documents = ["|".join(str(one[key]) for key in names) for one in self.item["submission"]["documents"]]
        everything = "\0".join([*(part for pair in sorted(self.texts.items()) for part in pair), *documents])
        text = everything if name == "item" else self.texts.get(name, "")
        note = "\n".join(self.texts.values()) if name == "item" else text
        return {"field": name, "target": sha256(text.encode()).hexdigest()[:24], "note": note[:5000]}

    def add(self, kind: str, at: str, **fields: Any) -> Row:
        self.facts.append({"kind": kind, "id": f"{self.item['id'][-12:]}-{len(self.facts) + 1}", "at": at} | fields)
        return self.facts[-1]

    def last_case(self, *actions: str) -> Row | None:
        return next((case for case in reversed(self.cases) if case["action"] in actions), None)


def ids(facts: list[Row]) -> list[str]:
    return [fact["id"] for fact in facts]


def action(outcome: str = "publish", queue: str | None = None, **fields: Any) -> Row:
    return {"outcome": outcome, "queue": queue, "restrictions": [], "blur": [], "child_safety": False} | fields
