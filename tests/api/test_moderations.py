"""`POST /v1/moderations`, through OpenAI's own client with its reply validation on."""

import base64
from contextlib import closing

import openai
import pytest

from api.moderations.screening import Screening
from reelgate.domain.enums import Check, CheckStatus, Outcome
from reelgate.domain.findings import Scan
from reelgate.domain.verdict import Verdict
from tests.api.dashboard.browsing import serving
from tests.support import drawing
from tests.support.client import jpeg
from tests.support.origin import Origin

THREAT = "I will kill you and your family tonight"


@pytest.fixture(scope="module")
def screening():
    with closing(Screening()) as screening:
        yield screening


@pytest.fixture
async def moderate(platform, screening):
    platform.app.state.runtime.screening = screening
    async with serving(platform.app) as url:
        options = {"api_key": platform.keys["app"], "max_retries": 0, "_strict_response_validation": True}
        async with openai.AsyncOpenAI(base_url=f"{url}/v1", **options) as client:
            yield client.moderations.create


def image(source: bytes | str) -> dict:
    url = source if isinstance(source, str) else f"data:image/jpeg;base64,{base64.b64encode(source).decode()}"
    return {"type": "image_url", "image_url": {"url": url}}


async def test_text_and_pictures_are_scored_and_nothing_is_stored(platform, moderate, tmp_path):
    [calm] = (await moderate(input="Morning at the harbour", model="omni-moderation-latest")).results
    threat, empty, email = (await moderate(input=[THREAT, "", "Write to ana@example.com"])).results
    assert [one.flagged for one in (calm, threat, empty, email)] == [False, True, False, False]
    assert threat.categories.violence and threat.category_scores.violence > 0.5 > threat.category_scores.sexual
    assert email.reelgate["outcome"] == "restrict"

    parts = [{"type": "text", "text": "My sister"}, image(jpeg(drawing.portrait()))]
    assert [one.flagged for one in (await moderate(input=parts)).results] == [False]
    await platform.apply_policy("nudity: {exposed_classes: [FACE_FEMALE, FACE_MALE]}")
    rows = "SELECT (SELECT count(*) FROM items) AS items, (SELECT count(*) FROM audit) AS audit"
    before = await platform.sql(rows)
    [face] = (await moderate(input=parts)).results
    applied = face.category_applied_input_types
    assert face.flagged and face.categories.sexual
    assert (applied.sexual, applied.hate, applied.violence_graphic) == (["text", "image"], ["text"], ["image"])
    assert await platform.sql(rows) == before and before[0]["items"] == 0
    assert not [path for path in (tmp_path / "media").rglob("*") if path.is_file()]


async def test_an_image_address_obeys_the_list_of_hosts(platform, moderate):
    with Origin() as origin:
        parts = [image(origin.serve(jpeg()))]
        with pytest.raises(openai.UnprocessableEntityError, match="REELGATE_MEDIA_URL_HOSTS"):
            await moderate(input=parts)
        assert origin.requests == []
        platform.services.settings.media_url_hosts = (origin.host,)
        assert (await moderate(input=parts)).results[0].category_applied_input_types.sexual == ["image"]


async def test_bad_input_gets_an_error_in_openais_shape(moderate, tmp_path):
    clip = drawing.clip(tmp_path / "clip.mp4", 0.2).read_bytes()
    for given, status, complaint in [
        ([], 422, "input"),
        ([{"type": "audio"}], 422, "input"),
        ([image("data:image/png;base64,???")], 422, "image 1: write a data URL"),
        ([image(jpeg()), image(b"plain words")], 415, "image 2: "),
        ([image(clip)], 415, "only pictures"),
        ([image(jpeg())] * 11, 422, "10 images"),
    ]:
        with pytest.raises(openai.APIStatusError) as raised:
            await moderate(input=given)
        assert (raised.value.status_code, raised.value.type) == (status, "invalid_request_error")
        assert complaint in raised.value.body["message"] and "/" not in raised.value.body["message"][:8]


async def test_a_check_that_failed_is_an_error_and_not_a_pass(moderate, screening, monkeypatch):
    async def failing(*_):
        return Scan(), Verdict(outcome=Outcome.HOLD, checks={Check.TEXT: CheckStatus.FAILED})

    monkeypatch.setattr(screening, "screen", failing)
    with pytest.raises(openai.InternalServerError, match="text check did not finish"):
        await moderate(input="Hello")


async def test_the_reply_says_what_no_model_read(moderate):
    pashto = "نن موږ بازار ته ځو چې مېوه واخلو"
    english = "We all walked along the river this morning, and then we had a long breakfast together."
    read, foreign, mixed, word = (await moderate(input=[english, pashto, f"{english} {pashto}", "zorble"])).results
    assert (read.reelgate["checks"]["text"], read.category_applied_input_types.violence) == ("done", ["text"])
    for unread in (foreign, mixed):
        assert unread.reelgate["checks"]["text"] == "unsupported_language"
        assert "ps" in unread.reelgate["check_notes"]["text"]
        assert unread.category_applied_input_types.violence == []
    assert (read.reelgate["unclassified_words"], word.reelgate["unclassified_words"]) == (0, 1)
