"""Reading the Postgres URLs that hosts and other drivers hand out."""

import re
import ssl
from functools import cache
from typing import Any
from urllib.parse import parse_qsl, quote, unquote, urlencode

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
