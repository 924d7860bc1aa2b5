"""Limits are checked on input, before the work, and never on what is stored."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from pydantic import ValidationError

from reelgate.domain.submission import MAX_TEXT, Edit, Submission
from reelgate.moderation.policies import everyday
from reelgate.policy.loading.loader import parse_policy
from tests.e2e.cluster.disks import fill, on_small_disk
from tests.support.client import ok

LIGATURE = "\ufdfa"
"""It normalizes to 18 characters."""


def test_an_oversized_body_is_refused_cheaply_and_in_few_words():
    command = [sys.executable, "-m", "tests.api.capped"]
    done = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True, timeout=60)
    assert done.returncode == 0, done.stderr[-2000:]
    refusals = dict(map(json.loads, done.stdout.splitlines()))
    assert len(refusals) > 10
    assert not {words: refusal for words, refusal in refusals.items() if words not in refusal or len(refusal) > 1000}


async def test_every_list_and_dictionary_in_a_request_has_a_limit(platform):
    document, seen = platform.app.openapi(), set()

    def unlimited(schema, place):
        if isinstance(schema, list):
            yield from (found for one in schema for found in unlimited(one, place))
        elif isinstance(schema, dict):
            if (name := schema.get("$ref", "").rpartition("/")[2]) and name not in seen:
                seen.add(name)
                yield from unlimited(document["components"]["schemas"][name], name)
            if schema.get("type") == "array" and "maxItems" not in schema:
                yield place
            if isinstance(schema.get("additionalProperties"), dict) and "maxProperties" not in schema:
                yield place
            yield from (found for key, one in schema.items() for found in unlimited(one, f"{place}.{key}"))

    routes = [(path, one) for path, ones in document["paths"].items() for one in ones.values()]
    bodies = {path + one["operationId"]: one.get("requestBody", {}).get("content", {}) for path, one in routes}
    assert [one for path, body in bodies.items() for one in unlimited(body.get("application/json"), path)] == []
    assert "Decision" in seen
    form = {"headers": {"Content-Type": "application/x-www-form-urlencoded"}, "content": "badges=a&" * 100_000}
    assert "more than 1500 fields" in (await platform.call("app", "POST", "/v1/items", **form)).json()["detail"]


@pytest.mark.quick
@pytest.mark.parametrize(
    "fields",
    [
        {"caption": LIGATURE * 4000},
        {"lyrics": "\u3316" * 10_000},
        {"hashtags": [LIGATURE * 100]},
        {"manifest": [{"name": LIGATURE * 100, "size": 1, "sha256": "0" * 64}]},
        {"surface": "dm_thread", "messages": [{"sender_id": "ana", "text": LIGATURE * 1000}]},
    ],
)
def test_text_is_measured_after_normalizing(fields):
    with pytest.raises(ValidationError, match="once ligatures"):
        Submission(creator_id="ana", **fields)


@pytest.mark.quick
def test_ordinary_text_may_fill_a_field_and_an_edit_has_the_same_limit():
    for sentence in ("Well, we waited and waited\u2026 ", "ฉันกำลังทำอาหารเย็นอยู่ที่บ้านกับครอบครัว ", "오늘 날씨가 좋다 "):
        assert Edit(caption=(sentence * MAX_TEXT)[:MAX_TEXT]).caption
    with pytest.raises(ValidationError, match="once ligatures"):
        Edit(title=LIGATURE * 4000)


async def test_numbers_come_back_as_sent_and_a_stored_item_opens_whatever_it_holds(platform):
    metadata = {"a": [1e308] * 30, "b": [-1.5e22, 1e16, 5e-324, 1.0, 7, 10**40], "c": 'say "1e+22" \\'}
    item = await platform.submit(media=None, caption="Hello", metadata=metadata)
    assert json.dumps(item["metadata"], sort_keys=True) == json.dumps(metadata)

    past_limits = {
        "metadata": {"a": [10**308] * 30},
        "title": LIGATURE * 60_000,
        "badges": ["x" * 300] * 60,
        "campaign_start": "1999-01-01T00:00:00Z",
        "messages": [{"sender_id": " ", "text": "y" * 6000}],
    }
    await platform.sql("UPDATE items SET submission = submission || $1::text::jsonb", json.dumps(past_limits))
    assert (await platform.item(item))["metadata"] == past_limits["metadata"]
    assert [one["id"] for one in (await platform.get("/v1/items", "senior"))["items"]] == [item["id"]]
    ok(await platform.call("app", "DELETE", f"/v1/items/{item['id']}"))
    assert (await platform.settled(item))["state"] == "deleted"


@pytest.mark.quick
def test_a_stored_policy_opens_in_the_form_though_it_has_more_lists_than_the_form_takes():
    lists = [{"category": "spam", "strength": "strong", "words": [f"zorble{number}"]} for number in range(501)]
    assert len(everyday.everyday_settings(parse_policy(json.dumps({"lexicon": {"terms": lists}}))).terms) == 501


@pytest.mark.parametrize(("setting", "named"), [("scratch_dir", "files in progress"), ("media_dir", "media")])
async def test_readiness_names_a_full_disk(platform, tmp_path, monkeypatch, setting, named):
    (folder := tmp_path / "folder").mkdir()
    monkeypatch.setattr(platform.services.settings, setting, folder)
    with on_small_disk(tmp_path / "disk", folder) as disk:
        ballast = fill(disk)
        answer = await platform.http.get("/readyz")
        assert answer.status_code == 503 and f"the disk for {named} is full" in answer.text
        ballast.unlink()
        assert "is full" not in (await platform.http.get("/readyz")).text
        assert not list(disk.iterdir())
