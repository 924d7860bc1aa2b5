"""Setting aside a person's last decision."""

import asyncpg
import pytest

from reelgate.domain.enums import Category
from tests.support.client import jpeg, ok
from tests.support.injection import explicit, typed, uncertain


async def test_a_reversed_removal_leaves_no_strike_ban_or_notice_and_spends_no_appeal(platform):
    picture = jpeg()
    reported = await platform.report(await platform.submit(media=picture), "ann", reason="sexual_content")
    reported = await platform.report(reported, "bo", reason="spam")
    await platform.decide(reported, "remove")
    copy = await platform.submit(media=picture)
    ok(await platform.try_reversal(reported))
    item = await platform.settled(reported)
    assert (item["state"], item["notice"], item["case"]["due_at"]) == ("active", None, reported["case"]["due_at"])
    assert await platform.concerns(item) == [("sexual", "B"), ("spam", "C")]
    assert (await platform.creator(item))["policy_strikes"] == 0
    assert (copy["state"], (await platform.item(copy))["state"]) == ("rejected", "active")
    assert not await platform.sql("SELECT 1 FROM reports WHERE upheld IS NOT NULL")
    assert (await platform.appeal(await platform.decide(item, "remove")))["case"]["queue"] == "appeal"


async def test_a_reversed_approval_hides_the_item_at_once_and_brings_back_its_automatic_strike(platform):
    item = await platform.decide(await platform.submit(explicit()), "approve")
    assert ok(await platform.try_reversal(item))["state"] == "removed"
    creator = await platform.creator(item)
    assert (creator["policy_strikes"], creator["confirmed_strikes"]) == (1, 0)
    assert await platform.concerns(await platform.settled(item)) == [("sexual", "A")]


async def test_a_moderator_reverses_only_their_own_decision_within_five_minutes(platform):
    item = await platform.submit(typed(Category.HATE), media=None)
    assert (await platform.try_reversal(item)).status_code == 409
    first = ok(await platform.try_decision(item, "remove", category="hate"))["decision_id"]
    assert (await platform.try_reversal(item, "other moderator")).status_code == 403
    assert (await platform.try_reversal(item, reason=" ")).status_code == 422
    ok(await platform.try_reversal(item, decision_id=first))
    await platform.decide(item, "approve")
    assert (await platform.try_reversal(item, "senior", decision_id=first)).status_code == 409
    await platform.skip(minutes=6)
    assert (await platform.try_reversal(item)).status_code == 403
    ok(await platform.try_reversal(item, "senior"))


@pytest.mark.parametrize("action", ["remove", "escalate"])
async def test_only_a_senior_reverses_a_child_safety_decision(platform, action):
    item = await platform.decide(await platform.submit(uncertain()), action, category="minor_safety")
    assert (await platform.try_reversal(item)).status_code == 403
    item = ok(await platform.try_reversal(item, "senior"))
    assert (item["state"], item["legal_hold"], await platform.concerns(item)) == (
        "pending_approval",
        False,
        [("sexual", "B")],
    )


async def test_reversing_an_appeals_result_reopens_the_appeal(platform):
    item = await platform.appeal(await platform.decide(await platform.submit(uncertain()), "remove"))
    await platform.decide(item, "approve", "senior")
    item = ok(await platform.try_reversal(item, "other senior"))
    assert (item["state"], item["case"]["queue"], item["appeal"]["won"]) == ("removed", "appeal", None)
    assert (await platform.creator(item))["confirmed_strikes"] == 1


async def test_the_database_refuses_to_change_a_fact(platform):
    await platform.submit(typed(Category.HATE), media=None)
    for statement in ("DELETE FROM facts", """UPDATE facts SET fact = fact || '{"category": "spam"}'"""):
        with pytest.raises(asyncpg.RaiseError, match="only added"):
            await platform.sql(statement)
