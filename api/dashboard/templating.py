"""The templates, and the static files that they link to."""

from hashlib import sha256
from http import HTTPStatus
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from fastapi.responses import HTMLResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined, pass_context
from jinja2.runtime import Context
from markupsafe import Markup, escape

from api.dashboard import labels
from reelgate.domain.enums import Category, Queue, Role, State
from reelgate.domain.places import country_names
from reelgate.domain.review import SILENT_LIMITS
from reelgate.moderation.review.queues import CaseCard
from reelgate.policy.translation import ENGLISH

_HERE = Path(__file__).parent
STATIC = {path.name: path.read_bytes() for path in sorted((_HERE / "static").rglob("*.*"))}
STAMP = sha256(b"".join(STATIC.values())).hexdigest()[:12]
"""Part of each static file's address, so that a browser may keep the file for ever."""


def address(path: str, **query: Any) -> str:
    return f"{path}?{urlencode({name: value for name, value in query.items() if value}, doseq=True)}".removesuffix("?")


@pass_context
def _label(context: Context, value: object) -> str:
    """An own category goes by the name that the policy gives it."""
    policy = context.get("policy_in_force")
    named = policy and isinstance(value, Category) and policy.rule_of(value).name
    return named or labels.label(value)


@pass_context
def _subject(context: Context, card: CaseCard) -> str:
    return _label(context, card.category) if card.category else labels.subject(card)


@pass_context
def _translated(context: Context, sentence: str, **values: object) -> Markup:
    text = escape(context["say"](sentence))
    for name, value in values.items():
        text = text.replace(f"{{{name}}}", escape(value))
    return text


_TEMPLATES = Environment(
    loader=FileSystemLoader(_HERE / "templates"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_TEMPLATES.filters |= labels.FILTERS | {"label": _label, "subject": _subject}
_TEMPLATES.globals |= {
    "static": f"/dashboard/static/{STAMP}",
    "address": address,
    "words": labels,
    "_": _translated,
    "say": ENGLISH,
    "country_names": country_names,
    "Queue": Queue,
    "Role": Role,
    "State": State,
    "SILENT_LIMITS": SILENT_LIMITS,
}


def render(template: str, status: int = HTTPStatus.OK, /, **context: Any) -> HTMLResponse:
    # Text that a decoder read from a file can hold half a surrogate pair.
    return HTMLResponse(_TEMPLATES.get_template(template).render(context).encode(errors="replace"), status)
