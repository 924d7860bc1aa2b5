"""The manual's examples of own rules, and what becomes of an own category, a block and an order through the API."""

import re
from datetime import timedelta
from pathlib import Path

import pytest
from PIL import Image, ImageDraw, ImageFont

from reelgate.domain.findings import VISION
from reelgate.domain.submission import Submission
from reelgate.policy.loading.loader import parse_policy, read_policy
from reelgate.screener import Screener
from tests.support.client import jpeg, ok
from tests.support.consistency import differences
from tests.support.injection import seen

DOCS = Path(__file__).parents[3] / "docs"
VAPING, STUNTS, WATERMARK, LINKS, SURFACES, GAMBLING, TRANSLATED = [
    example
    for page in ("own-rules.md", "countries.md")
    for example in re.findall(r"```yaml\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.S)
]
sweeps_at_once = pytest.mark.parametrize("settings", [{"sweep_delay_seconds": 0}])


async def scopes(platform, item):
    return [one["territorial_scope"] for one in (await platform.get("/v1/statements", item_id=item["id"]))["items"]]


async def shown_in(platform, item):
    viewers = {code: {"age": 30, "country": code} for code in ("DE", "IN", "BR", None)}
    return [code for code, viewer in viewers.items() if await platform.is_visible(item, viewer=viewer)]


def test_the_manuals_rules_on_words_and_pictures_with_the_real_models(tmp_path):
    assert [read_policy(text).warnings for text in (VAPING, STUNTS, WATERMARK, LINKS)] == [[]] * 4
    screener = Screener(parse_policy(VAPING))
    held, other = (
        screener.screen(Submission(creator_id="ana", caption=caption))
        for caption in ("Vaping tricks for beginners, part two", "Baking bread for beginners, part two")
    )
    assert (held.outcome, held.category, held.strike, other.outcome) == ("hold", "vaping", False, "publish")
    assert "It appears to show vaping, which is not allowed here." in held.notice.message

    screener, picture = Screener(parse_policy(WATERMARK)), Image.new("RGB", (480, 320), "steelblue")
    ImageDraw.Draw(picture).text((230, 240), "Clipzo", "white", ImageFont.load_default(56))
    picture.save(tmp_path / "marked.png")
    marked = screener.screen(Submission(creator_id="ana"), {"media": tmp_path / "marked.png"})
    assert marked.outcome == "hold" and "another app's watermark" in marked.notice.message
    assert screener.screen(Submission(creator_id="ana", caption="I moved here from Clipzo")).outcome == "publish"


@sweeps_at_once
async def test_the_manuals_rules_on_stunts_links_and_surfaces(platform):
    await platform.apply_policy(STUNTS)
    stunt = await platform.submit(seen("stunts", 0.8, detector=VISION))
    assert (stunt["state"], stunt["level"], stunt["restrictions"]) == ("active", "safe", ["adults_only"])
    assert "dangerous stunt" in stunt["notice"]["message"] and "sex" not in stunt["notice"]["message"]
    assert [event["data"]["category"] for event in await platform.events(stunt, "item.notice")] == ["stunts"]
    (statement,) = (await platform.get("/v1/statements", item_id=stunt["id"]))["items"]
    assert statement["incompatible_content_ground"] == "Content policy: Dangerous stunts"
    assert not await platform.is_visible(stunt, viewer={"age": 15}) and await platform.is_visible(stunt, "feed")

    await platform.apply_policy(LINKS + SURFACES)
    post = {"media": None, "caption": "My photos are at ana.example.com/photos", "surface": "story"}
    new, old = await platform.submit(**post), await platform.submit(**post, account_created_at="2020-01-01T00:00:00Z")
    assert (new["state"], new["case"]["queue"], old["state"]) == ("pending_approval", "B", "active")
    assert "Links from new accounts are checked first." in new["notice"]["message"]
    assert (await platform.decide(new, "approve"))["state"] == "active"
    assert (await platform.edit(new, "Now at other.example.com/photos"))["state"] == "pending_approval"
    assert await platform.concerns(await platform.report(old, "ben", reason="impersonation")) == [("misleading", "B")]

    refused = [
        await platform.post(caption="Hello", surface="stories"),
        await platform.try_report(old, "ben", "stunts"),
        await platform.try_decision(await platform.item(old), "remove", category="vaping"),
        await platform.call("admin", "GET", "/v1/items?category=vaping"),
    ]
    assert [(answer.status_code, "There is no" in answer.text) for answer in refused] == [(422, True)] * 4

    broken = "rules: [{name: plan, when: item.metadata.plan == 'free', action: reject}]"
    replay = ok(await platform.call("admin", "POST", "/v1/policy/replay", {"text": broken}))
    assert replay["rules"]["failed"] == {"plan": 3} and "fails on 3" in replay["warnings"][-1]
    await platform.apply_policy(broken.replace("}]", "}, {name: all, when: 'true', action: hold, shadow: true}]"))
    assert (await platform.swept(stunt))["state"] == "pending_approval"
    assert await platform.get("/v1/policy/counts") == {"shadowed": {"all": 3}, "failed": {"plan": 3}}


@pytest.mark.parametrize("settings", [{"sweep_delay_seconds": 0, "removal_form": True}])
async def test_an_own_category_is_reported_removed_and_banked_and_outlasts_its_policy(platform):
    picture = jpeg()
    item = await platform.submit(media=picture, locale="es-MX", country="ES")
    text = TRANSLATED.replace("action: hold", "action: hold, strike: true")
    ok(await platform.call("admin", "POST", "/v1/policy", {"text": text, "older_items": "keep"}))
    item = await platform.report(item, "ben", reason="vaping")
    for wanted, count in (
        ({"language": "es", "category": "vaping"}, 1),
        ({"language": "de"}, 0),
        ({"country": "br"}, 0),
    ):
        assert len((await platform.get("/v1/cases", **wanted))["items"]) == count
    item = await platform.decide(item, "remove", category="vaping", reason="Vaping is not allowed here.", bank=True)
    assert "Aquí no se permite vapear." in item["notice"]["message"] and "Your" not in item["notice"]["message"]
    assert item["notice"]["policy_url"] == "https://example.com/es/normas"
    assert [strike["category"] for strike in (await platform.creator(item))["strikes"]] == ["vaping"]
    page = (await platform.http.get(item["notice"]["appeal_url"])).text
    assert 'lang="es-MX"' in page and "Send the appeal" not in page and "<form" in page
    assert 'lang="es-MX"' in (await platform.http.get(f"/removal-requests?item={item['id']}")).text
    assert 'lang="ar" dir="rtl"' in (await platform.http.get("/removal-requests?locale=ar")).text
    ok(
        await platform.call(
            "senior", "POST", f"/v1/creators/{item['creator_id']}/actions", {"action": "warn", "reason": "-"}
        )
    )
    assert "account" not in (await platform.creator(item))["notice"]["message"]

    await platform.apply_policy("{}")
    after = await platform.swept(item)
    assert (after["state"], after["category"], after["notice"]["message"]) == (
        "removed",
        "vaping",
        item["notice"]["message"],
    )
    copy = await platform.submit(media=picture)
    assert (copy["state"], copy["category"]) == ("rejected", "vaping")
    assert len((await platform.get("/v1/items", category="vaping"))["items"]) == 2
    assert (await platform.decide(await platform.appeal(item), "approve", "senior"))["state"] == "active"


async def test_blocks_by_the_policy_by_a_senior_and_for_an_order(platform):
    await platform.apply_policy(GAMBLING)
    bet = await platform.submit(media=None, caption="Tonight's odds", declared_category="betting")
    assert (await shown_in(platform, bet), await scopes(platform, bet)) == (["DE", "BR"], [])

    item, body = await platform.submit(country="BR"), {"countries": ["de"], "reason": "It is against German law"}
    path = f"/v1/items/{item['id']}"
    assert (await platform.call("moderator", "POST", f"{path}/blocks", body)).status_code == 403
    blocked = ok(await platform.call("senior", "POST", f"{path}/blocks", body))
    assert "not shown in Germany. It is against German law." in blocked["notice"]["message"]
    assert (await shown_in(platform, item), await scopes(platform, item)) == (["IN", "BR"], [["DE"]])
    assert (await platform.http.get(item["media"]["media"]["links"]["public"])).status_code == 403
    assert (await platform.events(item, "item.restrictions_changed"))[-1]["data"]["blocked_in"] == ["DE"]
    item = await platform.appeal(item)
    assert (await platform.try_decision(item, "approve", "senior")).status_code == 403
    assert (await platform.decide(item, "approve", "other senior"))["blocked_in"] == []

    due_at = platform.services.clock() + timedelta(hours=3)
    order = {"authority": "A ministry", "reference": "7/26", "countries": ["IN"], "due_at": due_at.isoformat()}
    for _ in range(2):
        item = ok(await platform.call("senior", "POST", f"{path}/orders", order))
    assert await platform.concerns(item) == [(None, "A")] and 179 < platform.minutes_left(item) <= 180
    await platform.skip(minutes=150)
    assert [len(await platform.events(item, f"case.deadline_{stage}")) for stage in ("warning", "missed")] == [1, 0]
    item = ok(await platform.call("senior", "POST", f"{path}/blocks", body | {"countries": ["IN"]}))
    assert (item["case"], item["category"], await shown_in(platform, item)) == (None, "illegal_content", ["DE", "BR"])
    item = ok(
        await platform.call("senior", "POST", f"{path}/actions/{item['actions'][0]['id']}/lifting", {"reason": "-"})
    )
    assert (item["case"], item["notice"], len(await shown_in(platform, item))) == (None, None, 4)

    item = await platform.decide(await platform.report(item, "ben"), "remove")
    assert await scopes(platform, item) == [["DE"]]
    german = await platform.report(await platform.submit(country="DE"), "ben", reason="illegal_content")
    await platform.decide(german, "remove", category="illegal_content")
    (statement,) = (await platform.get("/v1/statements", item_id=german["id"]))["items"]
    assert (statement["source_type"], statement["decision_ground"]) == (
        "SOURCE_ARTICLE_16",
        "DECISION_GROUND_ILLEGAL_CONTENT",
    )
    assert await differences(platform.services) == []
