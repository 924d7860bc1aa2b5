"""The migrations that rewrite stored policies, concerns and rendition names."""

import json
from hashlib import sha256
from importlib import import_module

import pytest

from reelgate import parse_policy
from reelgate.domain.media import BlurZone, Box, MutedSpan, RenditionSpec
from reelgate.store.database import connect

rewritten = import_module("migrations.versions.0024_policy_texts").rewritten
shapes = import_module("migrations.versions.0023_sounds_and_renditions")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("nudity: {lasting: {raw: 0.61}}", "nudity: {persistent: {confidence: 0.61}}"),
        ("frames: {usual: {hunches: {base: 3}}}", "frames: {default: {low_confidence_frames: {base: 3}}}"),
        ("\ufeffnotices:\n\xa0\xa0grounds: {'papers': Send it.}", "notices: {reasons: {documents: Send it.}}"),
        (
            "overrides: {surface: {bio: &a {malware: {guess_score: 0.2}}, avatar: {<<: [*a]}}}",
            "overrides: {surface: {bio: &a {malware: {heuristic_score: 0.2}}, avatar: *a}}",
        ),
        ("presets: {kids: {nudity: {keep_raw: 0.21}}}", "presets: {kids: {nudity: {keep_confidence: 0.21}}}"),
        ("banks: {weak_score: 0.7, min_quality: 9, match_score: 1}", "banks: {min_quality: 9}"),
        ("nudity:\n  scores:\n    faint: {high: 0.05}\npreset: kids", "preset: kids"),
        (
            "banks:\n  weak_score: &cut 0.7\nmalware: {guess_score: 0.1}\nquality: {score: *cut}\n"
            "lexicon:\n  exceptions:\n    zorb\n    blat",
            "{malware: {heuristic_score: 0.1}, quality: {score: 0.7}, lexicon: {exceptions: [zorb, blat]}}",
        ),
    ],
)
def test_a_stored_policy_is_put_in_todays_keys_and_keeps_its_comments(old, new):
    text = rewritten(f"{old}\n# Kept\n")
    assert parse_policy(text) == parse_policy(new) != parse_policy()
    assert "# Kept" in text and ("weak_score" in text) == ("weak_score" in old)
    assert ("rewrote this policy" in text) == ("&cut" in old)
    assert rewritten(text) == text


@pytest.mark.parametrize(
    ("typed", "terms"),
    [
        ("|\n    zorb, hate\n    blat, hate\n    it's #glorp\n", ("zorb, hate", "blat, hate", "it's #glorp")),
        ("zorb; blat", ("zorb; blat",)),
        ("\n    zorb\n    blat", ("zorb blat",)),
        ("\n  - zorb, blat  # Kept\n  - 1488\n  - '# glorp'", ("zorb, blat", "1488", "# glorp")),
        ("[]", ()),
    ],
)
def test_each_line_of_an_old_list_stays_one_term(typed, terms):
    text = f"lexicon:\n  exceptions: {typed}\npreset: kids # Kept\n"
    chosen = text.replace("lexicon:", "lexicon:\n  term_format: verbatim")
    for migrated in (rewritten(text, "verbatim"), rewritten(chosen)):
        assert parse_policy(migrated).lexicon.exceptions == terms
        assert migrated.count("# Kept") == text.count("# Kept")
        assert "also match" not in migrated and "rewrote" not in migrated
    assert rewritten(text) == text


def test_the_terms_that_start_to_match_are_listed():
    text = "lexicon: {terms: [{category: hate, strength: strong, words: [zorb, 1. blat, แมวเขียว]}]}"
    migrated = rewritten(text, "verbatim")
    assert parse_policy(migrated).lexicon.terms[0].words == ("zorb", "blat", "แมวเขียว")
    assert migrated.endswith("did not before.\n#   1. blat\n#   แมวเขียว\n")


def test_a_rendition_is_found_under_its_new_name_unless_it_was_made_for_another_verdict():
    zone = BlurZone(box=Box(x=0, y=0.00001, width=0.5, height=1), seconds=(1, 2))
    span, stored = MutedSpan(seconds=(3, 4)), zone.model_dump(mode="json")
    racy = {"category": "sexual", "source": "picture", "asset": "media"}
    findings = [racy | {"score": 0.1}, racy | stored | {"score": 0.3}]
    verdict = {"blur": [stored], "subjects": [stored], "mute": [span.model_dump(mode="json")], "findings": findings}
    for parts in ({}, {"zones": [zone], "mute": [span]}, {"zones": [zone], "subjects": [zone]}, {"avoid": [zone]}):
        spec = RenditionSpec(asset="media", kind="public", **parts)
        described = spec.model_dump_json(exclude={"subjects", "mute"} - parts.keys())
        old = f"media.public.{sha256(described.encode()).hexdigest()[:16]}"
        assert shapes.new_name(old, verdict) == spec.name != old
        assert shapes.new_name(old, {}) == (old if parts else spec.name)


async def test_an_old_concern_about_a_sound_is_heard_in_its_own_seconds(database_url):
    heard = {"kind": "concern", "subject": "media|sexual|sound", "action": {}}
    facts = [
        heard | {"id": "a", "seconds": [[1, 2]]},
        {"kind": "reassessment", "id": "b", "concern": "a", "action": {"sounds": []}},
        heard | {"id": "c", "seconds": []},
        heard | {"id": "d", "action": {"sounds": ["kept"]}},
        heard | {"id": "e", "subject": "media|sexual"},
    ]
    connection = await connect(database_url)
    await connection.execute("CREATE TEMPORARY TABLE facts (item_id text, fact jsonb)")
    await connection.executemany("INSERT INTO facts VALUES ('i', $1::text::jsonb)", [[json.dumps(f)] for f in facts])
    await connection.execute(shapes._FILL_IN_SOUNDS)
    rows = await connection.fetch("SELECT (fact->'action')::text FROM facts ORDER BY fact->>'id'")
    await connection.close()
    part, whole = ([{"asset": "media", "seconds": seconds}] for seconds in ([1, 2], None))
    assert [json.loads(row[0]).get("sounds") for row in rows] == [part, part, whole, ["kept"], None]
