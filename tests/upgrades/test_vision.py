"""The upgrade that brings the vision model."""

import json
import shutil
from importlib import import_module

import pytest

from migrations.runner import upgrade
from reelgate import parse_policy
from reelgate.domain.enums import Category
from reelgate.store.database import connect
from tests.support.databases import fresh_database
from tests.support.injection import seen
from tests.support.platform import running_platform
from tests.upgrades import RELEASED

without_object_classes = import_module("migrations.versions.0015_vision").without_object_classes


@pytest.mark.parametrize(
    ("text", "items"),
    [
        ("objects:\n  classes:\n    weapons: {cleaver: 499}\n  items: all\n# Kept\nreports: {daily_cap: 3}", "all"),
        ("objects:\n\xa0\xa0trust:\n    score:\n    - 0.5\n    - 0.7\nreports:\n  daily_cap: 3\n", "sponsored"),
        ("\ufeff{objects: {region_exponent: 4, items: none}, reports: {daily_cap: 3}}\r\n", "none"),
        (
            "objects: &own\n  items: all\n  classes: &c {alcohol: {cup: 968}}\nreports: {daily_cap: 3}\n"
            "overrides:\n  surface:\n    avatar: {objects: *own}\n    cover:\n      objects:\n        classes: *c\n",
            "all",
        ),
    ],
)
def test_a_stored_policy_keeps_every_other_setting_and_quotes_what_was_cut(text, items):
    migrated = without_object_classes(text)
    policy = parse_policy(migrated)
    assert (policy.objects.items, policy.reports.daily_cap) == (items, 3)
    assert ("# Kept" in migrated, "cleaver" in migrated) == ("# Kept" in text, "cleaver" in text)
    assert without_object_classes(migrated) == migrated


@pytest.mark.parametrize("text", ["", "objects: {items: all}", "lexicon:\n  terms:\n    spam: [objects, classes]"])
def test_any_other_stored_policy_is_left_as_it_was_typed(text):
    assert without_object_classes(text) == text


async def test_older_items_are_embedded_in_the_background_and_a_match_only_opens_a_case(postgres, tmp_path, probes):
    release = RELEASED / "0.2.0"
    live = json.loads((release / "items.json").read_text())["published"]
    shutil.unpack_archive(release / "media.zip", tmp_path / "media")
    async with fresh_database(postgres.url, "template0") as url:
        connection = await connect(url)
        await connection.execute((release / "database.sql").read_text())
        await connection.close()
        await upgrade(url)
        async with running_platform(url, tmp_path, probes, sweep_delay_seconds=0) as platform:
            await platform.apply_policy("{}")
            item = await platform.swept(live)
            assert (item["state"], item["case"], item["checks"]["vision"]) == ("active", None, "done")
            assert await platform.sql("SELECT FROM embeddings WHERE item_id = $1", live["id"])

            # Injected, as the recorded picture is harmless.
            platform.scanner.findings[live["id"]] = [seen_as(min(parse_policy().vision.labels["gore"].shows))]
            assert (await platform.call("moderator", "POST", f"/v1/items/{live['id']}/rescan", {})).is_success
            item = await platform.settled(live)
            assert (item["state"], item["restrictions"], item["case"]["queue"]) == ("active", live["restrictions"], "B")

            platform.scanner.findings[live["id"]] = [seen_as("an operator's own sentence", Category.HATE)]
            assert (await platform.call("moderator", "POST", f"/v1/items/{live['id']}/rescan", {})).is_success
            assert (await platform.settled(live))["state"] == "pending_approval"


def seen_as(sentence, category=Category.VIOLENCE):
    return seen(category, 0.9, detector="vision", label=sentence)
