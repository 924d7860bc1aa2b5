"""Phonetic matching of service names that speech recognition misspelt."""

from collections.abc import Iterable

from jellyfish import metaphone


def _sound(spelling: str) -> str:
    """Metaphone keeps B and V apart, which speech recognition confuses."""
    return metaphone(spelling.replace("b", "v"))


def _without_one(sound: str) -> set[str]:
    """The first sound is seldom misheard, so it stays."""
    return {sound[:at] + sound[at + 1 :] for at in range(1, len(sound))}


class PhoneticIndex:
    def __init__(self, names: Iterable[str]) -> None:
        self._names = {_sound(name): name for name in sorted(names)}

    def name_for(self, spelling: str, loosely: bool) -> str | None:
        """`loosely` lets one sound differ, or be added or lost."""
        heard = _sound(spelling)
        if heard in self._names or not loosely:
            return self._names.get(heard)
        near = {heard} | _without_one(heard)
        for sound, name in self._names.items():
            if sound in near or (len(sound) > 4 and _without_one(sound) & near):
                return name
        return None
