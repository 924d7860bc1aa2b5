"""The codes of countries (ISO 3166) and of locales (BCP 47)."""

from functools import cache
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

_NO_COUNTRIES = frozenset({"EU", "EZ", "QO", "UN", "XA", "XB", "ZZ"})


@cache
def country_names() -> dict[str, str]:
    from babel import Locale

    names = {str(code): str(name) for code, name in Locale("en").territories.items()}
    return {code: name for code, name in names.items() if code.isalpha() and code not in _NO_COUNTRIES}


def _country(value: Any) -> Any:
    # YAML reads Norway's code as false.
    if not isinstance(value := "NO" if value is False else value, str):
        return value
    if (code := value.strip().upper()) in country_names():
        return code
    meant = "GB" if code == "UK" else next((key for key, name in country_names().items() if name.upper() == code), None)
    raise ValueError("must be a country's two-letter ISO 3166 code" + (f"; write {meant}" if meant else ", such as DE"))


def _locale(value: str) -> str:
    import langcodes

    if not langcodes.tag_is_valid(tag := value.strip().replace("_", "-")):
        raise ValueError("must be a BCP 47 language tag, such as es or pt-BR")
    return str(langcodes.standardize_tag(tag))


def language_of(locale: str) -> str:
    """`pt` for `pt-BR`. Tagalog is `tl`, as the text detector names it."""
    language = locale.partition("-")[0]
    return {"fil": "tl", "nb": "no"}.get(language, language)


Country = Annotated[str, Field(examples=["DE"]), BeforeValidator(_country)]
Countries = Annotated[list[Country], Field(max_length=300), AfterValidator(lambda codes: sorted(set(codes)))]
Locale = Annotated[str, Field(max_length=35, examples=["pt-BR"]), AfterValidator(_locale)]
Language = Annotated[str, Field(max_length=35, examples=["pt"]), AfterValidator(_locale), AfterValidator(language_of)]
Languages = Annotated[list[Language], Field(max_length=300), AfterValidator(lambda codes: sorted(set(codes)))]
