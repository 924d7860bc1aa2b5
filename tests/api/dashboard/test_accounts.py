import asyncio
from datetime import timedelta

from typer.testing import CliRunner

from cli.commands.users import app as people_command
from reelgate.accounts import sessions, throttle
from tests.api.dashboard.staff import PASSWORD, secret_on


async def is_signed_in(visitor, **headers) -> bool:
    return (await visitor.get("/dashboard/counts", headers=headers)).status_code == 200


async def test_signing_in_sets_a_guarded_cookie_and_leads_only_to_our_own_pages(staff):
    visitor = staff.stranger(scheme="https")
    response = await visitor.sign_in(" MO ", next="//elsewhere.example/dashboard/")
    assert response.headers["location"] == "/dashboard"
    assert {"HttpOnly", "Secure", "SameSite=lax", "Path=/dashboard"} <= set(response.headers["set-cookie"].split("; "))

    kept = dict(visitor.cookies)
    await visitor.read("/dashboard")
    await visitor.submit("/dashboard/sign-out")
    visitor.cookies.update(kept)
    assert not await is_signed_in(visitor)


async def test_guessing_is_throttled_without_locking_the_person_out_elsewhere(platform, staff):
    guesser = staff.stranger("127.0.0.2")
    await guesser.read("/dashboard/sign-in")
    guesses = [guesser.submit("/dashboard/sign-in", name="mo", password=f"guess {n}") for n in range(8)]
    answers = await asyncio.gather(*guesses)
    assert sorted(one.status_code for one in answers) == [422] * 5 + [429] * 3
    refused = await guesser.sign_in("mo")
    assert refused.status_code == 429 and int(refused.headers["retry-after"]) > 0
    assert (await staff.stranger().sign_in("mo")).status_code == 303

    unknown = await guesser.sign_in("nobody")
    assert unknown.text == next(one for one in answers if one.status_code == 422).text
    platform.services.clock.skipped += throttle.WINDOW
    assert (await guesser.sign_in("mo")).status_code == 303


async def test_a_session_ends_when_idle_and_at_the_end_of_a_shift(platform, staff):
    away, working, clock = await staff.visitor("mo"), await staff.visitor("mia"), platform.services.clock
    clock.skipped = sessions.IDLE - timedelta(minutes=5)
    assert await is_signed_in(away, **{"X-Background": "1"})
    while clock.skipped < sessions.LIFETIME:
        assert await is_signed_in(working)
        clock.skipped += timedelta(hours=1)
        assert not await is_signed_in(away)
    assert not await is_signed_in(working)


async def test_changing_a_password_needs_the_old_one_and_ends_other_sessions(staff):
    here, elsewhere, path = await staff.visitor("mo"), await staff.visitor("mo"), "/dashboard/account/password"
    new = "a brand new phrase"
    assert "current password is wrong" in (await here.submit(path, current="no", new=new, again=new)).text
    assert "differ" in (await here.submit(path, current=PASSWORD, new=new, again="other")).text
    assert "from 12 to" in (await here.submit(path, current=PASSWORD, new="short", again="short")).text
    await here.submit(path, current=PASSWORD, new=new, again=new)
    assert await is_signed_in(here) and not await is_signed_in(elsewhere)
    assert (await staff.stranger().sign_in("mo", new)).status_code == 303


async def test_an_admin_adds_a_person_then_narrows_and_ends_their_access(platform, staff):
    admin, newcomer = await staff.visitor("ada"), staff.stranger()
    password = secret_on(await admin.submit("/dashboard/people", name="Zoë", role="senior", queues=["A", "B"]))
    assert password not in await admin.read("/dashboard/people")
    [stored] = await platform.sql("SELECT password_hash FROM people WHERE name = 'Zoë'")
    assert stored["password_hash"].startswith("$argon2id$")
    await newcomer.sign_in("Zoë", password)
    assert (await newcomer.get("/dashboard?queue=A")).status_code == 200

    await admin.submit("/dashboard/people/access", name="Zoë", role="moderator", queues="B")
    assert (await newcomer.get("/dashboard?queue=A")).status_code == 403
    await admin.submit("/dashboard/people/access", name="Zoë", role="moderator", queues="B", disabled="true")
    assert not await is_signed_in(newcomer)
    assert (await newcomer.sign_in("Zoë", password)).status_code == 422

    assert (await admin.submit("/dashboard/people/access", name="ada", role="senior", queues="A")).status_code == 409
    assert (await admin.submit("/dashboard/people", name="MO", role="senior", queues="A")).status_code == 409


async def test_the_command_line_manages_the_same_people(platform, staff, monkeypatch):
    settings = platform.services.settings
    for name in ("database_url", "secret_key"):
        monkeypatch.setenv(f"REELGATE_{name.upper()}", getattr(settings, name).get_secret_value())
    monkeypatch.setenv("REELGATE_MEDIA_DIR", str(settings.media_dir))

    async def people(*arguments: str) -> str:
        result = await asyncio.to_thread(CliRunner().invoke, people_command, arguments, catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return result.stdout.strip()

    visitor = staff.stranger()
    await visitor.sign_in("lee", await people("add", "lee", "--role", "moderator", "--queue", "C"))
    assert "Queue C" in await visitor.read("/dashboard")
    await people("set", "lee", "--role", "admin")
    assert "People" in await visitor.read("/dashboard/people")
    await people("reset-password", "lee")
    assert not await is_signed_in(visitor)
    await people("disable", "lee")
    assert "disabled" in next(line for line in (await people("list")).splitlines() if "lee" in line)


async def test_a_reset_ends_a_lockout_and_access_that_cannot_work_is_refused(platform, staff):
    admin, locked_out = await staff.visitor("ada"), staff.stranger()
    assert [(await locked_out.sign_in("mo", "wrong")).status_code for _ in range(6)][-1] == 429
    password = secret_on(await admin.submit("/dashboard/people/password", name="mo"))
    assert (await locked_out.sign_in("Mo", password)).status_code == 303

    assert secret_on(await admin.submit("/dashboard/keys", name="backend", role="app"))
    for path, fields, cause in (
        ("keys", {"name": " Reelgate", "role": "app"}, "audit trail"),
        ("keys", {"name": "tool", "role": "senior"}, "at least one queue"),
        ("keys", {"name": "tool", "role": "moderator", "queues": "appeal"}, "cannot decide appeals"),
        ("people", {"name": "lee", "role": "moderator", "queues": "appeal"}, "cannot decide appeals"),
        ("people/access", {"name": "mia", "role": "moderator", "queues": "appeal"}, "cannot decide appeals"),
    ):
        refused = await admin.submit(f"/dashboard/{path}", **fields)
        assert (refused.status_code, cause in refused.text) == (422, True)
    assert "lasts 90 days" in await locked_out.read("/content-policy")
