"""Phonetic matching of service names that speech recognition misspelt."""

import re
from collections.abc import Iterable

_ALIKE = [
    (re.compile(spelling), sound)
    for spelling, sound in (
        ("[cs]he?", "x"), ("c(?=[eiy])|z", "s"), ("ck|[cq]", "k"), ("ph|[vb]", "f"), ("h|(?<=[^aeiou])e$", ""),
        ("[aeiouyw]+", "a"), (r"(.)\1+", r"\1"),
    )
]  # fmt: skip


def phonetic_key(spelling: str) -> str:
    for pattern, sound in _ALIKE:
        spelling = pattern.sub(sound, spelling)
    return spelling


def _without_one(sound: str) -> set[str]:
    """The first sound is seldom misheard, so it stays."""
    return {sound[:at] + sound[at + 1 :] for at in range(1, len(sound))}


class PhoneticIndex:
    def __init__(self, names: Iterable[str]) -> None:
        self._names = {phonetic_key(name): name for name in sorted(names)}

    def name_for(self, spelling: str, loosely: bool) -> str | None:
        """`loosely` lets one sound differ, or be added or lost, and lets a weak last syllable be added."""
        heard = phonetic_key(spelling)
        if heard in self._names or not loosely:
            return self._names.get(heard)
        near = {heard, re.sub("a[rsn]$", "", heard)}
        for sound, name in self._names.items():
            if sound in near | _without_one(heard) or (
                len(sound) > 4 and _without_one(sound) & (near | _without_one(heard))
            ):
                return name
        return None
