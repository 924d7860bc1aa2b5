"""An account's page and its notice, in Chromium."""

from urllib.parse import quote

from playwright.async_api import expect

from tests.api.dashboard.browsing import faults
from tests.api.dashboard.staff import notice_path
from tests.moderation.creators.steps import act, try_appeal
from tests.support.client import ok

CREATOR = "<i>a/b</i> & c?"


async def test_a_reported_account_is_suspended_and_wins_its_appeal(platform, staff, tabs):
    path, item = f"/v1/creators/{quote(CREATOR, safe='')}", await platform.submit(creator_id=CREATOR, creator_age=16)
    report = {"reporter_id": "bo", "reason": "violent_threat", "message": "<b>Keeps threatening</b>"}
    ok(await platform.call("app", "POST", f"{path}/reports", report))
    assert "Suspend…" not in await (await staff.visitor("mo")).read(f"/dashboard/creator?id={quote(CREATOR)}")

    page = await tabs.open("sam", "/dashboard?queue=A")
    await expect(page.get_by_role("link", name="Violent threat")).to_contain_text("Whole account")
    await page.get_by_role("button", name="Next case").click()
    await expect(page.get_by_text("With you")).to_be_visible()
    await expect(page.locator("blockquote")).to_have_text(report["message"])
    for action, said in (("Suspend", "Suspended."), ("Take down all items", "Taken down: 1 item.")):
        await page.get_by_role("button", name=f"{action}…").click()
        await page.locator("dialog[open] textarea").fill("<b>Threats</b>")
        await page.get_by_role("button", name=action, exact=True).click()
        await expect(page.locator(".toast")).to_have_text(said)
    ok(await platform.call("senior", "POST", f"{path}/actions", {"action": "warn", "reason": "Rude"}))
    await page.reload()
    assert await faults(page) == []
    await page.get_by_role("button", name="Lift this…").last.click()
    await page.locator("dialog[open] textarea").fill("Too much")
    await page.get_by_role("button", name="Lift this", exact=True).click()
    await expect(page.get_by_role("button", name="Lift this…")).to_have_count(1)
    await page.get_by_role("button", name="Uphold").click()
    await expect(page.locator(".toast")).to_have_text("Upheld.")
    assert (await platform.item(item))["state"] == "removed"

    link = notice_path(await platform.get(path, "app"))
    assert (await staff.stranger().get(link[:-1] + "x")).status_code == 404
    creator = await tabs.open(None, link)
    await expect(creator.locator(".note")).to_contain_text("Your account is suspended. <b>Threats</b>")
    assert await faults(creator) == []
    await creator.get_by_role("textbox").fill("A misunderstanding")
    await creator.get_by_role("button", name="Send the appeal").click()
    await expect(creator.get_by_text("We have your appeal")).to_be_visible()

    other = await tabs.open("sue", page.url)
    await other.get_by_role("button", name="Overturn").click()
    await expect(other.get_by_text("In good standing")).to_be_visible()
    await creator.reload()
    await expect(creator.get_by_role("heading", name="Your appeal succeeded")).to_be_visible()


async def test_a_pasted_id_finds_its_account_and_the_page_makes_none(platform, staff):
    await platform.submit(creator_id="ana")
    sam = await staff.visitor("sam")
    assert '/dashboard/creator/actions?id=ana"' in await sam.read("/dashboard/creator?id=ana%20%09")
    assert (await sam.get("/dashboard/creator?id=anna")).status_code == 404
    for path in ("actions", "notes"):
        sent = await sam.submit(f"/dashboard/creator/{path}?id=anna", action="suspend", reason="Spam", text="Spam")
        assert sent.status_code == 404
    await sam.submit("/dashboard/creator/actions?id=ana%20", action="suspend", reason="Spam")
    assert [tuple(row) for row in await platform.sql("SELECT id, suspended FROM creators")] == [("ana", True)]


async def test_notice_pages_say_what_has_ended(platform, staff):
    items = [await platform.submit(creator_id="ana") for _ in range(2)]
    for action in ("suspend", "take_down"):
        account = await act(platform, action)
    lost, pending = [await platform.appeal(item) for item in items]
    await platform.decide(lost, "remove", "other senior", category=None)
    ok(await try_appeal(platform))
    for action in ("lift", "restore"):
        await act(platform, action)
    lost, pending, account = [await staff.stranger().read(notice_path(one)) for one in (lost, pending, account)]
    assert "final" not in lost and "has since ended" in lost
    assert "Your appeal is closed" in pending and "Your appeal is closed" in account
    assert "has been lifted" in account and "is reversed" in account
