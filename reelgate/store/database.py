"""Connecting to Postgres."""

import json
import re
from typing import Any

import asyncpg
from sqlalchemy import event, exc, make_url
from sqlalchemy.ext.asyncio import AsyncEngine, create_async_engine

# An escaped NUL, but not an escaped backslash followed by "u0000".
_NUL = re.compile(r"(?<!\\)((?:\\\\)*)\\u0000")
# Connection, rollback (deadlock), resources (full disk), lock wait and operator intervention (shutdown).
_TRANSIENT_STATES = ("08", "40", "53", "55P03", "57")


def _to_json(value: Any) -> str:
    """JSONB refuses NUL, which subtitles and QR codes can hold."""
    text = json.dumps(value)
    return _NUL.sub(r"\1\\u200b", text) if "\\u0000" in text else text


def plain_url(url: str) -> str:
    """The URL as asyncpg and libpq take it."""
    return make_url(url).set(drivername="postgresql").render_as_string(hide_password=False)


async def connect(url: str) -> Any:
    # Prepared statements would otherwise settle on generic plans, which cannot use the partial indexes.
    # A client that disconnects silently in a transaction must not keep its locks.
    settings = {"plan_cache_mode": "force_custom_plan", "idle_in_transaction_session_timeout": "300s", "jit": "off"}
    return await asyncpg.connect(plain_url(url), timeout=10, server_settings=settings)


def open_engine(url: str, connections: int) -> AsyncEngine:
    engine = create_async_engine(
        "postgresql+asyncpg://",
        async_creator=lambda: connect(url),
        pool_size=connections,
        max_overflow=0,
        pool_timeout=20,
        json_serializer=_to_json,
        # Parameters hold users' text, and errors are logged.
        hide_parameters=True,
    )
    event.listen(engine.sync_engine, "checkout", _replace_if_closed)
    return engine


def _replace_if_closed(connection: Any, _record: object, _proxy: object) -> None:
    """asyncpg notices when the server closes a connection, so this needs none of the round trips of a ping."""
    if connection.driver_connection.is_closed():
        raise exc.DisconnectionError


def is_outage(error: BaseException) -> bool:
    """Whether the same statement may succeed later."""
    if isinstance(error, exc.DBAPIError):
        state = str(getattr(error.orig, "sqlstate", ""))
        return error.connection_invalidated or state.startswith(_TRANSIENT_STATES) or _caused_by_outage(error.orig)
    if isinstance(error, asyncpg.PostgresError):
        return str(error.sqlstate).startswith(_TRANSIENT_STATES)
    return isinstance(error, OSError | exc.TimeoutError | asyncpg.InterfaceError)


def _caused_by_outage(error: BaseException | None) -> bool:
    return error is not None and error.__cause__ is not None and is_outage(error.__cause__)
