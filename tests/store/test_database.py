import asyncio
import ssl
from contextlib import closing, suppress

import pytest
from sqlalchemy import make_url, text

from cli.embedded.ports import free_port
from cli.errors import error_message
from migrations.runner import upgrade
from reelgate.store import audit
from reelgate.store.database import DatabaseRefused, connect_arguments, open_engine
from tests.e2e.cluster.cloud_proxy import make_certificates
from tests.support.client import jpeg, ok
from tests.support.databases import execute, fresh_database
from tests.support.injection import uncertain
from tests.support.pgbouncer import PgBouncer
from tests.support.platform import running_platform

SETTINGS = "SELECT current_setting('plan_cache_mode'), current_setting('idle_in_transaction_session_timeout')"


@pytest.mark.parametrize(
    "written",
    [
        "postgres://{login}@{host}/postgres?sslmode=prefer&channel_binding=prefer",
        "postgresql+psycopg://{login}@{host}/postgres?connect_timeout=30&keepalives=1&keepalives_idle=30",
        "postgresql://{login}@{host}/postgres?pgbouncer=true&connection_limit=1&supa=base-pooler.x",
        "postgresql://{login}@{host}/postgres?ssl=false&application_name=me@here&options=-c%20timezone%3DUTC",
        "postgresql://{login}@127.0.0.1:{closed},{host}/postgres?target_session_attrs=read-write",
        " postgresql://{login}@{host}/postgres\n",
    ],
)
async def test_urls_as_hosts_hand_them_out_connect_with_our_settings(postgres, written):
    url = written.format(login="reelgate:only-for-tests", host=f"127.0.0.1:{postgres.port}", closed=free_port())
    assert tuple((await execute(url, SETTINGS))[0]) == ("force_custom_plan", "5min")


async def test_channel_binding_has_the_servers_certificate_verified_instead(postgres, tmp_path, monkeypatch):
    make_certificates(tmp_path)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(tmp_path / "server.pem", tmp_path / "server.key")

    async def copy(source, target):
        with closing(target):
            while data := await source.read(65_536):
                target.write(data)

    async def add_tls(from_client, to_client):
        """The embedded Postgres has no certificate, so this answers the client's request for TLS in its place."""
        with suppress(OSError), closing(to_client):
            await from_client.readexactly(8)
            to_client.write(b"S")
            await to_client.start_tls(context)
            from_server, to_server = await asyncio.open_connection("127.0.0.1", postgres.port)
            await asyncio.gather(copy(from_client, to_server), copy(from_server, to_client))

    async with await asyncio.start_server(add_tls, "127.0.0.1") as front:
        url = postgres.url.replace(f":{postgres.port}/", f":{front.sockets[0].getsockname()[1]}/")
        url += "?sslmode=require&channel_binding=require"
        with pytest.raises(DatabaseRefused, match=r"certificate.*sslrootcert"):
            await execute(url, "SELECT 1")
        assert await execute(f"{url}&sslrootcert={tmp_path / 'authority.pem'}", "SELECT 1")
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "authority.pem"))
        connect_arguments.cache_clear()
        assert await execute(url, "SELECT 1")
    with pytest.raises(OSError, match="SSL"):
        await execute(f"{postgres.url}?channel_binding=require", "SELECT 1")


@pytest.mark.parametrize("password", ["p@ss/w#rd?:", "p%40ss%2Fw%23rd%3F%3A"])
def test_a_password_is_read_escaped_or_not(password):
    url = make_url(connect_arguments(f"postgresql://me@tenant:{password}@db:5432/name?ssl=true")["dsn"])
    assert (url.username, url.password, url.host) == ("me@tenant", "p@ss/w#rd?:", "db")
    assert url.query == {"sslmode": "require"}


@pytest.mark.parametrize(
    ("right", "wrong", "named"),
    [
        ("only-for-tests", "hidden-mistake", "user name or password"),
        ("/postgres", "/absent", "does not exist"),
        ("/postgres", "/postgres?colour=red", '"colour"'),
        ("/postgres", "/postgres?sslmode=sometimes", "sslmode"),
        ("/postgres", "/postgres?sslmode=require", "SSL"),
        ("/postgres", "x/postgres", "cannot be read"),
        ("postgresql:", "mysql:", "cannot be read"),
    ],
)
async def test_a_mistake_in_the_url_is_one_line_with_no_password(postgres, right, wrong, named):
    with pytest.raises(Exception) as refusal:
        await upgrade(postgres.url.replace(right, wrong))
    message = error_message(refusal.value)
    assert named in message and "REELGATE_DATABASE_URL" in message
    assert not any(word in message for word in ("\n", "only-for-tests", "hidden-mistake"))


async def test_a_role_that_cannot_create_tables_is_told_what_it_needs(postgres):
    await execute(postgres.url, "CREATE ROLE guest LOGIN PASSWORD 'only-for-tests'")
    async with fresh_database(postgres.url, "template0") as url:
        with pytest.raises(Exception) as refusal:
            await upgrade(url.replace("reelgate:", "guest:"))
    assert "permission denied for schema public. The user" in error_message(refusal.value)


@pytest.mark.parametrize(("mode", "server_connections"), [("session", 20), ("transaction", 3)])
async def test_through_pgbouncer_every_transaction_works_and_has_our_settings(
    postgres, tmp_path, mode, server_connections
):
    async def transaction(number):
        async with engine.begin() as connection:
            assert await connection.scalar(text("SELECT count(*) + :n FROM items"), {"n": number}) == number
            assert (await connection.execute(text(SETTINGS))).one() == ("force_custom_plan", "5min")

    async with fresh_database(postgres.url, "template0") as direct:
        with PgBouncer(tmp_path, direct, mode, server_connections) as pooler:
            await upgrade(pooler.url)
            engine = open_engine(pooler.url, 8)
            await asyncio.gather(*map(transaction, range(60)))
            await engine.dispose()
            assert tuple((await execute(pooler.url, SETTINGS))[0]) == ("auto", "0"), "left for the pooler's next client"


async def test_items_are_moderated_through_transaction_pooling(database_url, tmp_path, probes):
    with PgBouncer(tmp_path, database_url, "transaction", 4) as pooler:
        async with running_platform(pooler.url, tmp_path, probes) as platform:
            answers = await asyncio.gather(*(platform.post(jpeg(), wait=60) for _ in range(3)))
            assert {ok(answer)["outcome"] for answer in answers} == {"publish"}
            assert (await platform.decide(await platform.submit(uncertain()), "approve"))["state"] == "active"
            async with platform.services.session() as session:
                assert (await audit.verify(session)).faults == []
