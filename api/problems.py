"""Every error as an RFC 9457 problem document."""

import json
from collections.abc import Mapping, Sequence
from http import HTTPStatus
from typing import Any

import structlog
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel
from starlette.exceptions import HTTPException

from reelgate.domain.errors import Invalid, ReelgateError, StorageFull, Unavailable, is_disk_full
from reelgate.domain.submission import storable
from reelgate.store.database import is_outage

log = structlog.get_logger()

MEDIA_TYPE = "application/problem+json"
OPENAI_PATH = "/v1/moderations"
_MAX_ERRORS = 20
_MAX_MESSAGE = 1000
"""Some of pydantic's messages quote the input."""


class Problem(BaseModel):
    type: str
    title: str
    status: int
    detail: str
    code: str


def problem(
    status: int, code: str, detail: str, extra: Mapping[str, Any] = {}, headers: Mapping[str, str] | None = None
) -> JSONResponse:
    title = HTTPStatus(status).phrase
    document = Problem(type=f"urn:reelgate:{code}", title=title, status=status, detail=storable(detail), code=code)
    return JSONResponse(document.model_dump() | dict(extra), status, headers, MEDIA_TYPE)


def invalid(errors: Sequence[Mapping[str, Any]]) -> Invalid:
    """Converts pydantic's errors. The input is left out, as it may be huge or hold personal data."""
    faults = [{"field": _field(error["loc"]), "message": _message(error)} for error in errors[:_MAX_ERRORS]]
    detail = "; ".join(f"{fault['field']}: {fault['message']}".removeprefix(": ") for fault in faults)
    return Invalid(detail, {"errors": faults})


def _field(location: Sequence[object]) -> str:
    parts = location[1:] if location and location[0] in ("body", "query", "path", "header") else location
    return str(storable(".".join(str(part)[:60] for part in parts)))


def _message(error: Mapping[str, Any]) -> str:
    known = {"extra_forbidden": "there is no such field", "json_invalid": "the body is not valid JSON"}
    return known.get(error["type"], str(storable(error["msg"][:_MAX_MESSAGE])).removeprefix("Value error, "))


def problem_of(error: Exception, path: str = "") -> JSONResponse:
    response = _problem_of(error)
    if path != OPENAI_PATH:
        return response
    # OpenAI's clients read the cause from the member `error`.
    document = json.loads(bytes(response.body))
    kind = "invalid_request_error" if response.status_code < 500 else "server_error"
    document["error"] = {"message": document["detail"], "type": kind, "param": None, "code": document["code"]}
    headers = {name: value for name, value in response.headers.items() if name != "content-length"}
    return JSONResponse(document, response.status_code, headers)


def _problem_of(error: Exception) -> JSONResponse:
    if isinstance(error, RequestValidationError):
        error = invalid(error.errors())
    if isinstance(error, HTTPException) and isinstance(error.__cause__, ReelgateError):
        error = error.__cause__
    if isinstance(error, HTTPException):
        code = HTTPStatus(error.status_code).name.lower()
        return problem(error.status_code, code, str(error.detail), headers=error.headers)
    if is_disk_full(error):
        log.error("a disk is full")
        error = StorageFull("The server's disk is full. Send the request again later with the same Idempotency-Key.")
    if not isinstance(error, ReelgateError):
        if not is_outage(error):
            log.error("request failed", exc_info=error)
            return problem(500, "internal_error", "Something went wrong on our side. The server's log has the cause.")
        state = getattr(getattr(error, "orig", error), "sqlstate", None)
        log.warning("the database is busy or cannot be reached", error=type(error).__name__, sqlstate=state)
        error = Unavailable(
            "The database is busy or cannot be reached. Send the request again with the same Idempotency-Key."
        )
    headers = {"WWW-Authenticate": "Bearer"} if error.status == HTTPStatus.UNAUTHORIZED else {}
    if error.status in (HTTPStatus.TOO_MANY_REQUESTS, HTTPStatus.SERVICE_UNAVAILABLE):
        headers["Retry-After"] = str(error.extra.get("retry_after", 2))
    return problem(error.status, error.code, str(error), error.extra, headers)


def answer_with_problems(app: FastAPI) -> None:
    async def handle(request: Request, error: Exception) -> JSONResponse:
        return problem_of(error, request.scope["path"])

    for family in (ReelgateError, RequestValidationError, HTTPException):
        app.add_exception_handler(family, handle)
