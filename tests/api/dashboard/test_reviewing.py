"""A moderator's work, in Chromium."""

import io
import re

import numpy as np
import pytest
from PIL import Image
from playwright.async_api import expect

from reelgate.domain.enums import Category
from reelgate.domain.findings import Kind, Passage, Source
from reelgate.store.tables.items import StoredScan
from tests.api.dashboard.browsing import press, press_and_load
from tests.api.dashboard.staff import PASSWORD, case_path, notice_path
from tests.support.client import eventually, jpeg, ok
from tests.support.drawing import SOUND_RATE, clip, photo, with_text
from tests.support.injection import ZONE, explicit, racy, seen, typed, uncertain

MARKUP = """<img src=x onerror="window.ran=1"></textarea></script><script>window.ran=1</script>{{ 7*7 }}'"&amp;"""


async def test_a_moderator_signs_in_and_clears_a_queue_by_keyboard_alone(platform, tabs):
    items = [await platform.submit(uncertain()) for _ in range(6)]
    page = await tabs.open(None, "/dashboard?queue=B")
    await expect(page.get_by_label("Name")).to_be_focused()
    await press(page, *"mo", "Tab", *"wrong", "Enter")
    await expect(page.get_by_role("alert")).to_have_text("The name or the password is wrong.")
    tabs.forgive(422)
    await press(page, "Control+a")
    await page.keyboard.type(PASSWORD)
    await press_and_load(page, "Enter")
    await expect(page.get_by_role("heading", level=1)).to_have_text("Queue B")

    await press_and_load(page, "n")
    for item, keys in zip(items, (["a"], ["s"], ["r", "8"], ["l", "2"], ["e", *"odd", "Enter"]), strict=False):
        assert case_path(item) in page.url
        await press_and_load(page, *keys)
    await press_and_load(page, "r", "w", *"Not here", "Control+Enter")
    await expect(page.get_by_role("status")).to_contain_text("Removed: sexual. No more cases")

    approved, skipped, spam, mild, escalated, removed = [await platform.settled(item) for item in items]
    assert (approved["state"], approved["level"], mild["state"], mild["level"]) == ("active", "safe", "active", "mild")
    assert (await platform.get(f"/v1/cases/{skipped['case']['id']}"))["claimed_by"] is None
    assert (spam["state"], spam["category"]) == ("rejected", "spam") and "looks like spam" in spam["notice"]["message"]
    assert escalated["case"]["escalated"]
    assert (await platform.history(escalated, "escalated"))[0]["detail"]["reason"] == "odd"
    assert removed["category"] == "sexual" and "Not here." in removed["notice"]["message"]


async def test_a_key_that_is_held_or_bounces_decides_one_case(platform, tabs):
    first, second = [await platform.submit(typed(Category.MISLEADING), media=None) for _ in range(2)]
    page = await tabs.open("mo", case_path(first))
    await page.clock.set_fixed_time(platform.services.clock())
    async with page.expect_navigation():
        await page.keyboard.down("a")
    await page.keyboard.up("a")
    await press(page, "a")
    assert await page.locator("[aria-busy]").count() == 0

    await page.clock.set_fixed_time(platform.services.clock().timestamp() + 60)
    await page.evaluate(
        "document.body.dispatchEvent(new KeyboardEvent('keydown', {key: 'a', repeat: true, bubbles: true}))"
    )
    assert await page.locator("[aria-busy]").count() == 0
    assert (await platform.settled(second))["case"]
    await press_and_load(page, "a")
    assert (await platform.settled(second))["state"] == "active"


