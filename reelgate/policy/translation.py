"""Notices and creators' pages in a creator's language. A sentence is looked up by its English wording."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate
from pathlib import Path
from typing import Any

from pydantic import Field

from reelgate.policy.schema.notices import NoticeRules
from reelgate.system.settings import EnvSettings

SHIPPED = Path(__file__).parent / "catalogues"


class TranslationSettings(EnvSettings):
    catalogue_dir: Path | None = Field(default=None, description="A folder of your own catalogues, such as it.po")


@lru_cache(maxsize=256)
def _catalogue(tag: str) -> dict[str, str]:
    from babel.messages.pofile import read_po

    sentences: dict[str, str] = {}
    for folder in filter(None, (SHIPPED, TranslationSettings().catalogue_dir)):
        for path in folder.glob("*.po"):
            if path.stem.replace("_", "-").lower() == tag.lower():
                with path.open("rb") as file:
                    messages = [message for message in read_po(file) if message.id and not message.fuzzy]
                sentences |= {str(message.id): str(message.string) for message in messages if message.string}
    return sentences


@dataclass(frozen=True)
class Translator:
    locale: str
    """`en` if there is no translation for the one that was asked for."""
    sentences: Mapping[str, str]

    def __call__(self, sentence: str) -> str:
        return self.sentences.get(sentence, sentence)

    @property
    def _babel(self) -> Any:
        from babel import Locale, localedata

        known = (tag.replace("-", "_") for tag in reversed(_broadest_first(self.locale)))
        return Locale.parse(next(filter(localedata.exists, known), "en"))

    @property
    def direction(self) -> str:
        return str(self._babel.text_direction)

    def countries(self, codes: Iterable[str]) -> str:
        from babel.lists import format_list

        locale = self._babel
        return format_list([locale.territories.get(code, code) for code in codes], locale=locale)

    def notices(self, words: NoticeRules) -> NoticeRules:
        def translated(value: Any) -> Any:
            if isinstance(value, dict):
                return {key: translated(inner) for key, inner in value.items()}
            return self(value) if isinstance(value, str) else value

        return words.model_copy(update={name: translated(value) for name, value in words if name != "translations"})


ENGLISH = Translator("en", {})


def _broadest_first(locale: str) -> list[str]:
    return list(accumulate(locale.split("-"), lambda tag, part: f"{tag}-{part}"))


def translator(words: NoticeRules, locale: str | None) -> Translator:
    """The policy's translations win over the catalogues, and those for `pt-BR` over those for `pt`."""
    sentences: dict[str, str] = {}
    tags = _broadest_first(locale) if locale else []
    for layer in (*map(_catalogue, tags), *(words.translations.get(tag, {}) for tag in tags)):
        sentences |= layer
    return Translator(locale if locale and sentences else "en", sentences)
