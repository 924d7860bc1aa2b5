"""The policy page: its two editors, its refusals, and two admins at once."""

from playwright.async_api import expect

from tests.api.dashboard.browsing import faults
from tests.api.dashboard.test_administering import button
from tests.support.client import ok

TERM = "lexicon: {terms: [{category: hate, strength: strong, words: [zorblax]}]}\n"


async def apply(platform, text, **fields):
    return ok(await platform.call("admin", "POST", "/v1/policy", {"text": text} | fields))


async def test_edits_in_the_form_and_the_yaml_survive_refusals_and_another_admins_version(platform, tabs):
    page = await tabs.open("ada", "/dashboard/policy")
    yaml, rejects, changed = (
        page.get_by_label("Draft"),
        page.get_by_label("Hate: rejects from"),
        page.locator(".changes dt"),
    )
    await yaml.fill("reports: {daily_cap: 9}")
    await page.get_by_role("textbox", name="A new list").fill("flurb")
    await rejects.fill("0.3")
    await button(page, "Preview changes").click()
    await expect(page.get_by_role("alert")).to_contain_text("Hate: “Acts from” (0.5) is above “Rejects from” (0.3)")
    await expect(rejects).to_have_attribute("aria-invalid", "true")
    await rejects.fill("0.8")
    await button(page, "Replay").click()
    await expect(changed).to_have_count(3)

    await rejects.fill("0.9")
    await yaml.fill((await yaml.input_value()).replace("0.8", "0.7"))
    await button(page, "Replay").click()
    await expect(page.get_by_role("alert")).to_contain_text("both")
    await rejects.fill("0.7")
    await button(page, "Replay").click()
    await expect(page.locator(".changes")).to_contain_text("0.7")

    await apply(platform, TERM, older_items="keep")
    await button(page, "Apply this draft").click()
    await expect(page.get_by_role("alert")).to_contain_text("now at version 1")
    await button(page, "Preview changes").click()
    await expect(page.locator("#replay")).to_contain_text("Version 1 was applied while you were editing")
    await expect(changed).to_have_count(3)
    await expect(page.get_by_label("New uploads only")).to_be_checked()
    assert await faults(page) == []
    await button(page, "Apply this draft").click()
    await expect(page.get_by_role("status")).to_contain_text("Version 2 is in force")
    await expect(page.get_by_text("A sweep of stored items starts")).to_be_visible()
    text = (await platform.get("/v1/policy"))["text"]
    assert all(kept in text for kept in ("zorblax", "flurb", "daily_cap: 9", "reject: 0.7"))
    tabs.forgive(422)
    tabs.forgive(409)


async def test_a_new_deadline_does_not_enforce_an_earlier_change_and_old_versions_can_be_reached(platform, staff):
    item = await platform.submit(caption="Loving the zorblax challenge", media=None)
    await apply(platform, TERM, older_items="keep")
    assert (await apply(platform, TERM + "queues: {deadlines: {B: {minutes: 60}}}"))["older_items"] == "keep"
    await platform.skip(minutes=2)
    assert (await platform.swept(item))["state"] == "active"
    assert (await apply(platform, TERM + "preset: kids"))["older_items"] == "enforce"

    copies = "SELECT n, text, older_items, '', created_by, created_at FROM policies, generate_series(4, 22) n"
    columns = "version, text, older_items, note, created_by, created_at"
    await platform.sql(f"INSERT INTO policies ({columns}) {copies} WHERE version = 3")
    admin = await staff.visitor("ada")
    first = await admin.read("/dashboard/policy")
    second = await admin.read("/dashboard/policy?cursor=" + first.split("cursor=")[1].split('"')[0])
    assert ['?version=1"' in page for page in (first, second)] == [False, True]
