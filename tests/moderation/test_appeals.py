import asyncio

from reelgate.domain.enums import Category
from tests.support.client import jpeg, ok
from tests.support.drawing import photo
from tests.support.injection import explicit, racy, typed, uncertain


async def ban_bank(platform):
    return (await platform.get("/v1/banks/ban/entries"))["items"]


async def test_won_appeal_undoes_the_state_the_strike_the_ban_and_the_rejections_it_led_to(platform):
    picture = photo(seed=1)
    item = await platform.report(await platform.submit(media=jpeg(picture)), "ann", reason="sexual_content")
    item = await platform.decide(item, "remove", "senior")
    assert (item["state"], len(await ban_bank(platform))) == ("removed", 1)
    copy = await platform.submit(media=jpeg(picture.resize((400, 300)), quality=60))
    assert (copy["state"], (await platform.creator(copy))["policy_strikes"]) == ("rejected", 0)
    confirmed = await platform.decide(await platform.submit(media=jpeg(picture, quality=60)), "remove")

    item = await platform.appeal(item)
    for who in ("moderator", "senior"):
        assert (await platform.try_decision(item, "approve", who)).status_code == 403
    item = await platform.decide(item, "approve", "other senior")
    assert (item["state"], item["notice"]["kind"], item["appeal"]["won"]) == ("active", "restored", True)
    assert await ban_bank(platform) == []
    for restored in (item, copy):
        assert await platform.is_visible(restored, "feed")
        assert (await platform.creator(restored))["standing"] == "good"
    assert (await platform.item(confirmed))["state"] == "rejected"
    assert (await platform.creator(confirmed))["policy_strikes"] == 1


async def test_won_appeal_ends_the_restriction_that_its_strike_caused(platform):
    items = [await platform.submit(typed(Category.HATE), media=None, creator_id="max") for _ in range(3)]
    for item in items:
        await platform.decide(item, "remove", category="hate")
    assert (await platform.creator(item))["standing"] == "restricted"
    await platform.decide(await platform.appeal(items[0]), "approve", "senior")
    assert (await platform.creator(item))["standing"] == "warned"
    assert (await platform.submit(creator_id="max"))["state"] == "active"


async def test_lost_appeal_is_final(platform):
    item = await platform.submit(explicit())
    answers = await asyncio.gather(platform.try_appeal(item), platform.try_appeal(item))
    assert sorted(answer.status_code for answer in answers) == [201, 409]
    item = await platform.decide(item, "remove", "senior")
    assert (item["state"], item["notice"]["kind"], item["notice"]["can_appeal"]) == ("rejected", "appeal_denied", False)
    assert (await platform.creator(item))["confirmed_strikes"] == 1
    assert (await platform.try_appeal(item)).status_code == 409


async def test_lost_appeal_against_an_age_gate_leaves_the_item_up(platform):
    item = await platform.decide(await platform.appeal(await platform.submit(racy(0.6))), "remove", "senior")
    assert (item["state"], item["level"]) == ("active", "sexualized")
    assert (await platform.creator(item))["policy_strikes"] == 0


async def test_item_published_with_no_limits_has_nothing_to_appeal(platform):
    assert (await platform.try_appeal(await platform.submit())).status_code == 409


async def test_removal_for_the_caption_does_not_ban_the_picture(platform):
    picture = jpeg()
    item = await platform.submit(typed(Category.HARASSMENT), media=picture)
    await platform.decide(item, "remove", category="harassment")
    assert await ban_bank(platform) == []
    assert (await platform.submit(media=picture))["state"] == "active"


async def test_machines_rejection_alone_bans_nothing(platform):
    await platform.submit(explicit())
    assert await ban_bank(platform) == []


async def test_only_the_offending_file_is_banned(platform):
    picture, sticker = jpeg(), jpeg()
    platform.scanner.findings["With a sticker"] = [uncertain().model_copy(update={"asset": "overlays.0"})]
    files, fields = {"media": picture, "overlays": sticker}, {"creator_id": "max", "caption": "With a sticker"}
    item = await platform.settled(ok(await platform.call("app", "POST", "/v1/items", data=fields, files=files)))
    await platform.decide(item, "remove")
    assert [(await platform.submit(media=one))["state"] for one in (picture, sticker)] == ["active", "rejected"]
