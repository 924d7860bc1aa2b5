"""Middleware for every request: body size limit, security headers, logging and error responses."""

import time

import structlog
from starlette.datastructures import MutableHeaders
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from api.problems import problem_of
from reelgate.domain.errors import TooLarge
from reelgate.system import metrics

log = structlog.get_logger()

BODY_LIMIT = 2 * 2**20
_LIMIT, _ANY_ORIGIN = "reelgate.body_limit", "reelgate.any_origin"


def allow_body(scope: Scope, size: int) -> None:
    """Raise this request's body limit. Call it only after the caller is authenticated."""
    scope[_LIMIT] = size


def allow_any_origin(scope: Scope) -> None:
    """Let any page read this response, even an error. Only for a route whose credential is in its own URL."""
    scope[_ANY_ORIGIN] = True


class RequestMiddleware:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        began, received, status = time.perf_counter(), 0, 0

        async def receive_within_limit() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > (limit := scope.get(_LIMIT, BODY_LIMIT)):
                raise TooLarge(f"The request is too large. The size limit for its body is {limit / 2**20:.0f} MB.")
            return message

        async def send_with_headers(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status, headers = message["status"], MutableHeaders(scope=message)
                headers.setdefault("X-Content-Type-Options", "nosniff")
                headers.setdefault("Referrer-Policy", "same-origin")
                headers.setdefault("Cache-Control", "no-store")
                if scope.get(_ANY_ORIGIN):
                    headers["Access-Control-Allow-Origin"] = "*"
            await send(message)

        try:
            await self.app(scope, receive_within_limit, send_with_headers)
        except ClientDisconnect:
            status = 499
        except Exception as error:
            if status:
                raise
            await problem_of(error, scope["path"])(scope, receive, send_with_headers)
        finally:
            _observe(scope, status, time.perf_counter() - began)


def _observe(scope: Scope, status: int, seconds: float) -> None:
    """Logs the route's pattern and not the path, which can hold a creator's id or a link's signature."""
    route = getattr(scope.get("route"), "path", None)
    name = f"{scope['method']} {route}" if route else "other"
    metrics.REQUESTS.labels(name, status).observe(seconds)
    if scope["method"] not in ("GET", "HEAD") and route != "/v1/visibility":
        item_id = scope.get("path_params", {}).get("item_id") if status < 400 else None
        log.info("request", route=name, status=status, ms=round(seconds * 1000), item_id=item_id)
