import asyncio
import io
from io import BytesIO
from zipfile import ZipFile

import pytest
from PIL import Image

from reelgate.domain.findings import Scan
from reelgate.scanning import tasks
from tests.support.client import jpeg, ok
from tests.support.drawing import clip, photo
from tests.support.injection import uncertain

FORM = {"Content-Type": "multipart/form-data; boundary=edge"}
HEAD = (
    b'--edge\r\nContent-Disposition: form-data; name="creator_id"\r\n\r\nada\r\n'
    b'--edge\r\nContent-Disposition: form-data; name="media"; filename="%s"\r\n\r\n'
)


def problem(response):
    assert response.headers["Content-Type"] == "application/problem+json"
    assert response.json()["status"] == response.status_code
    return response.status_code, response.json()["detail"].lower()


async def nothing_is_kept(platform):
    files = [path for path in platform.services.settings.media_dir.rglob("*") if path.is_file()]
    return not files and not (await platform.get("/v1/items"))["items"]


async def test_wait_answers_with_the_first_verdict(platform):
    answer = await platform.post(jpeg(), wait=60, caption="Sunday")
    item = ok(answer)
    assert (answer.headers["Location"], item["outcome"]) == (f"/v1/items/{item['id']}", "publish")
    with platform.signals_lost():
        assert ok(await platform.post(jpeg(), wait=0.1))["outcome"] is None


