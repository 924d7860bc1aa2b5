"""Search by sight, through the API."""

import subprocess
from datetime import timedelta

import numpy as np
import pytest

from cli.doctor import services as doctor
from cli.doctor.report import Note
from cli.embedded.programs import postgres_programs
from migrations.runner import upgrade
from reelgate.domain.enums import Category
from reelgate.domain.findings import EMBEDDING_SIZE
from reelgate.moderation.search import sight
from reelgate.moderation.search.embeddings import read_embeddings
from reelgate.store import vector_index
from tests.support.client import ok
from tests.support.consistency import differences
from tests.support.databases import execute, fresh_database
from tests.support.injection import explicit, seen, uncertain
from tests.support.platform import running_platform
from tests.support.sight import frames, showing, vector_of

AXES = np.eye(EMBEDDING_SIZE)


async def found(platform, who="moderator", **query) -> list[str]:
    ids, paging = [], {}
    while True:
        page = await platform.get("/v1/items", who, **query, **paging)
        ids += [item["id"] for item in page["items"]]
        if not page["next_cursor"]:
            return ids
        paging = {"cursor": page["next_cursor"]}


async def refusal(platform, who="moderator", **query) -> tuple[int, str]:
    answer = await platform.call(who, "GET", "/v1/items", params=query)
    return answer.status_code, answer.json().get("detail")


async def test_a_sentence_finds_what_shows_it_even_for_one_second_and_nothing_else(platform):
    cat, coffee, rocket = map(vector_of, ("chelsea", "coffee", "rocket"))
    photo = await showing(platform, await platform.submit(creator_id="ana"), cat)
    video = await showing(platform, await platform.submit(), *[rocket] * 700, cat, *[rocket] * 299)
    cup = await showing(platform, await platform.submit(caption="a cat"), coffee)

    assert set(await found(platform, shows="a cat", limit=1)) == {photo["id"], video["id"]}
    assert await found(platform, shows="a cat", creator_id="ana") == [photo["id"]]
    assert await found(platform, shows="uma xícara de café") == [cup["id"]]
    assert await found(platform, shows="people playing tennis") == []
    assert await found(platform, like=video["id"]) == [photo["id"]]
    (alike,) = (await platform.get("/v1/items", like=photo["id"]))["items"]
    assert (alike["id"], alike["match"]["seconds"]) == (video["id"], [700, 701])

    words = await platform.submit(media=None, caption="Only words")
    for query, status, cause in (
        ({"shows": ""}, 422, "shows"),
        ({"shows": "  "}, 422, "blank"),
        ({"shows": "cat " * 51}, 422, "200"),
        ({"shows": "cat", "like": photo["id"]}, 422, "not both"),
        ({"shows": "cat", "cursor": "WzFlOTk5LCJhIl0"}, 422, "cursor"),
        ({"like": words["id"]}, 422, "no picture"),
        ({"like": (await showing(platform, cup))["id"]}, 409, "Scan it again"),
        ({"shows": "cat", "who": "app"}, 403, "Only staff"),
        ({"like": photo["id"], "who": "app"}, 403, "Only staff"),
    ):
        answer = await refusal(platform, **query)
        assert answer[0] == status and cause in answer[1], (query, answer)


async def test_a_model_that_cannot_be_had_is_503(platform, monkeypatch, tmp_path):
    for name, value in {"HF_HUB_OFFLINE": 1, "HF_HUB_CACHE": tmp_path, "REELGATE_MODEL_DIR": tmp_path}.items():
        monkeypatch.setenv(name, str(value))
    status, cause = await refusal(platform, shows="a cat")
    assert status == 503 and "reelgate models fetch" in cause


async def test_embeddings_are_read_under_the_medias_rights_and_erased_with_it(platform):
    source, deleted = await platform.submit(), await platform.submit()
    rejected = await platform.decide(await platform.submit(explicit()), "remove", bank=False)
    child = await platform.report(await platform.submit(), "ann", reason="minor_safety")
    for item in (source, deleted, rejected, child):
        await showing(platform, item, AXES[0])
    for who in ("moderator", "admin", "senior"):
        assert (child["id"] in await found(platform, who, like=source["id"])) == (who == "senior")
    assert await refusal(platform, like=child["id"]) == await refusal(platform, like="unknown")
    assert len(await found(platform, "senior", like=child["id"])) == 3

    with platform.signals_lost():
        ok(await platform.call("app", "DELETE", f"/v1/items/{deleted['id']}"))
        assert await found(platform, like=source["id"]) == [rejected["id"]]
        assert (await refusal(platform, like=deleted["id"]))[0] == 404
    platform.services.clock.skipped += timedelta(minutes=1)
    await platform.reconcile()
    await platform.skip(days=400, reconcile=True)
    assert {row["item_id"] for row in await platform.sql("SELECT item_id FROM embeddings")} == {
        source["id"],
        child["id"],
    }
    assert "erased" in (await refusal(platform, like=rejected["id"]))[1]


