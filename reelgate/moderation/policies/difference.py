"""The settings in which two policies differ."""

import json
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from reelgate.policy.schema import Policy


class SettingChange(BaseModel):
    setting: str
    before: Any = None
    """Null if it was not set. For a list of words, only those that go."""
    after: Any = None
    """Null if it is no longer set. For a list of words, only those that come."""
    is_list: bool = False

    @property
    def in_words(self) -> str:
        if self.is_list:
            sides = (("adds", self.after), ("drops", self.before))
            return "; ".join(f"{verb} {', '.join(map(_quoted, words))}" for verb, words in sides if words)
        return " → ".join("not set" if value is None else _quoted(value) for value in (self.before, self.after))


def setting_changes(before: Policy, after: Policy) -> list[SettingChange]:
    return list(_changes((), before.model_dump(mode="json"), after.model_dump(mode="json")))


def _changes(place: tuple[str, ...], before: Any, after: Any) -> Iterator[SettingChange]:
    if before == after:
        return
    if place[-2:] == ("lexicon", "terms"):
        before, after = _terms_by_kind(before), _terms_by_kind(after)
    if place[-1:] == ("examples",):
        before, after = (
            [f"{'right' if one['right'] else 'wrong'}: {one['item']}" for one in side or ()] for side in (before, after)
        )
    if place[-1:] == ("rules",):
        before, after = ({rule["name"]: rule for rule in side or ()} for side in (before, after))
    if all(side is None or isinstance(side, dict) for side in (before, after)):
        before, after = before or {}, after or {}
        for name in before | after:
            yield from _changes((*place, name), before.get(name), after.get(name))
    elif all(side is None or _is_words(side) for side in (before, after)):
        old, new = dict.fromkeys(before or ()), dict.fromkeys(after or ())
        if old.keys() != new.keys():
            gone, come = [word for word in old if word not in new], [word for word in new if word not in old]
            yield SettingChange(setting=".".join(place), before=gone, after=come, is_list=True)
    else:
        yield SettingChange(setting=".".join(place), before=before, after=after)


def _terms_by_kind(entries: Any) -> dict[str, list[str]]:
    terms: dict[str, list[str]] = {}
    for entry in entries or ():
        words = entry["words"].splitlines() if isinstance(entry["words"], str) else entry["words"]
        terms.setdefault(f"{entry['category']}.{entry['strength']}", []).extend(map(str, words))
    return terms


def _is_words(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(word, str) for word in value)


def _quoted(value: Any) -> str:
    return value if isinstance(value, str) and value.isidentifier() else json.dumps(value, ensure_ascii=False)
