"""Which policy version judges an item. A version that is not enforced leaves older items under the one they had."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import lru_cache

from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import OlderItems
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.schema import Policy
from reelgate.policy.schema.lifecycle import LifecyclePolicy
from reelgate.policy.schema.notices import NoticePolicy
from reelgate.policy.schema.overrides import Changes, Overrides
from reelgate.policy.schema.rules import CategoryRule, Treatment
from reelgate.store.tables.items import Item
from reelgate.store.tables.operations import PolicyVersion

_HANDLING = frozenset({*LifecyclePolicy.model_fields, *NoticePolicy.model_fields})
"""The sections that judge no content, such as deadlines and retention. Every item has those of the version in force."""


_ABOUT_A_CATEGORY = {"name", "notice", "queue", "strike", "dsa_category"}
_parsed = lru_cache(maxsize=8)(parse_policy)


@dataclass(frozen=True)
class Span:
    """What was posted before `until`, and is in no earlier span, stays under `version`."""

    until: datetime
    version: int
    review_under: int | None = None
    """A later version, whose further matches go to review."""


class Policies:
    """The version in force, and the earlier ones that still judge older items."""

    def __init__(
        self, version: int, current: Policy, spans: Sequence[Span] = (), rows: Mapping[int, PolicyVersion] | None = None
    ) -> None:
        self.version, self.current, self.spans = version, current, spans
        self._rows = rows or {}
        self._built = {version: current}

    def span_at(self, posted_at: datetime) -> Span | None:
        return next((span for span in self.spans if posted_at < span.until), None)

    def version_at(self, posted_at: datetime) -> int:
        span = self.span_at(posted_at)
        return span.version if span else self.version

    def numbered(self, version: int) -> Policy:
        if version not in self._built:
            self._built[version] = _with_handling_of(self.current, _policy_of(self._rows.get(version)))
        return self._built[version]

    def whole(self, item: Item) -> Policy:
        """The item's policy, with its overrides still to be applied."""
        return self.numbered(self.version_at(item.received_at))

    def for_item(self, item: Item) -> Policy:
        return self.whole(item).for_item(item.submission)


def default_policies() -> Policies:
    return Policies(0, _policy_of(None))


async def load_policies(session: AsyncSession, version: int) -> Policies:
    """As they were while `version` was in force."""
    columns = PolicyVersion.version, PolicyVersion.created_at, PolicyVersion.older_items, col(PolicyVersion.restores)
    applied = select(*columns).where(PolicyVersion.version <= version).order_by(col(PolicyVersion.version))
    spans: dict[int, list[Span]] = {0: []}
    for number, at, older_items, restores in await session.exec(applied):
        if restores is not None:
            spans[number] = spans[restores]
        elif older_items is OlderItems.ENFORCE:
            spans[number] = []
        else:
            kept = [*spans[number - 1], Span(at, number - 1)]
            spans[number] = (
                [replace(s, review_under=number) for s in kept] if older_items is OlderItems.REVIEW else kept
            )
    wanted = {version, *(number for span in spans[version] for number in (span.version, span.review_under or 0))}
    found = await session.exec(select(PolicyVersion).where(col(PolicyVersion.version).in_(wanted)))
    rows = {row.version: PolicyVersion(**row.model_dump()) for row in found}
    return Policies(version, _policy_of(rows.get(version)), spans[version], rows)


def differ_only_in_handling(one: Policy, other: Policy) -> bool:
    return one != other and _with_handling_of(other, one) == _with_handling_of(other, other)


def _policy_of(row: PolicyVersion | None) -> Policy:
    return _parsed(row.text if row else "")


def _with_handling_of(current: Policy, earlier: Policy) -> Policy:
    def layer(old: Changes, new: Changes) -> Changes:
        judging = {name: value for name, value in old.items() if name not in _HANDLING}
        return judging | {name: value for name, value in new.items() if name in _HANDLING}

    overrides = {}
    for group in Overrides.model_fields:
        old, new = getattr(earlier.overrides, group), getattr(current.overrides, group)
        overrides[group] = {name: layer(old.get(name, {}), new.get(name, {})) for name in old | new}
    # A category that is newer than the item is not looked for in it, but people can report and remove it for that.
    added = {
        code: CategoryRule(action=Treatment.ALLOW, **rule.model_dump(include=_ABOUT_A_CATEGORY))
        for code, rule in current.categories.items()
        if code not in earlier.categories
    }
    layers = {
        "categories": earlier.categories | added,
        "own_surfaces": current.own_surfaces,
        "presets": {earlier.preset: layer(earlier.presets[earlier.preset], current.presets[current.preset])},
        "overrides": earlier.overrides.model_copy(update=overrides),
    }
    return earlier.model_copy(update={name: getattr(current, name) for name in _HANDLING} | layers)
