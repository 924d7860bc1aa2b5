"""Whole sign-ins against a real provider, which insists on PKCE."""

import json
import re

import httpx2
import pytest
from playwright.async_api import expect
from pydantic import SecretStr, ValidationError
from structlog.testing import capture_logs

from api.dashboard.auth import SESSION_COOKIE
from reelgate.runtime.signed_links import Links
from reelgate.system.settings import Settings
from tests.api.dashboard.browsing import faults, serving
from tests.support.oidc import running_provider

START = "/dashboard/sign-in/sso"


class SignOn:
    def __init__(self, url, accounts):
        self.url, self._file, self._accounts = url, accounts, {}

    def account(self, login, name, *groups):
        self._accounts[login] = {"name": name, "groups": groups}
        self._file.write_text(json.dumps(self._accounts))

    async def authorized(self, login, **query):
        """A client with no script that the provider has sent back, and the address that it was sent to."""
        client = httpx2.AsyncClient(base_url=self.url, trust_env=False, timeout=60)
        answer, steps = (
            await client.get(START, params=query),
            iter(({"prompt": "login", "login": login}, {"prompt": "consent"})),
        )
        while not answer.headers.get("location", "").startswith(self.url):
            if answer.is_redirect:
                answer = await client.send(answer.next_request)
            else:
                answer = await client.post(re.search('action="([^"]+)"', answer.text)[1], data=next(steps))
        return client, httpx2.URL(answer.headers["location"])

    async def sign_in(self, login, **query):
        client, callback = await self.authorized(login, **query)
        return client, await client.get(callback)


@pytest.fixture
async def sign_on(platform, tmp_path):
    services = platform.services
    async with serving(platform.app) as url, running_provider(f"{url}{START}/callback", tmp_path / "a.json") as issuer:
        services.links = Links(services.settings.secret_key.get_secret_value(), url)
        oidc = {"issuer": issuer, "client_id": "reelgate", "client_secret": SecretStr("only for tests")}
        oidc |= {"moderator_groups": ("Trust and Safety",), "senior_groups": ("leads",), "admin_groups": ("it",)}
        services.settings = services.settings.model_copy(update={f"oidc_{key}": one for key, one in oidc.items()})
        yield SignOn(url, tmp_path / "a.json")


async def people(platform):
    return {row["subject"]: row for row in await platform.sql("SELECT * FROM people WHERE issuer IS NOT NULL")}


async def test_a_whole_sign_in_in_the_browser(sign_on, chromium):
    sign_on.account("u1", "Ana <b>Lopez</b>", "everyone", "leads")
    async with await chromium.new_context(base_url=sign_on.url) as context:
        context.set_default_timeout(90_000)
        page = await context.new_page()
        await page.goto("/dashboard/account")
        assert await faults(page) == []
        await page.get_by_role("link", name="Use single sign-on").click()
        await page.locator("[name=login]").fill("u1")
        await page.locator("[name=password]").fill("any")
        await page.get_by_role("button", name="Sign-in").click()
        await page.get_by_role("button", name="Continue").click()
        await expect(page).to_have_url("/dashboard/account")
        await expect(page.get_by_role("heading", level=1)).to_contain_text("Ana <b>Lopez</b> (SSO ")
        await expect(page.get_by_role("main")).to_contain_text("Senior")
        await expect(page.get_by_label("Current password")).to_have_count(0)
        assert (await page.goto("/dashboard/people")).status == 403


