"""The admins' pages and the trial, in Chromium."""

from playwright.async_api import expect

from tests.api.dashboard.browsing import faults
from tests.api.dashboard.staff import hidden
from tests.support.client import jpeg
from tests.support.injection import racy

STRICTER = "\nlevels:\n  mild_up_to: 0.25\n"


def button(page, name: str):
    return page.get_by_role("button", name=name, exact=True)


async def test_a_draft_is_replayed_before_it_is_applied(platform, tabs):
    item = await platform.submit(racy(0.3))
    page = await tabs.open("ada", "/dashboard/policy")
    await page.get_by_label("Draft").fill("levels:\n  mild_upto: 0.25")
    await button(page, "Replay").click()
    await expect(page.get_by_role("alert")).to_contain_text("mild_upto")
    tabs.forgive(422)

    await page.get_by_label("Draft").fill(STRICTER)
    await button(page, "Replay").click()
    await expect(page.locator("#replay")).to_contain_text("1 of the newest 1 item would change")
    await expect(page.locator("#replay").get_by_role("link")).to_have_attribute("title", item["id"])
    await page.get_by_label("Draft").fill(f"{STRICTER}# Stricter\n")
    await expect(button(page, "Apply this draft")).to_have_count(0)
    await button(page, "Replay").click()
    assert (await platform.get("/v1/policy"))["version"] == 0
    await button(page, "Apply this draft").click()
    await expect(page.get_by_role("status")).to_contain_text("Version 1 is in force")
    assert (await platform.get("/v1/policy"))["text"] == f"{STRICTER}# Stricter\n"


async def test_a_term_is_added_without_yaml_sent_to_review_and_rolled_back(platform, tabs):
    item = await platform.submit(caption="<b>Loving</b> the zorblax challenge")
    page = await tabs.open("ada", "/dashboard/policy")
    await page.get_by_role("textbox", name="A new list").fill("zorblax, flurb")
    await page.get_by_label("Hate: acts from").fill("0.55")
    await button(page, "Preview changes").click()
    await expect(page.locator(".changes dt")).to_have_text(["thresholds.hate.hold", "lexicon.terms.hate.likely"])
    await expect(page.get_by_role("group", name="Would come down")).to_contain_text("<b>Loving</b> the zorblax")
    await expect(page.locator("#replay dl.headlines")).to_contain_text("More wrongly stopped")
    await expect(page.get_by_label("Send older matches to review")).to_be_checked()
    assert await faults(page) == []
    await button(page, "Apply this draft").click()
    await expect(page.get_by_role("textbox", name="List 1")).to_have_value("zorblax\nflurb")
    await platform.skip(minutes=2)
    item = await platform.swept(item)
    assert (item["state"], item["case"]["queue"]) == ("active", "B")

    await button(page, "Roll back…").click()
    await expect(page.locator("#replay")).to_contain_text("resets 2 settings")
    await button(page, "Roll back to version 0").click()
    await expect(page.get_by_role("status")).to_contain_text("Version 2 is in force")
    await platform.skip(minutes=2)
    assert (await platform.swept(item))["case"] is None


async def test_a_draft_that_was_not_replayed_or_is_out_of_date_is_refused(platform, staff):
    admin = await staff.visitor("ada")
    proof = hidden((await admin.submit("/dashboard/policy/replay", text=STRICTER, based_on=0)).text, "proof")
    other = await admin.submit("/dashboard/policy/apply", text="preset: kids", based_on=0, proof=proof)
    assert (other.status_code, "Replay this draft" in other.text) == (409, True)
    await platform.apply_policy("preset: kids")
    late = await admin.submit("/dashboard/policy/apply", text=STRICTER, based_on=0, proof=proof)
    assert (late.status_code, "now at version 1" in late.text) == (409, True)


async def test_an_admin_manages_banks_webhooks_and_keys(platform, tabs):
    picture = jpeg()
    page = await tabs.open("ada", "/dashboard/banks/ban")
    page.on("dialog", lambda question: question.accept())
    await button(page, "Add a file…").click()
    await page.locator("#add [type=file]").set_input_files(
        {"name": "a.jpg", "mimeType": "image/jpeg", "buffer": picture}
    )
    await page.locator("#add").get_by_label("Note").fill("Case 4 & 5")
    await button(page, "Add").click()
    await expect(page.get_by_role("cell", name="Case 4 & 5")).to_be_visible()
    assert (await platform.submit(media=picture))["outcome"] == "reject"

    async with page.expect_download() as export:
        await page.get_by_role("link", name="Export hashes").click()
    await button(page, "Remove").click()
    await expect(page.get_by_text("This bank is empty")).to_be_visible()
    await page.goto("/dashboard/banks/copyright")
    await button(page, "Import hashes…").click()
    await page.locator("#import [type=file]").set_input_files(await (await export.value).path())
    await button(page, "Import").click()
    await expect(page.get_by_role("status")).to_have_text("1 added.")

    await platform.settle()
    failed = await platform.sql(
        "UPDATE webhook_deliveries SET status = 'failed', last_error = 'No answer' RETURNING id"
    )
    await page.goto("/dashboard/webhooks")
    await button(page, "Re-send").first.click()
    await expect(page.get_by_role("cell", name="No answer")).to_have_count(len(failed) - 1)
    await button(page, "Re-send all failed").click()
    await expect(page.get_by_text("No failed deliveries")).to_be_visible()

    await page.goto("/dashboard/keys")
    await button(page, "Create a key…").click()
    await page.get_by_label("Name").fill("backend")
    await button(page, "Create").click()
    platform.keys["backend"] = await page.locator("#secret").text_content()
    assert (await platform.call("backend", "GET", "/v1/creators/x")).status_code == 200
    await page.get_by_role("row", name="backend").get_by_role("button").click()
    await expect(page.get_by_role("status")).to_have_text("The key is revoked.")
    assert (await platform.call("backend", "GET", "/v1/creators/x")).status_code == 401


async def test_a_warning_appears_on_an_open_page_while_a_task_queue_has_no_worker(platform, staff):
    visitor = await staff.visitor("mo")
    assert "No worker" not in await visitor.read("/dashboard")
    await platform.sql("UPDATE markers SET number = 0 WHERE name = 'worker:long'")
    for path in ("/dashboard", "/dashboard/counts"):
        assert "No worker is running for long." in await visitor.read(path)
