"""Mute and publish, from the review page in Chromium to the sound that viewers get."""

import numpy as np
from playwright.async_api import expect

from reelgate.domain.enums import Category
from reelgate.domain.findings import Kind, Source
from reelgate.media.decode.audio import RATE, windows
from tests.api.dashboard.browsing import press, press_and_load
from tests.api.dashboard.staff import case_path
from tests.support.drawing import SOUND_RATE, panning, video
from tests.support.injection import seen, uncertain

NUMBER = seen(Category.PII, 0.95, kind=Kind.PHONE, source=Source.SPEECH, seconds=(1, 2))


def reel(folder) -> bytes:
    tone = 0.3 * np.sin(np.arange(6 * SOUND_RATE) * 0.2)
    return video(folder / "reel.mp4", panning((160, 120), 30), rate=5, sound=tone).read_bytes()


async def submit_spoken_number(platform, folder, *others):
    # The scan of the sound is given no caption, by which findings are injected.
    platform.scanner.findings[""] = [NUMBER]
    return await platform.submit(NUMBER, *others, media=reel(folder))


async def silent_seconds(platform, item, folder) -> list[int]:
    link = (await platform.settled(item))["media"]["media"]["links"]["public"]
    (path := folder / "public").write_bytes((await platform.http.get(link)).content)
    [window] = windows(path, 0, 60)
    return [at for at in range(6) if window.channels[0, at * RATE : (at + 1) * RATE].std() < 0.002]


async def test_a_moderator_is_warned_of_a_spoken_number_and_mutes_it_and_more(platform, tabs, tmp_path):
    item = await submit_spoken_number(platform, tmp_path)
    page = await tabs.open("mo", case_path(item))
    await expect(page.locator("#if-approved.warn")).to_contain_text("the personal data in the sound is not muted")
    await press(page, "t")
    await page.get_by_label("Also from").fill("4")
    await page.locator("[name=mute_to]").fill("5")
    await press_and_load(page, "Enter")
    assert await silent_seconds(platform, item, tmp_path) == [1, 4]
    assert (await platform.item(item))["notice"]["kind"] == "muted"


async def test_blur_and_publish_mutes_a_spoken_number_too(platform, tabs, tmp_path):
    item = await submit_spoken_number(platform, tmp_path, uncertain())
    page = await tabs.open("mo", case_path(item))
    await press(page, "b")
    async with page.expect_navigation():
        await page.get_by_role("button", name="Blur and publish").click()
    assert await silent_seconds(platform, item, tmp_path) == [1]
    assert (await platform.item(item))["restrictions"] == ["blurred", "muted"]
