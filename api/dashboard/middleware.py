"""Around every page: its security headers, and an error as a page rather than a problem document."""

import json
from collections.abc import Callable, Coroutine
from http import HTTPStatus
from typing import Any
from urllib.parse import urlencode

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse, RedirectResponse
from fastapi.routing import APIRoute
from starlette.requests import ClientDisconnect

from api.dashboard.templating import render
from api.problems import problem_of

HOME = "/dashboard"
SIGN_IN = f"{HOME}/sign-in"

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; media-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "X-Robots-Tag": "noindex",
}


def by_script(request: Request) -> bool:
    """The pages' script sends forms itself, so that a refusal shows beside what was typed and loses none of it."""
    return "x-csrf-token" in request.headers


def go(request: Request, location: str) -> Response:
    if by_script(request):
        return JSONResponse({"location": location})
    return RedirectResponse(location, HTTPStatus.SEE_OTHER)


def own_page(wanted: str) -> str:
    """Where to go after signing in: never to another site."""
    return wanted if wanted.startswith((f"{HOME}/", f"{HOME}?")) and wanted.isprintable() else HOME


class PageRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_as_page(request: Request) -> Response:
            try:
                response = await handle(request)
            except ClientDisconnect:
                raise
            except Exception as error:
                response = _refusal(request, error)
            response.headers.update(_HEADERS)
            return response

        return handle_as_page


def page_router(prefix: str = HOME) -> APIRouter:
    return APIRouter(prefix=prefix, route_class=PageRoute)


def _refusal(request: Request, error: Exception) -> Response:
    problem = problem_of(error)
    if by_script(request):
        return problem
    path, query = request.scope["path"], request.scope["query_string"].decode(errors="replace")
    if problem.status_code == HTTPStatus.UNAUTHORIZED:
        back = f"{path}?{query}".removesuffix("?") if request.method == "GET" else HOME
        return go(request, SIGN_IN if back == HOME else f"{SIGN_IN}?{urlencode({'next': back})}")
    page = render("error.html", problem.status_code, staff=path.startswith(HOME), problem=_read(problem))
    if wait := problem.headers.get("Retry-After"):
        page.headers["Retry-After"] = wait
    return page


def _read(problem: JSONResponse) -> Any:
    return json.loads(bytes(problem.body))
