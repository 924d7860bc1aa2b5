"""The periods for originals, transcripts and reports."""

import io
import json

import pytest
from PIL import ExifTags, Image

from tests.moderation.team.steps import export
from tests.support.client import jpeg, ok
from tests.support.injection import uncertain

POLICY = "retention: {original_days: 10, transcript_days: 10, report_days: 10, rejected_media_days: 30}"


def stored(platform, item) -> list[str]:
    return [key.split("/", 2)[2] for key, _ in platform.services.media.list(f"items/{item['id']}/")]


def turned_photo() -> bytes:
    """Its copy has other bytes, as it loses the metadata."""
    exif, out = Image.Exif(), io.BytesIO()
    exif[ExifTags.Base.Orientation], exif[ExifTags.Base.Artist] = 6, "Ana"
    Image.open(io.BytesIO(jpeg())).save(out, "JPEG", exif=exif)
    return out.getvalue()


async def test_an_original_goes_when_nothing_needs_it_and_the_item_can_still_be_blurred(platform):
    plain, held, waiting = (
        await platform.submit(media=turned_photo()),
        await platform.submit(media=turned_photo()),
        await platform.submit(uncertain(), media=turned_photo()),
    )
    gated = await platform.submit(media=turned_photo())
    ok(await platform.call("senior", "PUT", f"/v1/items/{held['id']}/legal-hold", {"held": True, "reason": "Court"}))
    ok(await platform.call("moderator", "POST", f"/v1/items/{gated['id']}/age-gates", {}))

    async def originals(days: int) -> list[bool]:
        await platform.skip(days=days, reconcile=True)
        return ["original/media" in stored(platform, item) for item in (plain, held, waiting, gated)]

    assert await originals(11) == [True] * 4
    await platform.apply_policy(POLICY)
    assert await originals(1) == [False, True, True, True]
    assert await originals(20) == [False, True, True, False]

    link = (await platform.item(plain))["media"]["media"]["links"]["public"]
    before = (await platform.http.get(link)).content
    assert before in (await export(platform, plain["creator_id"])).values()
    reported = await platform.report(plain, "bo")
    assert "failed" not in reported["checks"].values()
    blurred = await platform.decide(
        reported, "blur_and_publish", zones=[{"box": {"x": 0, "y": 0, "width": 0.5, "height": 0.5}}]
    )
    after = await platform.http.get(blurred["media"]["media"]["links"]["public"])
    assert (blurred["state"], after.status_code, after.content != before) == ("active", 200, True)


async def test_a_copy_that_equals_its_original_is_not_stored_and_keeps_the_original(platform):
    first = await platform.submit()
    clean = (await platform.http.get(first["media"]["media"]["links"]["public"])).content
    item = await platform.decide(await platform.submit(uncertain(), media=clean), "approve")
    folder = platform.services.settings.media_dir / "items" / item["id"]
    assert [path.name for path in folder.rglob("*") if path.is_file() and path.read_bytes() == clean] == ["media"]
    await platform.apply_policy(POLICY)
    await platform.skip(days=40, reconcile=True)
    assert (await platform.http.get((await platform.item(item))["media"]["media"]["links"]["public"])).content == clean


async def test_a_report_loses_its_reporter_once_it_can_no_longer_be_contested(platform):
    await platform.apply_policy(POLICY)
    await platform.decide(await platform.report(await platform.submit(media=None, caption="Hello"), "bo"), "approve")
    await platform.report(await platform.submit(media=None, caption="Good day"), "cy")
    for days, left in ((20, ["bo", "cy"]), (15, ["cy"])):
        await platform.skip(days=days, reconcile=True)
        assert [
            row[0] for row in await platform.sql("SELECT reporter_id FROM reports WHERE reporter_id <> id ORDER BY 1")
        ] == left


@pytest.mark.parametrize("settings", [{"sweep_delay_seconds": 0}])
async def test_a_transcript_goes_unless_a_blur_rests_on_it(platform):
    ordinary, number = await platform.submit(), await platform.submit()
    for item, text in ((ordinary, "The lantern festival"), (number, "Call me on 415 555 0134 tonight")):
        passage = {
            "asset": "media",
            "source": "ocr",
            "text": text,
            "box": {"x": 0, "y": 0, "width": 0.5, "height": 0.2},
        }
        await platform.sql(
            "UPDATE scans SET scan = jsonb_set(scan, '{passages}', $2::text::jsonb) WHERE item_id = $1",
            item["id"],
            json.dumps([passage]),
        )
        await platform.edit(item, "The words are read again")
    await platform.apply_policy(POLICY)
    assert "blurred" in (await platform.swept(number))["restrictions"]
    assert len((await platform.get("/v1/items", q="lantern"))["items"]) == 1
    await platform.skip(days=40, reconcile=True)
    assert (await platform.get("/v1/items", q="lantern"))["items"] == []
    assert "lantern" not in str(await platform.sql("SELECT scan::text FROM scans"))
    assert "blurred" in (await platform.edit(number, "And once more"))["restrictions"]
