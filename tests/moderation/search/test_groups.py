"""What a queue's rows show, and which cases are grouped."""

from reelgate.domain.enums import Category
from reelgate.domain.findings import Source
from reelgate.moderation.review.groups import first_alike_text
from tests.support.client import jpeg
from tests.support.drawing import photo
from tests.support.injection import seen, typed, uncertain

OFFER = "Win a free phone today, message our team to claim prize number {}"


async def groups(platform, by: str, who: str = "moderator") -> list[list[str]]:
    return [group["case_ids"] for group in (await platform.get("/v1/cases/groups", who, by=by))["items"]]


def cases(*items) -> list[str]:
    return [item["case"]["id"] for item in items]


async def test_cases_are_grouped_by_text_media_and_creator_but_never_for_child_safety(platform):
    picture = photo((320, 240), seed=1)
    one = await platform.submit(uncertain(), media=jpeg(picture), caption=OFFER.format(1), creator_id="ana")
    two = await platform.submit(uncertain(), caption=OFFER.format(22).upper() + "!!")
    three = await platform.submit(uncertain(), media=jpeg(picture.resize((300, 225)), 60), caption="A quiet morning")
    four = await platform.submit(typed(Category.MISLEADING), media=None, caption="Hi", creator_id="ana")
    await platform.submit(typed(Category.MISLEADING), media=None, caption="Hi")
    child = await platform.submit(uncertain(), media=jpeg(picture), caption=OFFER.format(3), creator_id="ana")
    await platform.report(child, "ann", reason="minor_safety")
    for who in ("moderator", "senior", "admin"):
        assert await groups(platform, "text", who) == [cases(one, two)]
        assert await groups(platform, "media", who) == [cases(one, three)]
        assert await groups(platform, "creator", who) == [cases(one, four)]
        assert (await platform.get("/v1/cases/groups", who))["compared"] == 5


def test_words_on_screen_are_compared_where_few_were_typed():
    texts = [("", OFFER.format(1)), ("A quiet morning at the harbour", ""), ("wow", OFFER.format(2)), ("", "")]
    assert first_alike_text([*texts, ("", "")]) == [0, 1, 0, 3, 4]


async def test_a_card_shows_the_flagged_words_and_a_thumbnail_except_for_child_safety(platform):
    caption = "Calm words. " * 40 + "A miracle cure"
    claim = seen(Category.MISLEADING, 0.99, asset="caption", source=Source.TYPED, strong=True, span=(482, 489))
    item = await platform.submit(claim, caption=caption)
    card = await platform.get(f"/v1/cases/{item['case']['id']}", "moderator")
    assert (card["media_kind"], card["queue_name"]) == ("image", "Standard")
    assert card["snippet"].startswith("…") and card["snippet"].endswith("A miracle cure")
    assert (await platform.http.get(card["thumbnail_url"])).headers["content-type"].startswith("image/")

    await platform.report(item, "ann", reason="minor_safety")
    assert (await platform.http.get(card["thumbnail_url"])).status_code == 403
    for who in ("senior", "admin"):
        (card,) = (await platform.get("/v1/cases", who))["items"]
        assert (card["snippet"], card["thumbnail_url"]) == (None, None)
