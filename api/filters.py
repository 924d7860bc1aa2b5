"""Query parameters of lists. A misspelt filter is refused, because ignoring it would return everyone's rows."""

import re
from difflib import get_close_matches
from functools import cache
from typing import Any

from fastapi import Request
from fastapi.dependencies.utils import get_dependant, get_flat_params
from fastapi.params import Query
from sqlmodel import col, select

from api.problems import invalid
from reelgate.domain.enums import Category, Surface
from reelgate.domain.open_enum import CODE
from reelgate.runtime.services import Services
from reelgate.store.paging import Page
from reelgate.store.tables.operations import PolicyVersion


def is_list(request: Request) -> bool:
    model = getattr(request.scope["route"], "response_model", None)
    return isinstance(model, type) and issubclass(model, Page)


def refuse_unknown_filters(request: Request) -> None:
    """Names that begin with `_` are ignored, as clients add them to defeat caches."""
    route = request.scope["route"]
    known = _query_names(route.path_format, route.endpoint)
    if unknown := [name for name in request.query_params if name not in known and not name.startswith("_")]:
        raise invalid([{"type": "filter", "loc": ("query", name), "msg": _advice(name, known)} for name in unknown])


async def refuse_unknown_codes(request: Request, services: Services) -> None:
    """A category or surface that an earlier version of the policy had still finds its items."""
    for name, kind in (("category", Category), ("surface", Surface)):
        given = request.query_params.get(name, "")
        if re.fullmatch(CODE, given) and (code := kind(given)).is_own:
            async with services.reader() as session:
                once = select(PolicyVersion.version).where(col(PolicyVersion.text).regexp_match(rf"\m{code}\M"))
                if (await session.exec(once.limit(1))).first() is None:
                    (await services.policy(session))[1].check_has(code)


@cache
def _query_names(path: str, endpoint: Any) -> list[str]:
    parameters = get_flat_params(get_dependant(path=path, call=endpoint))
    return [parameter.alias for parameter in parameters if isinstance(parameter.field_info, Query)]


def _advice(name: str, known: list[str]) -> str:
    names = get_close_matches(name[:60], known, n=1, cutoff=0.75) or known
    return f"there is no such filter; use {', '.join(names)}" if names else "this list takes no filters"
