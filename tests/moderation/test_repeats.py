from tests.support.client import ok

TEXT = "The harbour looked wonderful this morning with all the boats coming in"
TIGHT = "text_scoring: {repeats: {max_accounts: 2, max_posts: 2}}"


async def post(platform, creator, caption=TEXT, **fields):
    return await platform.submit(media=None, creator_id=creator, caption=caption, **fields)


def repeats(item):
    return [found["label"] for found in item["findings"] if found["detector"] == "repeats"]


async def test_nearly_the_same_text_from_many_accounts_is_spam_until_it_is_edited(platform):
    await platform.apply_policy(TIGHT)
    items = [
        await post(platform, name, f"@{name} {TEXT} {end}") for name, end in (("a", ""), ("b", "🔥"), ("c", "wow"))
    ]
    assert [repeats(item) for item in items] == [[], [], ["many_accounts"]]
    assert (items[2]["state"], items[2]["outcome"], items[2]["case"]["queue"]) == ("active", "restrict", "C")
    assert "no_recommendation" in items[2]["restrictions"]
    assert repeats(await platform.edit(items[2], "Something else entirely, about the bread that I baked today")) == []


async def test_one_account_may_repeat_itself_an_hour_later_and_short_texts_never_count(platform):
    await platform.apply_policy(TIGHT)
    assert [repeats(await post(platform, "a")) for _ in range(3)] == [[], [], ["many_times"]]
    assert [repeats(await post(platform, "a", "Good morning!")) for _ in range(3)] == [[], [], []]
    await platform.skip(minutes=61)
    assert repeats(await post(platform, "a")) == []


async def test_fingerprints_go_with_erasure_and_with_age(platform):
    erased, kept = await post(platform, "a"), await post(platform, "b")
    ok(await platform.call("app", "DELETE", f"/v1/items/{erased['id']}"))
    await platform.settle()
    assert [row["item_id"] for row in await platform.sql("SELECT item_id FROM text_fingerprints")] == [kept["id"]]
    await platform.skip(hours=25, reconcile=True)
    assert await platform.sql("SELECT item_id FROM text_fingerprints") == []
