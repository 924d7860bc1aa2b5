"""axe on every page. The `tabs` fixture also fails a test if the console shows an error."""

import pytest

from reelgate.domain.enums import Category
from tests.api.dashboard.browsing import LAPTOP, PHONE, faults, press
from tests.api.dashboard.staff import case_path, notice_path
from tests.support.drawing import clip
from tests.support.injection import ZONE, explicit, seen, uncertain

PLAIN_PAGES = (
    "overview",
    "search",
    "try",
    "bulk",
    "policy",
    "banks/ban",
    "webhooks",
    "people",
    "keys",
    "account",
    "sign-in",
    "scores",
)


@pytest.mark.parametrize(
    ("scheme", "viewport"),
    [
        pytest.param("light", LAPTOP, id="light-laptop"),
        pytest.param("dark", PHONE, id="dark-phone", marks=pytest.mark.slow),
        pytest.param("dark", LAPTOP, id="dark-laptop", marks=pytest.mark.slow),
        pytest.param("light", PHONE, id="light-phone", marks=pytest.mark.slow),
    ],
)
async def test_axe_finds_nothing_and_no_page_is_too_wide(platform, tabs, tmp_path, scheme, viewport):
    finding = seen(Category.SEXUAL, 0.75, box=ZONE, seconds=(0.2, 0.6))
    source = clip(tmp_path / "a.mp4", 1, size=(96, 160))
    video = await platform.submit(finding, media=source, caption="Ask ada@example.com", creator_id="long" * 50)
    appealed = await platform.appeal(await platform.decide(await platform.submit(uncertain()), "remove"))
    rejected = await platform.submit(explicit())
    report = {"reporter_id": "ann", "reason": "spam", "message": "Posts adverts"}
    await platform.call("app", "POST", f"/v1/creators/{video['creator_id']}/reports", report)
    await platform.sql("UPDATE webhook_deliveries SET status = 'failed' WHERE item_id = $1", video["id"])

    page = await tabs.open("ada", case_path(video), color_scheme=scheme, viewport=viewport)
    found = []
    for keys in (["j"], ["r"], ["Escape", "b"]):
        await press(page, *keys)
        found += await faults(page)
    for path in (
        "/dashboard?queue=B",
        "/dashboard?queue=B&view=grid",
        "/dashboard/account-cases",
        f"/dashboard/creator?id={video['creator_id']}",
        case_path(appealed),
        f"/dashboard/items/{video['id']}",
        *(f"/dashboard/{name}" for name in PLAIN_PAGES),
        notice_path(rejected),
        "/content-policy",
    ):
        assert (await page.goto(path)).ok
        found += await faults(page)
    assert found == []