async def test_a_person_is_their_subject_and_their_groups_set_their_role_each_time(platform, staff, sign_on):
    for login in ("u1", "u2"):
        sign_on.account(login, "ada", "Trust and Safety")
        client, answer = await sign_on.sign_in(login, next="https://elsewhere.invalid/")
        assert answer.headers["location"] == "/dashboard"
        assert (await client.get("/dashboard/people")).status_code == 403
    first = await people(platform)
    assert len({"ada", *(row["name"] for row in first.values())}) == 3

    sign_on.account("u2", "Renamed", "it", "Trust and Safety")
    client, _ = await sign_on.sign_in("u2")
    assert "Trust and Safety" in (await client.get("/dashboard/people")).text
    assert [(row["name"], row["role"]) for row in [(await people(platform))["u2"]]] == [(first["u2"]["name"], "admin")]

    for login in ("u2", "u3"):
        sign_on.account(login, "Outsider", "everyone")
        outsider, answer = await sign_on.sign_in(login)
        assert (answer.status_code, "no group" in answer.text, SESSION_COOKIE in outsider.cookies) == (403, True, False)
    assert (await client.get("/dashboard/people")).status_code == 303
    assert set(await people(platform)) == {"u1", "u2"}

    admin, name = await staff.visitor("ada"), first["u1"]["name"]
    for path, fields, status in (
        ("keys", {"name": name.upper(), "role": "senior", "queues": "A"}, 422),
        ("people", {"name": "bo (SSO 0123456789ab)", "role": "senior", "queues": "A"}, 422),
        ("people/password", {"name": name}, 409),
        ("people/access", {"name": name, "role": "senior", "queues": "A"}, 409),
        ("people/access", {"name": name, "role": "moderator", "queues": "A", "disabled": "true"}, 303),
    ):
        assert (await admin.submit(f"/dashboard/{path}", **fields)).status_code == status, path
    assert "disabled" in (await sign_on.sign_in("u1"))[1].text
    assert (await staff.stranger().sign_in(first["u2"]["name"], "")).status_code == 422
    events = [row["event"] for row in await platform.sql("SELECT event FROM audit")]
    assert [events.count(one) for one in ("person_added", "person_changed", "sign_in_refused")] == [2, 2, 3]


async def test_an_answer_counts_once_and_only_in_the_browser_that_asked(platform, sign_on):
    sign_on.account("u1", "Ana", "leads")
    (client, callback), (other, others_callback) = await sign_on.authorized("u1"), await sign_on.authorized("u1")
    for url, cause in (
        (callback, "another browser"),
        (others_callback.copy_set_param("code", callback.params["code"]), "invalid_grant"),
        (others_callback.copy_set_param("error", "access_denied"), "access_denied"),
    ):
        answer = await other.get(url)
        assert (answer.status_code, cause in answer.text, SESSION_COOKIE in other.cookies) == (403, True, False), cause
    assert [(await client.get(callback)).status_code for _ in range(2)] == [303, 403]

    settings = platform.services.settings
    for issuer, status in ((f"{settings.oidc_issuer}/mistyped", 503), ("", 404)):
        platform.services.settings = settings.model_copy(update={"oidc_issuer": issuer})
        assert (await client.get(START)).status_code == status
    assert "single sign-on" not in (await client.get("/dashboard/sign-in")).text


async def test_a_private_dashboard_signs_on_and_a_missing_claim_ends_no_session(platform, sign_on):
    services, public = platform.services, "https://public.invalid"
    services.links = Links(services.settings.secret_key.get_secret_value(), public)
    services.settings = services.settings.model_copy(update={"public_url": public, "dashboard_url": sign_on.url})
    sign_on.account("u1", "Ana", "leads")
    client, _ = await sign_on.sign_in("u1")
    services.settings = services.settings.model_copy(update={"oidc_groups_claim": "teams"})
    with capture_logs() as logs:
        _, answer = await sign_on.sign_in("u1")
        other, callback = await sign_on.authorized("u1")
        await other.get(callback.copy_merge_params({"error": "access_denied", "error_description": "Not assigned"}))
    assert (answer.status_code, "teams" in answer.text, "no group" in answer.text) == (403, True, False)
    assert (await client.get("/dashboard/account")).status_code == 200
    assert "groups" in next(line["claims"] for line in logs if "claims" in line)
    assert "Not assigned" in str(logs)


def test_settings_that_could_not_work_are_refused():
    base = {"database_url": "postgresql://", "secret_key": "k" * 32, "oidc_client_id": "reelgate"}
    settings = Settings(**base, oidc_issuer="https://id.example", oidc_admin_groups="Trust and Safety, it")
    assert settings.oidc_admin_groups == ("Trust and Safety", "it")
    for issuer, cause in (("http://id.example", "https://"), ("https://id.example", "groups")):
        with pytest.raises(ValidationError, match=cause):
            Settings(**base, oidc_issuer=issuer)
