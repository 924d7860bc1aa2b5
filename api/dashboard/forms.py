"""Reading a form, and proving that it came from one of our own pages."""

import re
from typing import Any, TypeVar, get_args, get_origin
from urllib.parse import parse_qs

from fastapi import Request, Response
from pydantic import BaseModel, BeforeValidator, ValidationError

from api.auth import runtime_of
from api.dashboard.middleware import HOME
from api.problems import invalid
from reelgate.domain.errors import Forbidden, TooLarge

Model = TypeVar("Model", bound=BaseModel)
_MAX_FIELDS = 600
TypedCodes = BeforeValidator(lambda typed: re.findall(r"[^\s,;]+", " ".join(typed)))
"""One field, with commas or spaces between the codes."""


async def read_form(request: Request, shape: type[Model]) -> Model:
    """A field that was left empty counts as not given."""
    values: dict[str, Any] = {}
    for name, given in (await form_fields(request)).items():
        if name in shape.model_fields:
            values[name] = given if _is_list(shape.model_fields[name].annotation) else given[-1]
    try:
        return shape.model_validate(values)
    except ValidationError as error:
        raise invalid(error.errors()) from None


def _is_list(annotation: Any) -> bool:
    return any(get_origin(kind) is list for kind in (annotation, *get_args(annotation)))


def csrf_token(request: Request, secret: str) -> str:
    """`secret` is something that only this visitor holds."""
    return runtime_of(request).services.links.sign("csrf", secret)


async def check_csrf(request: Request, secret: str) -> None:
    token = request.headers.get("x-csrf-token") or (await form_fields(request)).get("csrf", [""])[0]
    ours = request.headers.get("sec-fetch-site", "same-origin") in ("same-origin", "none")
    if not (ours and secret and runtime_of(request).services.links.verify(token, "csrf", secret)):
        raise Forbidden("The form's CSRF token is missing or out of date. Reload the page and try again.")


def set_cookie(request: Request, response: Response, name: str, value: str, seconds: int | None = None) -> None:
    settings = runtime_of(request).services.settings
    secure = request.url.scheme == "https" or (settings.dashboard_url or settings.public_url).startswith("https:")
    response.set_cookie(name, value, seconds, path=HOME, secure=secure, httponly=True, samesite="lax")


async def form_fields(request: Request) -> dict[str, list[str]]:
    if not request.headers.get("content-type", "").startswith("application/x-www-form-urlencoded"):
        return {}
    try:
        fields = parse_qs((await request.body()).decode(errors="replace"), max_num_fields=_MAX_FIELDS)
    except ValueError:
        raise TooLarge(f"The form has more than {_MAX_FIELDS} fields.") from None
    return {name: [value.replace("\r\n", "\n") for value in values] for name, values in fields.items()}
