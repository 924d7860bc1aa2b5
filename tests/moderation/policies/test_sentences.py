"""Sentences for the vision model, on stored items. A cat stands in for what a policy forbids."""

import skimage.data
from PIL import Image

from reelgate.domain.enums import Category
from reelgate.domain.findings import Kind
from reelgate.scanning import tasks
from tests.support.client import jpeg, ok
from tests.support.injection import seen

NO_CATS = "vision: {labels: {cat: {means: misleading, shows: [a photo of a tabby cat]}}}"


async def test_a_new_sentence_is_replayed_swept_and_rolled_back_with_no_decoding(platform):
    platform.scanner.embeds = True
    cat, cup = [
        await platform.submit(media=jpeg(Image.fromarray(pixels)), caption="At home")
        for pixels in (skimage.data.chelsea(), skimage.data.coffee())
    ]
    assert (cat["state"], cup["state"]) == ("active", "active")
    first = (await platform.apply_policy("{}"))["version"]
    platform.scanner.orders.clear()
    platform.scanner.faults[tasks.embed_files] = AssertionError("a file was decoded")

    replay = ok(await platform.call("admin", "POST", "/v1/policy/replay", {"text": NO_CATS}))
    assert [(one["item_id"], one["move"]) for one in replay["differences"]] == [(cat["id"], "comes_down")]

    await platform.apply_policy(NO_CATS)
    await platform.skip(minutes=2)
    held = await platform.swept(cat)
    assert (held["state"], [found["label"] for found in held["findings"]]) == (
        "pending_approval",
        ["a photo of a tabby cat"],
    )
    assert (await platform.item(cup))["state"] == "active"
    assert (await platform.edit(cat, "Still at home"))["state"] == "pending_approval"

    ok(await platform.call("admin", "POST", "/v1/policy/rollback", {"version": first}))
    await platform.skip(minutes=2)
    assert (await platform.swept(cat))["state"] == "active"
    assert platform.scanner.orders and not any(order.keys for order in platform.scanner.orders)


async def test_a_fight_holds_nothing_but_puts_a_reported_item_first(platform):
    calm, fight = await platform.submit(), await platform.submit(seen(Category.VIOLENCE, 0.1, kind=Kind.FIGHT))
    assert (fight["state"], fight["case"], fight["restrictions"]) == ("active", None, [])
    for item in (calm, fight):
        await platform.report(item, "viewer")
    assert [case["item_id"] for case in (await platform.get("/v1/cases"))["items"]] == [fight["id"], calm["id"]]
