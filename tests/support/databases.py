"""A migrated database of its own for each test, copied from a template."""

import secrets
from contextlib import asynccontextmanager

from sqlalchemy import make_url

from migrations.runner import upgrade
from reelgate.store.database import connect

TEMPLATE = "migrated"


async def execute(url: str, statement: str, *args):
    connection = await connect(url)
    try:
        return await connection.fetch(statement, *args)
    finally:
        await connection.close()


def url_of(server_url: str, name: str) -> str:
    return make_url(server_url).set(database=name).render_as_string(hide_password=False)


async def make_template(server_url: str) -> None:
    await execute(server_url, f"CREATE DATABASE {TEMPLATE}")
    await upgrade(url_of(server_url, TEMPLATE))


@asynccontextmanager
async def fresh_database(server_url: str, template: str = TEMPLATE):
    name = f"test_{secrets.token_hex(6)}"
    await execute(server_url, f"CREATE DATABASE {name} TEMPLATE {template}")
    yield url_of(server_url, name)
    await execute(server_url, f"DROP DATABASE {name} WITH (FORCE)")
