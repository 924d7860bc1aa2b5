"""Mistakes of an operator that must not weaken moderation: a blank policy, no senior, a key left behind."""

import asyncio

from typer.testing import CliRunner

from cli.embedded.banner import show_credentials
from cli.main import app
from reelgate.accounts.oidc import Identity
from reelgate.accounts.single_sign_on import admit
from reelgate.bootstrap import first_credentials
from tests.api.dashboard.staff import case_path
from tests.support.client import ok
from tests.support.injection import uncertain

BLANK = ("", " \n\t\n", "\ufeff", "# lexicon: {}\n", "---\n", "null")


async def test_a_blank_policy_is_refused_everywhere_and_stored_ones_still_work(platform, staff, tmp_path):
    await platform.apply_policy("reports: {daily_cap: 7}")
    admin, file = await staff.visitor("ada"), tmp_path / "blank.yaml"
    for text in BLANK:
        for path in ("/v1/policy", "/v1/policy/validate", "/v1/policy/replay"):
            assert (await platform.call("admin", "POST", path, {"text": text})).status_code == 422, (path, text)
        assert (await admin.submit("/dashboard/policy/replay", text=text, based_on=1)).status_code == 422
    file.write_text("# Nothing yet\n")
    for command in ("validate", "apply"):
        run = await asyncio.to_thread(CliRunner().invoke, app, ["policy", command, str(file)])
        assert run.exit_code == 1 and "write {}" in run.output + str(run.exception)
    assert (await platform.get("/v1/policy"))["version"] == 1

    default = (await platform.get("/v1/policy", version=0))["effective"]
    assert (await platform.apply_policy("{}"))["effective"] == default
    # Version 3 is then stored blank, as an earlier release could store one.
    for version in (0, 3):
        restored = ok(await platform.call("admin", "POST", "/v1/policy/rollback", {"version": version}))
        assert (restored["text"], restored["effective"]) == ("", default)
    for settings in ({}, *({"categories": {"hate": {"hold": score}}} for score in (0.7, None))):
        draft = ok(await platform.call("admin", "POST", "/v1/policy/draft", settings))
        assert "{thresholds" not in (applied := await platform.apply_policy(draft["text"]))["text"]
    assert applied["effective"] == default


async def test_the_first_start_makes_a_senior_who_can_open_a_child_safety_case(platform, staff, capsys):
    await platform.sql("DELETE FROM people")
    await platform.sql("DELETE FROM api_keys WHERE role = 'senior'")
    item = await platform.report(await platform.submit(), "bo", reason="minor_safety")
    show_credentials(await asyncio.to_thread(first_credentials, platform.services.settings))
    shown = {line[:21].strip(): line[21:] for line in capsys.readouterr().out.splitlines()}
    senior = staff.stranger()
    assert (await senior.sign_in(shown["Senior's name"], shown["Senior's password"])).status_code == 303
    await senior.read(case_path(item))
    assert await unstaffed(platform) == 0
    assert await asyncio.to_thread(first_credentials, platform.services.settings) is None


async def test_someone_in_both_groups_is_admin_and_senior_until_they_leave_one(platform, staff):
    platform.services.settings.oidc_senior_groups, platform.services.settings.oidc_admin_groups = ("leads",), ("it",)
    await platform.sql("UPDATE people SET disabled = true WHERE role = 'senior'")
    await platform.sql("DELETE FROM api_keys WHERE role = 'senior'")
    item = await platform.report(await platform.submit(caption="At the lighthouse"), "bo", reason="minor_safety")
    for groups, is_senior in ((("it", "leads"), True), (("it",), False)):
        who = Identity(issuer="https://id.example", subject="u1", display_name="Ana", groups=frozenset(groups))
        staff.people["ana"] = await admit(platform.services, who)
        ana = await staff.visitor("ana")
        assert ("Nobody has the role senior" not in await ana.read("/dashboard/people")) == is_senior
        assert ("lighthouse" in (await ana.get(case_path(item))).text) == is_senior
        assert await unstaffed(platform) == (not is_senior)


async def test_disabling_a_person_stops_their_keys_and_ends_their_claims(platform, staff):
    await platform.sql("UPDATE api_keys SET name = 'SAM' WHERE name = 'senior'")
    await platform.sql("DELETE FROM api_keys WHERE name = 'other senior'")
    await platform.sql("DELETE FROM people WHERE name = 'sue'")
    item, admin = await platform.submit(uncertain()), await staff.visitor("ada")
    ok(await platform.call("senior", "POST", f"/v1/cases/{item['case']['id']}/claim"))
    await platform.report(await platform.submit(), "bo", reason="minor_safety")
    access = {"name": "sam", "role": "senior", "queues": "B"}

    await admin.submit("/dashboard/people/access", **access, disabled="true")
    assert (await platform.call("senior", "GET", "/v1/cases")).status_code == 401
    assert (await platform.decide(item, "approve"))["state"] == "active"
    assert await unstaffed(platform) == 1
    await admin.submit("/dashboard/people/access", **access)
    assert (await platform.call("senior", "GET", "/v1/cases")).status_code == 200


async def unstaffed(platform) -> float:
    metrics = (await platform.call("admin", "GET", "/metrics")).text
    return float(metrics.partition("\nreelgate_cases_without_a_senior ")[2].split()[0])