async def test_a_video_stays_covered_until_asked_for_then_jumps_to_its_findings(platform, tabs, tmp_path):
    source = clip(tmp_path / "a.mp4", 5, size=(160, 96), sound=0.2 * np.sin(np.arange(5 * SOUND_RATE) * 0.2))
    findings = [seen(Category.SEXUAL, 0.75, kind=Kind.NUDITY, box=ZONE, seconds=at) for at in ((1.5, 2), (4, 4))]
    item = await platform.submit(*findings, media=source)
    async with platform.services.session() as session:
        stored = await session.get(StoredScan, item["id"])
        heard = Passage(asset="media", source=Source.SPEECH, text="Ring 020 7946 0958 today", seconds=(3, 4))
        phone = seen(Category.PII, 0.9, source=Source.SPEECH, passage=0, span=(5, 18))
        stored.scan = stored.scan.model_copy(update={"passages": [heard], "findings": [phone]})
        await session.commit()
    page = await tabs.open("mo", case_path(item))
    video, picture, box = page.locator("video"), page.locator(".picture"), page.locator(".box:visible")

    await expect(picture).to_have_css("filter", re.compile(r"blur\([1-9]\d.*grayscale\(1\)"))
    assert await video.evaluate("video => [video.muted, video.currentSrc]") == [True, ""]
    assert await platform.history(item, "media_revealed") == []

    await press(page, "j")
    await expect(box).to_have_text("Sexual 75%")
    assert await video.evaluate("video => video.currentTime") == pytest.approx(1.5, abs=0.02)
    frame, drawn = await page.locator(".frame").bounding_box(), await box.bounding_box()
    assert (drawn["x"] - frame["x"]) / frame["width"] == pytest.approx(ZONE.x, abs=0.01)
    assert drawn["height"] / frame["height"] == pytest.approx(ZONE.height, abs=0.01)
    assert [row["actor"] for row in await platform.history(item, "media_revealed")] == ["mo"]

    await press(page, "v", "Space")
    await expect(picture).to_have_css("filter", "blur(0px) grayscale(0)")
    await eventually(lambda: video.evaluate("video => video.currentTime > 2 && !video.muted"))
    await page.get_by_role("button", name="Sexual 75% at 0:04.0").click()
    await expect(page.locator("[data-position]")).to_have_text("0:04.0")
    await expect(page.locator(".passages mark")).to_have_text("020 7946 0958")
    await page.get_by_role("button", name="0:03.0").click()
    await expect(page.locator("[data-position]")).to_have_text("0:03.0")
    await expect(box).to_have_count(0)

    # Revealing was for that page only. A switch is kept.
    await page.reload()
    async with page.expect_response("**/preferences"):
        await press(page, "g")
    await page.reload()
    await expect(picture).to_have_css("filter", re.compile(r"blur\([1-9]\d.*grayscale\(0\)"))


async def test_zones_are_drawn_and_adjusted_and_viewers_get_what_the_preview_showed(platform, tabs):
    original = with_text(photo((400, 300)), "WORDS", at=(0.05, 0.82), height=24)
    item = await platform.submit(uncertain(), media=jpeg(original))
    page = await tabs.open("mo", case_path(item))
    await press(page, "v", "b", "ArrowRight", "Shift+ArrowDown")
    await expect(page.locator("img.media")).to_be_visible()
    area = await page.locator(".frame").bounding_box()
    await page.mouse.move(area["x"] + 0.04 * area["width"], area["y"] + 0.8 * area["height"])
    await page.mouse.down()
    await page.mouse.move(area["x"] + 0.3 * area["width"], area["y"] + 0.95 * area["height"], steps=3)
    await page.mouse.up()
    await press(page, "z", "Delete")
    await page.locator(".zones").evaluate("outlines => outlines.hidden = true")
    preview = Image.open(io.BytesIO(await page.locator(".frame").screenshot()))
    await press_and_load(page, "Enter")

    item = await platform.settled(item)
    adjusted, drawn = (zone["box"] for zone in (await platform.history(item, "decision"))[0]["detail"]["zones"])
    assert adjusted == pytest.approx({"x": 0.32, "y": 0.3, "width": 0.3, "height": 0.32})
    assert drawn == pytest.approx({"x": 0.04, "y": 0.8, "width": 0.26, "height": 0.15}, abs=0.01)
    published = Image.open(io.BytesIO((await platform.http.get(item["media"]["media"]["links"]["public"])).content))
    before, shown, after = (
        np.asarray(one.convert("L").resize((400, 300)).crop((20, 245, 110, 272)), float)
        for one in (original, preview, published)
    )
    assert np.abs(before - after).mean() > 40
    assert np.abs(shown - after).mean() < 15


