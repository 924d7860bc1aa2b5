from datetime import timedelta

from tests.support.injection import uncertain


def link_of(item, kind="public"):
    return item["media"]["media"]["links"][kind]


async def test_link_serves_ranges_and_nothing_that_a_browser_would_run(platform):
    link = link_of(await platform.submit())
    whole = await platform.http.get(link)
    size = len(whole.content)
    assert (whole.headers["Content-Type"], whole.headers["X-Content-Type-Options"]) == ("image/jpeg", "nosniff")
    assert "sandbox" in whole.headers["Content-Security-Policy"]
    for asked, start, end in (("0-9", 0, 10), ("100-", 100, size), ("-5", size - 5, size), ("9-99999999", 9, size)):
        part = await platform.http.get(link, headers={"Range": f"bytes={asked}"})
        assert (part.status_code, part.content) == (206, whole.content[start:end])
        assert part.headers["Content-Range"] == f"bytes {start}-{end - 1}/{size}"
    assert (await platform.http.get(link, headers={"Range": f"bytes={size}-"})).status_code == 416
    assert (await platform.http.head(link)).headers["Content-Length"] == str(size)


async def test_link_cannot_be_bent_to_anything_else_or_outlived(platform):
    item, other = await platform.submit(), await platform.submit()
    link = link_of(item)
    for forged in (
        link.replace(item["id"], other["id"]),
        link.replace("/public?", "/review?"),
        link.replace("expires=", "expires=9"),
        link + "&holder=senior",
        link[:-1],
        link.partition("?")[0],
    ):
        assert (await platform.http.get(forged)).status_code == 403
    platform.services.clock.skipped += timedelta(hours=71)
    assert (await platform.http.get(link)).status_code == 200
    platform.services.clock.skipped += timedelta(hours=2)
    assert (await platform.http.get(link)).status_code == 403


async def test_link_from_before_a_removal_stays_dead_after_a_restoration(platform):
    item = await platform.submit()
    removed = await platform.decide(await platform.report(item, "ann"), "remove")
    restored = await platform.decide(await platform.appeal(removed), "approve", "senior")
    assert [(await platform.http.get(link_of(one))).status_code for one in (item, restored)] == [403, 200]


async def test_held_media_is_linked_for_staff_alone_and_each_view_is_audited(platform):
    item = await platform.submit(uncertain())
    assert item["media"]["media"]["links"] == {}
    link = link_of(await platform.item(item, "moderator"), "review")
    for headers in ({}, {"Range": "bytes=0-9"}, {"Range": "bytes=10-"}, {}):
        assert (await platform.http.get(link, headers=headers)).headers["Cache-Control"] == "private, no-store"
    assert [row["actor"] for row in await platform.history(item, "media_revealed")] == ["moderator"] * 2