async def test_bad_files_are_refused_with_their_cause_and_nothing_is_kept(platform, tmp_path):
    movie = clip(tmp_path / "clip.mp4", seconds=1).read_bytes()
    tiff = io.BytesIO()
    photo().save(tiff, "TIFF")
    for content, status, word in (
        (b"", 422, "empty"),
        (tiff.getvalue(), 415, "format"),
        (b"#EXTM3U\n#EXTINF:10,\nother.mp4\n", 415, "playlist"),
        (movie[: len(movie) // 2], 422, "cut short"),
        (jpeg()[:1500], 422, "cut short"),
    ):
        code, detail = problem(await platform.post(content))
        assert (code, word in detail) == (status, True), detail
    assert await nothing_is_kept(platform)


async def test_upload_is_cut_off_at_the_size_limit_without_being_read_to_its_end(platform):
    megabytes_read = 0

    async def endless():
        nonlocal megabytes_read
        yield HEAD % b"big.jpg" + jpeg()
        while True:
            megabytes_read += 1
            yield bytes(2**20)

    code, detail = problem(await platform.call("app", "POST", "/v1/items", content=endless(), headers=FORM))
    assert (code, "10 mb" in detail, megabytes_read) == (413, True, 10)
    assert await nothing_is_kept(platform)


async def test_bad_requests_name_their_field(platform):
    for fields, word in (
        ({"creator_id": None, "caption": "Hi"}, "creator_id"),
        ({"captoin": "Hi"}, "captoin"),
        ({"caption": "Hi", "level": "safe"}, "level"),
        ({"caption": "Hi", "surface": "story"}, "surface"),
        ({"caption": "x" * 50_001}, "caption"),
        ({"caption": "Hi", "sponsored": True, "campaign_end": "2030-01-01T00:00:00"}, "campaign_end"),
        ({}, "empty"),
    ):
        code, detail = problem(await platform.post(**fields))
        assert (code, word in detail) == (422, True), detail
    assert problem(await platform.post(caption="x" * 3_000_000))[0] == 413
    unfinished = await platform.call("app", "POST", "/v1/items", content=HEAD % b"a.jpg" + jpeg(), headers=FORM)
    assert "cut short" in problem(unfinished)[1]
    assert await nothing_is_kept(platform)


async def test_file_found_broken_in_the_scan_is_rejected_with_the_cause_and_no_strike(platform, monkeypatch):
    call = platform.scanner.call

    def broken(function, *args, **options):
        found = Scan(invalid="The video is damaged at 3 s.")
        return found if function is tasks.scan_files else call(function, *args, **options)

    monkeypatch.setattr(platform.scanner, "call", broken)
    item = await platform.submit()
    assert (item["state"], "damaged at 3 s" in item["notice"]["message"]) == ("rejected", True)
    assert (await platform.creator(item))["policy_strikes"] == 0


async def test_file_name_never_becomes_a_path_and_odd_text_comes_back_as_text(platform, tmp_path):
    body = HEAD % b"../../escaped.html" + jpeg() + b"\r\n--edge--\r\n"
    item = await platform.settled(ok(await platform.call("app", "POST", "/v1/items", content=body, headers=FORM)))
    assert item["media"]["media"]["info"]["content_type"] == "image/jpeg"
    assert not list(tmp_path.parent.rglob("escaped*"))
    caption = "<script>{{ 7*7 }}</script>'; DROP TABLE items;--\r\n\u202e=CMD()\x00"
    item = await platform.submit(media=None, caption=caption, creator_id="a/b ?%")
    assert item["caption"] == caption.replace("\x00", "\u200b")
    assert (await platform.get("/v1/creators/a%2Fb%20%3F%25"))["user_id"] == "a/b ?%"


async def test_a_creator_whose_id_ends_in_export_is_not_taken_for_another(platform):
    for creator in ("ann", "ann/export"):
        await platform.submit(media=None, caption=f"Posted by {creator}.", creator_id=creator)
    for who in ("app", "moderator"):
        assert ok(await platform.call(who, "GET", "/v1/creators/ann%2Fexport"))["user_id"] == "ann/export"
    response = await platform.call("app", "GET", "/v1/creators/ann%2Fexport/export")
    with ZipFile(BytesIO(response.content)) as export:
        (post,) = (name for name in export.namelist() if name.endswith("item.json"))
        assert b"Posted by ann/export." in export.read(post)


async def test_one_key_makes_one_item_however_the_repeats_overlap(platform):
    picture, key = jpeg(), {"Idempotency-Key": "upload-1"}
    answers = await asyncio.gather(*(platform.post(picture, headers=key, creator_id="ada") for _ in range(4)))
    assert len({ok(answer)["id"] for answer in answers}) == 1
    assert len(list(platform.services.settings.media_dir.rglob("original*"))) == 1
    for other in (platform.post(jpeg(), headers=key, creator_id="ada"), platform.post(picture, headers=key)):
        assert problem(await other)[0] == 409


async def test_repeated_decision_and_appeal_get_their_first_answer(platform):
    item, key = await platform.submit(uncertain()), {"Idempotency-Key": "once"}
    removal = {"action": "remove", "category": "spam", "reason": "Spam"}
    for who, path, body in (
        ("moderator", f"/v1/cases/{item['case']['id']}/decision", removal),
        ("app", f"/v1/items/{item['id']}/appeal", {"message": "Please"}),
    ):
        codes = [(await platform.call(who, "POST", path, body, headers)).status_code for headers in (key, key, None)]
        assert codes[0] == codes[1] < 300
        assert codes[2] == 409


@pytest.mark.parametrize(
    ("settings", "creators", "codes"),
    [
        ({"max_uploads_per_creator_minute": 2}, "aaab", [201, 201, 429, 201]),
        ({"max_backlog": 3}, "aabcd", [201, 429, 201, 201, 429]),
    ],
)
async def test_past_a_creators_rate_or_share_or_the_backlog_uploads_get_429(platform, creators, codes):
    with platform.signals_lost():
        answers = [await platform.post(caption="Hi", wait=0, creator_id=name) for name in creators]
    assert [answer.status_code for answer in answers] == codes
    assert all(0 < int(answer.headers["Retry-After"]) <= 61 for answer in answers if answer.status_code == 429)


async def test_viewers_copy_has_no_position(platform):
    exif, out = Image.Exif(), io.BytesIO()
    exif.get_ifd(0x8825)[2] = (51.0, 30.0, 0.0)
    photo().save(out, "JPEG", exif=exif)
    assert Image.open(out).getexif().get_ifd(0x8825)
    item = await platform.submit(media=out.getvalue())
    links = item["media"]["media"]["links"]
    assert set(links) == {"public", "preview", "thumbnail"}
    for link in links.values():
        assert not Image.open(io.BytesIO((await platform.http.get(link)).content)).getexif().get_ifd(0x8825)
