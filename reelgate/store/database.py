"""Connecting to Postgres."""

import asyncio
import json
import re
import ssl
from decimal import Decimal
from functools import cache, partial
from typing import Any
from urllib.parse import parse_qsl, quote, unquote, urlencode

import asyncpg
from sqlalchemy import event, exc
from sqlalchemy.ext.asyncio import AsyncEngine, create_async_engine
from sqlalchemy.util import await_

from reelgate.domain.errors import ReelgateError

# An escaped NUL, but not an escaped backslash followed by "u0000".
_NUL = re.compile(r"(?<!\\)((?:\\\\)*)\\u0000")
# Strings are matched too, so that nothing inside one is taken for a number.
_LARGE_FLOAT = re.compile(r'"[^"\\]*+(?:\\.[^"\\]*+)*+"|(\d(?:\.\d+)?e\+\d+)')
# Connection, rollback (deadlock), resources (full disk), lock wait and operator intervention (shutdown).
_TRANSIENT_STATES = ("08", "40", "53", "55P03", "57")
_SETTINGS = {
    # Prepared statements would otherwise settle on generic plans, which cannot use the partial indexes.
    "plan_cache_mode": "force_custom_plan",
    # A client that disconnects silently in a transaction must not keep its locks.
    "idle_in_transaction_session_timeout": "300s",
    "jit": "off",
}
_MISTAKES = {
    "28P01": "Postgres refused the user name or password. Check REELGATE_DATABASE_URL.",
    "28000": "Postgres refused this user or host. Check pg_hba.conf, and the sslmode in REELGATE_DATABASE_URL.",
    "3D000": "The database that REELGATE_DATABASE_URL names does not exist. Create it, owned by that user.",
    "42501": "Postgres says: {}. The user in REELGATE_DATABASE_URL should own the database.",
    "42704": "Postgres says: {}. Remove that option from REELGATE_DATABASE_URL.",
    **dict.fromkeys(("42P01", "42703"), "Postgres says: {}. Run `reelgate migrate`."),
}
# Unlike urllib, this reads a list of hosts, and a password that was pasted without escaping.
_URL = re.compile(r"postgres(?:ql)?(?:\+\w+)?://(?:([^:/]*)(?::(.*?))?@)?([^?@#]*)(?:\?(.*))?")
# Options of libpq, Prisma and Supabase that asyncpg would send to the server as settings, which the server refuses.
_IGNORED = {
    "channel_binding", "connection_limit", "fallback_application_name", "gssencmode", "keepalives", "keepalives_count",
    "keepalives_idle", "keepalives_interval", "load_balance_hosts", "pgbouncer", "pool_timeout", "sslcompression",
    "sslsni", "supa", "tcp_user_timeout",
}  # fmt: skip
_SSL_MODES = {"true": "require", "1": "require", "false": "disable", "0": "disable"}
_TIMEOUT_SECONDS = 10


def _to_json(value: Any) -> str:
    """JSONB refuses NUL, which subtitles and QR codes can hold."""
    text = json.dumps(value)
    if "e+" in text:
        # JSONB would return 1e+22 as an integer. It keeps a decimal point that is written out.
        text = _LARGE_FLOAT.sub(lambda found: f"{Decimal(found[1]):.1f}" if found[1] else found[0], text)
    return _NUL.sub(r"\1\\u200b", text) if "\\u0000" in text else text


class DatabaseRefused(ReelgateError):
    """A mistake in the URL or the role, which waiting does not fix."""

    status, code = 503, "unavailable"


class _Connection(asyncpg.Connection):  # type: ignore[misc]
    pooled = False
    """Behind a pooler such as PgBouncer, each transaction may run on another server connection."""


