"""What a creator reads after a decision, and what the pages say happened."""

import re
from html import unescape

from reelgate.domain.enums import Category
from tests.api.dashboard.staff import case_path, notice_path
from tests.support.injection import typed


async def test_a_creator_reads_the_moderators_reason_alone_and_no_note_from_an_appeal(platform, staff):
    item = await platform.submit(typed(Category.MISLEADING), media=None)
    item = await platform.decide(item, "remove", category="misleading", reason="No tea cures colds")
    assert "No tea cures colds." in item["notice"]["message"] and "It appears" not in item["notice"]["message"]

    senior, note = await staff.visitor("sam"), "Legal is watching this account"
    item = await platform.appeal(item)
    await senior.submit(f"{case_path(item)}/decision", action="remove", category="spam", reason=note)
    page, item = await senior.read("/dashboard"), await platform.settled(item)
    assert "Removed: spam. This is a new decision" in page and "is upheld" not in page
    assert "looks like spam" in item["notice"]["message"]
    assert note not in f"{item} {await platform.events(item)} {await staff.stranger().read(notice_path(item))}"
    assert note in await senior.read(f"/dashboard/items/{item['id']}")


async def test_a_reported_item_is_not_called_removed_and_child_safety_has_one_name(platform, staff):
    item = await platform.report(await platform.submit(media=None, caption="Hello"), "ann", reason="minor_safety")
    senior = await staff.visitor("sam")
    for path in (case_path(item), f"/dashboard/items/{item['id']}"):
        page = await senior.read(path)
        assert "A person removed it" not in page and "Hidden after a report" in page
        assert "minor safety" not in page.lower()
        assert not re.search(r"\d{4}-\d\d-\d\dT\d\d", re.sub("<.*?>", "", page, flags=re.S))


async def test_undo_search_and_the_appeals_tile_keep_their_place(platform, staff):
    item = await platform.submit(typed(Category.MISLEADING), media=None, external_id="tea")
    senior = await staff.visitor("sam")
    await senior.submit(f"{case_path(item)}/decision?queue=B&category=misleading", action="approve")
    undo = re.search(r'action="([^"]*/undo[^"]*)"', await senior.read("/dashboard"))[1]
    assert "category=misleading" in (await senior.submit(unescape(undo))).headers["location"]

    for short in (item["id"][-8:], f"…{item['id'][-8:]}"):
        assert f"/dashboard/items/{item['id']}" in await senior.read(f"/dashboard/search?q={short}")
    words = re.search(r'href="([^"]*)">Search the words', await senior.read("/dashboard/search?q=tea&surface=reel"))
    assert "surface=reel" in words[1]

    appealed = await platform.appeal(await platform.decide(item, "remove"))
    assert case_path(appealed) in await senior.read("/dashboard?queue=appeal&view=text")
