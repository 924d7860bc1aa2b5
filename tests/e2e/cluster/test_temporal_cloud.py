"""Against a local proxy that imitates Temporal Cloud's front end, not against Temporal Cloud."""

import pytest
from pydantic import SecretStr
from temporalio.common import SearchAttributeKey
from temporalio.service import RPCError

from activities.client import check_namespace, connect
from reelgate.domain.errors import Invalid, ReelgateError
from tests.e2e.cluster.cloud_proxy import API_KEY, SERVER_NAME, cloud_proxy, make_certificates
from tests.e2e.cluster.waiting import in_state
from tests.support.client import jpeg, ok
from tests.support.cluster import APIS, WORKERS
from workers import control
from workers.upgrade import replace_older_runs


@pytest.fixture(scope="module")
def certificates(tmp_path_factory):
    make_certificates(folder := tmp_path_factory.mktemp("certificates"))
    return folder


@pytest.fixture(params=["key", "certificate"])
async def proxied(cluster, certificates, request):
    """The settings that get through the proxy."""
    mutual = request.param == "certificate"
    proof = {"temporal_tls_cert": certificates / "client.pem", "temporal_tls_key": certificates / "client.key"}
    async with cloud_proxy(cluster.temporal_server.port, certificates, mutual=mutual) as address:
        yield {
            "temporal_address": address,
            "temporal_tls_ca": certificates / "authority.pem",
            "temporal_tls_server_name": SERVER_NAME,
            **(proof if mutual else {"temporal_api_key": API_KEY}),
        }


async def connect_with(cluster, settings):
    key = settings.get("temporal_api_key")
    return await connect(
        cluster.services.settings.model_copy(update=settings | {"temporal_api_key": key and SecretStr(key)})
    )


async def test_client_gets_through_and_names_the_attributes_that_it_may_not_add(cluster, proxied, monkeypatch):
    client = await connect_with(cluster, proxied)
    await control.register_attributes(client)
    await cluster.sql("DELETE FROM markers WHERE name = 'workflows'")
    await replace_older_runs(client, cluster.services)
    assert await cluster.sql("SELECT FROM markers WHERE name = 'workflows'")
    with pytest.raises(RPCError):
        await client.service_client.check_health()
    await check_namespace(client)
    monkeypatch.setattr(control, "ATTRIBUTES", [SearchAttributeKey.for_keyword("NotAdded")])
    with pytest.raises(Invalid, match=r"Add these search attributes .* NotAdded \(Keyword\)"):
        await control.register_attributes(client)


@pytest.mark.parametrize(
    ("proxied", "mistake", "hint"),
    [
        ("key", {"temporal_api_key": "another-key"}, "REELGATE_TEMPORAL_API_KEY"),
        ("key", {"temporal_tls_server_name": "other.test"}, "REELGATE_TEMPORAL_TLS"),
        ("key", {"temporal_tls_ca": None}, "REELGATE_TEMPORAL_TLS"),
        ("certificate", {"temporal_tls_cert": None, "temporal_tls_key": None}, "REELGATE_TEMPORAL_TLS"),
    ],
    indirect=["proxied"],
)
async def test_mistake_is_refused_with_the_setting_to_check_and_no_key(cluster, proxied, mistake, hint):
    with pytest.raises(ReelgateError, match=hint) as refusal:
        await connect_with(cluster, proxied | mistake)
    assert API_KEY not in str(refusal.value)
    assert "another-key" not in str(refusal.value)


@pytest.mark.slow
@pytest.mark.parametrize("proxied", ["key"], indirect=True)
async def test_photo_is_published_with_every_process_behind_the_proxy(cluster, proxied):
    async with cluster.restarted(*APIS, *WORKERS, **proxied, reconcile_seconds=0):
        item = await in_state(cluster, ok(await cluster.apis[0].post(jpeg())), "active")
    assert item["checks"]["nudity"] == "done"
    assert not any(API_KEY in program.log.read_text() for program in cluster.programs.values())