async def connect(url: str) -> Any:
    try:
        connection = await asyncpg.connect(
            **connect_arguments(url), connection_class=_Connection, statement_cache_size=0
        )
    except ssl.SSLCertVerificationError as error:
        remedy = "If it is from a private authority, name that one's file with sslrootcert in REELGATE_DATABASE_URL."
        raise DatabaseRefused(f"Postgres's certificate is not trusted: {error.verify_message}. {remedy}") from None
    except OSError:
        raise
    except ValueError as error:
        # Other messages may quote a part of the password.
        cause = f": {error}" if isinstance(error, asyncpg.ClientConfigurationError) and "`" in str(error) else ""
        form = "postgresql://user:password@host:port/database"
        raise DatabaseRefused(f"REELGATE_DATABASE_URL cannot be read{cause}. Its form is {form}.") from None
    except asyncpg.PostgresError as error:
        if message := explain(error):
            raise DatabaseRefused(message) from None
        raise
    try:
        # A pooler reports a process id of its own. Only a direct connection gets the settings for its whole session.
        direct = f"pg_backend_pid() = {connection.get_server_pid()}"
        connection.pooled = await connection.execute(f"{_apply_settings(local=False)} WHERE {direct}") == "SELECT 0"
    except BaseException:
        connection.terminate()
        raise
    return connection


def _apply_settings(*, local: bool) -> str:
    return "SELECT " + ", ".join(f"set_config('{name}', '{value}', {local})" for name, value in _SETTINGS.items())


def open_engine(url: str, connections: int) -> AsyncEngine:
    def create() -> Any:
        opened = await_(connect(url))
        # A named prepared statement would exist on only one of a pooler's server connections.
        unnamed = {"prepared_statement_cache_size": 0, "prepared_statement_name_func": lambda: ""}
        options = unnamed if opened.pooled else {}
        return engine.dialect.loaded_dbapi.connect(async_creator_fn=partial(asyncio.sleep, 0, opened), **options)

    engine = create_async_engine(
        "postgresql+asyncpg://",
        creator=create,
        pool_size=connections,
        max_overflow=0,
        pool_timeout=20,
        json_serializer=_to_json,
        # Parameters hold users' text, and errors are logged.
        hide_parameters=True,
    )
    event.listen(engine.sync_engine, "checkout", _replace_if_closed)
    event.listen(engine.sync_engine, "begin", _apply_settings_if_pooled)
    return engine


def _apply_settings_if_pooled(connection: Any) -> None:
    if connection.connection.driver_connection.pooled:
        connection.exec_driver_sql(_apply_settings(local=True))


def explain(error: BaseException | None) -> str | None:
    """One line for a Postgres error that an operator can fix, or None."""
    if error is None:
        return None
    message = _MISTAKES.get(getattr(error, "sqlstate", None) or "")
    return message.format(getattr(error.__cause__ or error, "message", "")) if message else explain(error.__cause__)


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


@cache
def connect_arguments(url: str) -> dict[str, Any]:
    """For `asyncpg.connect`. Raises ValueError if the URL cannot be read."""
    if not (parts := _URL.fullmatch(url.strip())):
        raise ValueError
    user, password, location, query = parts.groups()
    options = dict(parse_qsl(query or ""))
    arguments: dict[str, Any] = {"timeout": float(options.pop("connect_timeout", 0)) or _TIMEOUT_SECONDS}
    if mode := options.pop("ssl", "").lower():
        options.setdefault("sslmode", _SSL_MODES.get(mode, mode))
    # asyncpg has no channel binding. A verified certificate gives the same proof that nobody is in between.
    if options.get("channel_binding") == "require" and options.get("sslmode") not in ("verify-ca", "verify-full"):
        options["sslmode"] = "verify-full"
        options.setdefault("sslrootcert", "system")
    if options.get("sslrootcert") == "system":
        del options["sslrootcert"]
        options["sslmode"], arguments["ssl"] = "verify-full", ssl.create_default_context()
        if "sslcert" in options:
            arguments["ssl"].load_cert_chain(options["sslcert"], options.get("sslkey"), options.get("sslpassword"))
    login = ":".join(quote(unquote(part), safe="") for part in (user, password) if part is not None)
    kept = urlencode({name: value for name, value in options.items() if name not in _IGNORED})
    return arguments | {"dsn": f"postgresql://{login}{'@' if login else ''}{location}?{kept}"}
