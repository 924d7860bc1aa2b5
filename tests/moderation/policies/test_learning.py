"""The scores against people's decisions, and the export of decided items."""

import io
import json
import zipfile

from cli.commands.evaluate.evaluate_input import labelled_entries
from reelgate.domain.enums import Category
from reelgate.moderation.policies.calibration import Answer, calibrated
from tests.support.client import jpeg, ok
from tests.support.injection import seen


def test_the_suggested_threshold_is_the_lowest_that_gives_the_precision():
    answers = [Answer(0.55, n < 2) for n in range(10)] + [Answer(0.578, n < 9) for n in range(10)]
    answers += [Answer(1.0, True)] * 5
    result = calibrated(answers, 0.9)
    assert [(band.low, band.upheld, band.decided) for band in result.bands] == [(0.5, 11, 20), (0.97, 5, 5)]
    best = result.suggestion
    assert (best.threshold, best.upheld, best.decided, best.upheld_below) == (0.57, 14, 15, 2)
    assert calibrated(answers, 0.6).suggestion.threshold == 0.55
    assert calibrated(answers, 0.99).suggestion is None


async def test_standing_decisions_are_counted_and_exported(platform, tmp_path):
    async def decided(score, action, who="moderator", found=Category.HATE, **fields):
        item = await platform.submit(seen(found, score), creator_id=f"creator {score}", media=picture or jpeg)
        return await platform.decide(item, action, who, **fields)

    picture = jpeg()
    upheld = await decided(0.85, "remove", category="hate", bank=False)
    picture, first_picture = None, picture
    dismissed = await decided(0.55, "approve")
    overturned = await decided(0.58, "remove", category="hate")
    await platform.decide(await platform.appeal(overturned), "approve", "senior")
    undone = await decided(0.65, "remove", category="hate")
    ok(await platform.call("senior", "POST", f"/v1/items/{undone['id']}/reversal", {"reason": "A slip"}))
    as_spam = await decided(0.75, "remove", category="spam")
    child = await decided(0.9, "remove", "senior", Category.MINOR_SAFETY, category="minor_safety")

    for who in ("moderator", "admin", "senior"):
        categories = (await platform.get("/v1/quality/calibration", who))["categories"]
        bands = [(band["low"], band["upheld"], band["decided"]) for band in categories["hate"]["bands"]]
        assert (bands, "minor_safety" in categories) == ([(0.5, 0, 2), (0.8, 1, 1)], who == "senior")

    async def exported(who, query=""):
        answer = await platform.call(who, "GET", f"/v1/quality/export?{query}")
        folder = tmp_path / str(len(list(tmp_path.iterdir())))
        zipfile.ZipFile(io.BytesIO(answer.content)).extractall(folder)
        assert "creator 0" not in (folder / "labels.jsonl").read_text()
        rows = {
            entry.external_id: (entry.read()[1], labels)
            for entry, labels in labelled_entries(folder / "labels.jsonl", {}, list(Category))
        }
        return rows, json.loads((folder / "export.json").read_text())["next_cursor"]

    rows, _ = await exported("admin")
    expected = {upheld["id"]: {"hate"}, dismissed["id"]: set(), overturned["id"]: set(), as_spam["id"]: {"spam"}}
    assert {key: labels for key, (_, labels) in rows.items()} == expected
    assert rows[upheld["id"]][0]["media"].read_bytes() == first_picture
    newest, cursor = await exported("senior", "limit=3")
    older, end = await exported("senior", f"cursor={cursor}")
    assert ([*newest, *older], end) == (list(rows), None)
    assert child["id"] in (await exported("senior", "child_safety=true"))[0]
    assert (await platform.call("admin", "GET", "/v1/quality/export?child_safety=true")).status_code == 403
    assert len(await platform.sql("SELECT 1 FROM audit WHERE event = 'decisions_exported'")) == 4


async def test_settings_become_a_draft_that_is_then_applied(platform):
    await platform.apply_policy("# Ours\nlevels: {mild_up_to: 0.4}\n")
    draft = ok(await platform.call("admin", "POST", "/v1/policy/draft", {"categories": {"hate": {"hold": 0.7}}}))
    assert [(one["setting"], one["after"]) for one in draft["settings"]] == [("thresholds.hate.hold", 0.7)]
    assert (await platform.submit(seen(Category.HATE, 0.6)))["state"] == "pending_approval"
    ok(await platform.call("admin", "POST", "/v1/policy", {"text": draft["text"], "based_on": draft["based_on"]}))
    assert (await platform.submit(seen(Category.HATE, 0.6)))["state"] == "active"
    settings = await platform.get("/v1/policy/settings")
    assert (settings["categories"]["hate"]["hold"], settings["levels"]["mild_up_to"]) == (0.7, 0.4)