async def test_the_index_is_built_as_rows_grow_and_pages_through_ties_and_filters(platform, monkeypatch, tmp_path):
    monkeypatch.setattr(vector_index, "EXACT_ROWS", 300)
    url, rng = platform.services.settings.database_url.get_secret_value(), np.random.default_rng(0)
    source = await showing(platform, await platform.submit(), AXES[0], AXES[1])
    copies = [await showing(platform, await platform.submit(), *[AXES[0]] * 110) for _ in range(3)]
    near = await showing(platform, await platform.submit(creator_id="ana"), AXES[1] + 0.9 * AXES[2])
    other = await platform.submit()
    expected = [*sorted(item["id"] for item in copies), near["id"]]
    assert await found(platform, like=source["id"], limit=1) == expected

    for rows, clusters in ((67, 20), (200, 20), (567, 30)):
        await showing(platform, other, *rng.normal(size=(rows, EMBEDDING_SIZE)))
        await platform.sql("ANALYZE embeddings")
        await vector_index.build_if_due(url)
        indexes = await platform.sql("SELECT indexname FROM pg_indexes WHERE indexdef LIKE '%ivfflat%'")
        assert [row[0] for row in indexes] == [f"embeddings_by_vector_{clusters}"]
    for filters in ({}, {"state": "active"}):
        assert await found(platform, like=source["id"], limit=1, **filters) == expected
    assert await found(platform, like=near["id"]) == [source["id"]]

    # With one cluster read and no end to the list, the index misses items. A narrow filter or `exact` finds them.
    for name, value in {"_ROWS_ALWAYS_READ": 0, "MIN_SIMILARITY_TO_PICTURE": -2}.items():
        monkeypatch.setattr(sight, name, value)
    opposite = await showing(platform, await platform.submit(), -AXES[1] - 0.9 * AXES[2])
    assert near["id"] not in await found(platform, like=opposite["id"])
    assert await found(platform, like=opposite["id"], creator_id="ana") == [near["id"]]
    assert near["id"] in await found(platform, like=opposite["id"], exact=True)

    dump, programs = tmp_path / "dump", postgres_programs()
    subprocess.run([programs / "pg_dump", "--format=custom", f"--file={dump}", url], check=True)
    listed = subprocess.run([programs / "pg_restore", "--list", dump], check=True, capture_output=True, text=True)
    about_vectors = [entry for entry in listed.stdout.splitlines() if "vector" in entry]
    assert (
        len(about_vectors) == 3
        and list(filter(vector_index.needs_pgvector, listed.stdout.splitlines())) == about_vectors
    )


async def test_without_pgvector_items_are_moderated_and_search_says_what_to_do(postgres, tmp_path, probes):
    await execute(postgres.url, "CREATE ROLE tenant LOGIN PASSWORD 'only-for-tests'")
    async with fresh_database(postgres.url, "template0") as as_superuser:
        await execute(as_superuser, "GRANT CREATE ON SCHEMA public TO tenant")
        url = as_superuser.replace("reelgate:", "tenant:")
        await upgrade(url)
        async with running_platform(url, tmp_path, probes) as platform:
            one, other = [await showing(platform, await platform.submit(), AXES[0]) for _ in range(2)]
            async with platform.services.session() as session:
                assert (one["state"], await read_embeddings(session, [one["id"]])) == (
                    "active",
                    {one["id"]: frames(AXES[0])},
                )
            await vector_index.build_if_due(url)
            status, cause = await refusal(platform, shows="a cat")
            assert status == 503 and "CREATE EXTENSION vector" in cause
            with pytest.raises(Note, match="pgvector"):
                await doctor.sight(platform.services.settings)

            await upgrade(as_superuser)
            assert await found(platform, like=one["id"]) == [other["id"]]


async def test_items_are_decided_in_bulk_with_or_without_a_case(platform):
    live, edited, held = await platform.submit(), await platform.submit(), await platform.submit(uncertain())
    gone = await platform.decide(await platform.submit(uncertain()), "remove")
    child = await platform.report(await platform.submit(), "ann", reason="minor_safety")
    ids = [*(item["id"] for item in (live, held, edited, gone, child)), "unknown"]
    body = {"item_ids": ids, "action": "remove", "category": "violence", "reason": "A dangerous stunt"}

    preview = ok(await platform.call("moderator", "POST", "/v1/cases/decisions/preview", body))["results"]
    assert [(one["item_id"], one["status"]) for one in preview] == list(
        zip(ids, (200, 200, 200, 409, 403, 404), strict=True)
    )
    assert (await platform.settled(live))["case"] is None
    await platform.edit(edited, "Other words")
    body["versions"] = {one["item_id"]: one["version"] for one in preview if one["version"]}
    for _ in range(2):
        done = ok(await platform.call("moderator", "POST", "/v1/cases/decisions", body, {"Idempotency-Key": "one"}))
        assert [one["status"] for one in done["results"]] == [200, 200, 409, 409, 403, 404]
    assert [(await platform.settled(item))["state"] for item in (live, held, edited)] == [
        "removed",
        "rejected",
        "active",
    ]
    assert (await platform.item(edited))["case"] is None

    ok(await platform.call("moderator", "POST", f"/v1/cases/decisions/{done['batch_id']}/reversal", {"reason": "Slip"}))
    assert [(await platform.settled(item))["state"] for item in (live, held)] == ["active", "pending_approval"]
    assert await differences(platform.services) == []
    both = await platform.call("moderator", "POST", "/v1/cases/decisions", body | {"case_ids": ["one"]})
    assert both.status_code == 422


def test_a_long_videos_flagged_second_is_among_the_frames_that_stand_for_it():
    video = frames(*np.repeat(AXES[:20], 5, axis=0), AXES[20])
    chosen = sight.telling_frames(video, [seen(Category.WEAPONS, 0.9, seconds=(100.2, 100.8))])
    scenes = [int(vector.argmax()) for vector in chosen]
    assert scenes[0] == 20 and len(set(scenes)) == len(scenes) == 8
