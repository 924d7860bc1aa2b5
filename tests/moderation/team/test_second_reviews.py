"""Blind reviews and tests, and what else can happen to their items meanwhile."""

from tests.moderation.team.steps import answer, figures, share, take
from tests.support.client import ok
from tests.support.injection import uncertain


async def test_a_blind_review_hides_the_decision_and_changes_nothing(platform):
    await platform.apply_policy("queues: {second_review_rate: 1}")
    item = await platform.decide(await platform.submit(uncertain()), "remove")
    assert await take(platform, "moderator") is None
    assert await take(platform, await platform.add_key("vendor", queues=["C"])) is None
    review = await take(platform, "senior")
    assert [word for word in (item["id"], "remove", "reject", "moderator", "blind") if word in str(review)] == []
    assert (await take(platform, "senior"), await take(platform, "other moderator")) == (review, None)
    file = f"/v1/second-reviews/{review['id']}/media/media"
    assert [(await platform.call(who, "GET", file)).status_code for who in ("senior", "moderator")] == [200, 404]
    assert [row["actor"] for row in await platform.history(item, "media_revealed")] == ["senior"]

    assert [(await answer(platform, "senior", review, "approve")).status_code for _ in range(2)] == [204, 409]
    settlement = f"/v1/disagreements/{review['id']}/settlement", {"answer": "approve"}
    settlers = ("senior", "other senior", "admin")
    assert [(await platform.call(who, "POST", *settlement)).status_code for who in settlers] == [403, 204, 409]
    now = await platform.settled(item)
    assert (now["state"], now["sequence"]) == (item["state"], item["sequence"])
    assert share((await figures(platform))["moderator"]["disagreements_lost"]) == (1, 1)


async def test_a_test_goes_to_everyone_else_once_and_ends_when_its_item_changes(platform):
    async def marked():
        item = await platform.submit(uncertain())
        path = f"/v1/cases/{item['case']['id']}/test"
        assert (await platform.call("senior", "PUT", path, {})).status_code == 409
        await platform.decide(item, "approve")
        ok(await platform.call("senior", "PUT", path, {"answer": "restrict"}))
        return item, path

    await platform.apply_policy("queues: {second_review_rate: 0}")
    await marked()
    for who, given in (("other moderator", "restrict"), ("senior", "approve")):
        ok(await answer(platform, who, await take(platform, who), given))
        assert await take(platform, who) is None
    people = await figures(platform)
    assert [share(people[who]["tests_passed"]) for who in ("other moderator", "senior")] == [(1, 1), (0, 1)]
    assert (await platform.get("/v1/disagreements", "senior"))["items"] == []

    for change in (
        lambda item, _: platform.edit(item, "Another caption"),
        lambda item, _: platform.try_report(item, "bo", "minor_safety"),
        lambda item, _: platform.try_reversal(item, "senior"),
        lambda item, _: platform.call("app", "DELETE", f"/v1/items/{item['id']}"),
        lambda _, path: platform.call("senior", "DELETE", path),
    ):
        item, path = await marked()
        review = await take(platform, "other moderator")
        await change(item, path)
        file = await platform.call("other moderator", "GET", f"/v1/second-reviews/{review['id']}/media/media")
        assert (file.status_code, await take(platform, "other moderator")) == (409, None)
