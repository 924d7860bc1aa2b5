"""The templates, and the static files that they link to."""

from hashlib import sha256
from http import HTTPStatus
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from fastapi.responses import HTMLResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from api.dashboard import labels
from reelgate.domain.enums import Category, Queue, Role, State, Surface
from reelgate.domain.review import SILENT_LIMITS

_HERE = Path(__file__).parent
STATIC = {path.name: path.read_bytes() for path in sorted((_HERE / "static").rglob("*.*"))}
STAMP = sha256(b"".join(STATIC.values())).hexdigest()[:12]
"""Part of each static file's address, so that a browser may keep the file for ever."""


def address(path: str, **query: Any) -> str:
    return f"{path}?{urlencode({name: value for name, value in query.items() if value}, doseq=True)}".removesuffix("?")


_TEMPLATES = Environment(
    loader=FileSystemLoader(_HERE / "templates"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_TEMPLATES.filters |= labels.FILTERS
_TEMPLATES.globals |= {
    "static": f"/dashboard/static/{STAMP}",
    "address": address,
    "words": labels,
    "Category": Category,
    "Queue": Queue,
    "Role": Role,
    "State": State,
    "Surface": Surface,
    "SILENT_LIMITS": SILENT_LIMITS,
}


def render(template: str, status: int = HTTPStatus.OK, /, **context: Any) -> HTMLResponse:
    # Text that a decoder read from a file can hold half a surrogate pair.
    return HTMLResponse(_TEMPLATES.get_template(template).render(context).encode(errors="replace"), status)
