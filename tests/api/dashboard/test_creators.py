"""An account's page and its notice, in Chromium."""

from urllib.parse import quote

from playwright.async_api import expect

from tests.api.dashboard.browsing import faults
from tests.api.dashboard.staff import notice_path
from tests.support.client import ok

CREATOR = "<i>a/b</i> & c?"


async def test_a_reported_account_is_suspended_and_wins_its_appeal(platform, staff, tabs):
    path, item = f"/v1/creators/{quote(CREATOR, safe='')}", await platform.submit(creator_id=CREATOR)
    report = {"reporter_id": "bo", "reason": "violent_threat", "message": "<b>Keeps threatening</b>"}
    ok(await platform.call("app", "POST", f"{path}/reports", report))
    assert "Suspend…" not in await (await staff.visitor("mo")).read(f"/dashboard/creator?id={quote(CREATOR)}")

    page = await tabs.open("sam", "/dashboard?queue=A")
    await page.get_by_role("link", name="1 case about a whole account").click()
    await page.get_by_role("link", name="Violent threat").click()
    await expect(page.locator("blockquote")).to_have_text(report["message"])
    for action, said in (("Suspend", "Suspended."), ("Take down all items", "Taken down: 1 item.")):
        await page.get_by_role("button", name=f"{action}…").click()
        await page.locator("dialog[open] textarea").fill("<b>Threats</b>")
        await page.get_by_role("button", name=action, exact=True).click()
        await expect(page.locator(".toast")).to_have_text(said)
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
