"""All that the pure functions know of an item."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cached_property
from hashlib import sha256
from typing import Any

from reelgate.domain.enums import Category, ReportReason, State
from reelgate.domain.facts import ALL_TEXT, AutomaticAction, Concern, Fact, Sanction, Tally
from reelgate.domain.findings import Finding
from reelgate.domain.review import Origin
from reelgate.domain.subject import About, Subject
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import NoticeReason, Reason, Verdict
from reelgate.moderation.concerns.history import History

_MAX_QUOTED = 5000


@dataclass(frozen=True)
class Record:
    item_id: str
    submission: Submission
    facts: tuple[Fact, ...] = ()
    state: State = State.UPLOADED
    """The state that was last stored."""
    assets: tuple[str, ...] = ()
    audible: tuple[str, ...] = ()
    """The names of the assets that have sound."""
    silenced: bool = False
    """An asset has sound that cannot be decoded, so viewers get that asset without sound."""
    durations: Mapping[str, float] = field(default_factory=dict)
    """The length in seconds of each video or sound."""
    verdict: Verdict | None = None
    """The latest verdict, which is kept here for its findings."""
    assessed: bool = False
    """Whether the policy has been applied to the text as it now reads."""
    edited: bool = False
    published: bool = False
    imported: bool = False
    imported_silently: bool = False
    media_erased: bool = False
    tallies: Mapping[ReportReason, Tally] = field(default_factory=dict)
    sanction: Sanction = field(default_factory=Sanction)

    @cached_property
    def history(self) -> History:
        return History(self.facts, self.targets)

    @cached_property
    def targets(self) -> dict[str, str]:
        """The hash of each text as it now reads."""
        texts = self.submission.texts()
        documents = [f"{d.kind}|{d.reference}|{d.issuer}|{d.url}|{d.expires_on}" for d in self.submission.documents]
        everything = "\0".join([*(part for pair in sorted(texts.items()) for part in pair), *documents])
        return {name: sha256(text.encode()).hexdigest()[:24] for name, text in (texts | {ALL_TEXT: everything}).items()}

    @property
    def findings(self) -> list[Finding]:
        return self.verdict.findings if self.verdict else []

    def about(self, text_field: str | None) -> dict[str, Any]:
        """Returns the fields that tie a new concern to this text as it now reads."""
        if text_field is None:
            return {}
        texts = self.submission.texts()
        name = text_field if text_field in texts else ALL_TEXT
        text = texts.get(name) or "\n".join(texts.values())
        return {"field": name, "target": self.targets[name], "note": text[:_MAX_QUOTED]}

    @property
    def next_id(self) -> str:
        return f"{self.item_id[-12:]}-{len(self.facts) + 1}"

    def add(self, kind: type[Fact], now: datetime, /, **fields: Any) -> "Record":
        return replace(self, facts=(*self.facts, kind(id=self.next_id, at=now, **fields)))

    def add_step_concern(self, why: Reason, now: datetime, category: Category | None = None, **action: Any) -> "Record":
        """Raises an automatic concern that no policy rule stands behind. `action` holds fields of its action."""
        fields = {"outcome": why.outcome, "reasons": [why], "notice_reason": NoticeReason.GENERIC} | action
        about = {"origin": Origin.VERDICT, "category": category, "subject": Subject(About.STEP, why.rule)}
        return self.add(Concern, now, **about, action=AutomaticAction.model_validate(fields))