async def test_a_creator_appeals_and_another_senior_overturns(platform, tabs):
    item = await platform.submit(explicit())
    first = await tabs.open("sam", case_path(item))
    await press_and_load(first, "r", "Enter")
    creator = await tabs.open(None, notice_path(await platform.settled(item)))
    await creator.get_by_label("Why should the decision change?").fill("It is a marble statue.")
    await creator.get_by_role("button", name="Send the appeal").click()
    await expect(creator.get_by_role("heading", name="We have your appeal")).to_be_visible()

    await first.goto(case_path(await platform.settled(item)))
    await expect(first.locator("#refusal")).to_contain_text("had no part in the first decision")
    await expect(first.get_by_role("button", name="Overturn")).to_have_count(0)
    second = await tabs.open("sue", "/dashboard")
    await press_and_load(second, "j", "Enter")
    await expect(second.locator(".pair")).to_contain_text(re.compile("Removed: sexual.*by sam.*marble statue", re.S))
    await press_and_load(second, "a")

    assert (await platform.settled(item))["state"] == "active"
    assert (await platform.creator(item))["policy_strikes"] == 0
    await creator.reload()
    await expect(creator.get_by_role("heading", name="Your appeal succeeded")).to_be_visible()
    assert not re.search(r"\b(sam|sue)\b", await creator.locator("main").inner_text())


async def test_markup_stays_text_wherever_a_person_can_write(platform, tabs):
    caption = f"🙂 {MARKUP} ada@example.com"
    document = {"kind": MARKUP, "reference": MARKUP, "issuer": MARKUP, "url": "javascript:window.ran=1"}
    fields = dict.fromkeys(("creator_id", "creator_role", "city", "external_id", "title", "declared_category"), MARKUP)
    item = await platform.submit(
        typed(Category.HATE),
        media=None,
        caption=caption,
        badges=[MARKUP],
        sponsored=True,
        documents=[document],
        **fields,
    )
    item = await platform.decide(item, "remove", reason=MARKUP)
    ok(await platform.call("app", "POST", f"/v1/items/{item['id']}/appeal", {"message": MARKUP}))
    item = await platform.settled(item)

    page = await tabs.open("sam", case_path(item))
    assert await page.locator(".subject .words").first.text_content() == caption
    await expect(page.locator("mark").last).to_have_text("ada@example.com")
    for path in (
        case_path(item),
        "/dashboard",
        f"/dashboard/items/{item['id']}",
        "/dashboard/search",
        notice_path(item),
    ):
        await page.goto(path)
        assert MARKUP in await page.locator("main").text_content(), path
        assert await page.locator("main :is(img, script, [href^=javascript])").count() == 0, path
        assert await page.evaluate("window.ran") is None


async def test_a_queue_keeps_itself_current_and_a_lost_race_says_so(platform, tabs):
    page = await tabs.open("mo", "/dashboard?queue=A")
    await expect(page.get_by_text("Nothing is waiting here")).to_be_visible()
    item = await platform.submit(explicit())
    await expect(page.locator("#count-A")).to_have_text("1")
    countdown = page.locator(".cases .countdown")
    await expect(countdown).to_have_text(re.compile(r"1[34] min \d\d s left"))
    await expect(countdown).not_to_have_text(await countdown.text_content())

    async with page.expect_response("**/claim?*"):
        await page.locator(".cases a").click()
    elsewhere = await tabs.staff.visitor("mo")
    await elsewhere.submit(f"{case_path(item)}/decision", action="approve")
    await press(page, "r", "Enter")
    await expect(page.locator(".refusal")).to_have_text("This case is already closed.")
    tabs.forgive(409)


async def test_concerns_are_answered_one_by_one_with_their_effect_shown_and_can_be_undone(platform, tabs):
    item = await platform.report(await platform.submit(racy(0.6)), "ann", reason="spam")
    item = await platform.report(item, "bo", reason="hate")
    page = await tabs.open("mo", case_path(item))
    spam = page.locator("#concerns li").nth(1)
    await expect(spam).to_contain_text("stays 18+")
    await expect(spam).to_contain_text("the hate report stays in queue B")
    await expect(page.locator("#if-removed")).to_have_text("is removed, gives a first strike")

    await press_and_load(page, "2")
    assert await platform.concerns(await platform.settled(item)) == [("hate", "B")]
    await press_and_load(page, "z")
    await expect(page.locator("#concerns li")).to_have_count(2)

    await platform.report(item, "cy", reason="violent_threat")
    await page.evaluate("sessionStorage.clear()")
    await press_and_load(page, "a")
    item = await platform.settled(item)
    assert (await platform.concerns(item), item["level"]) == ([("violence", "A")], "sexualized")
