"""The admin commands, on a real database."""

import asyncio
import json
import os
import sys
import zipfile
from datetime import timedelta

import pytest
from typer.testing import CliRunner

from cli.main import app
from reelgate.domain.errors import Invalid, NotFound
from tests.support.client import jpeg
from tests.support.injection import racy


@pytest.fixture
def variables(platform):
    settings = platform.services.settings
    return {
        "REELGATE_DATABASE_URL": settings.database_url.get_secret_value(),
        "REELGATE_SECRET_KEY": settings.secret_key.get_secret_value(),
        "REELGATE_MEDIA_DIR": str(settings.media_dir),
    }


@pytest.fixture
def run(variables):
    async def run(*words, status=0):
        arguments = [str(word) for word in words]
        result = await asyncio.to_thread(CliRunner().invoke, app, arguments, env=variables, catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result.stdout

    return run


def first_cell(table, word):
    return next(line.split()[0] for line in table.splitlines() if word in line)


async def test_key_works_for_its_queues_until_it_is_revoked(platform, run):
    key = await run("keys", "create", "--role", "moderator", "--name", "[bold]kim", "--queue", "C")
    platform.keys["kim"] = key.strip()
    statuses = [(await platform.call("kim", "GET", f"/v1/cases?queue={queue}")).status_code for queue in "CA"]
    assert statuses == [200, 403]
    listed = await run("keys", "list")
    assert platform.keys["kim"] not in listed
    await run("keys", "revoke", first_cell(listed, "[bold]kim"))
    assert (await platform.call("kim", "GET", "/v1/cases")).status_code == 401
    with pytest.raises(NotFound, match="no key"):
        await run("keys", "revoke", "unknown")


async def test_banked_file_stops_a_copy_and_survives_export_removal_and_import(platform, run, tmp_path):
    (picture := tmp_path / "banned.jpg").write_bytes(jpeg())
    entry = (await run("banks", "add", picture, "--note", "from a partner")).strip()
    assert first_cell(await run("banks", "list"), "from a partner") == entry
    assert (await platform.submit(media=picture))["state"] == "rejected"

    (hashes := tmp_path / "hashes.txt").write_text(await run("banks", "export"))
    await run("banks", "remove", entry)
    # Commands do not connect to Temporal, so the reconciler wakes the items that this one freed.
    platform.services.clock.skipped += timedelta(seconds=10)
    await platform.reconcile()
    assert await run("banks", "export") == ""
    assert (await run("banks", "import", hashes, "--bank", "copyright")).startswith("1 added")
    assert (await platform.submit(media=picture))["category"] == "copyright"


async def test_policy_is_replayed_applied_and_rolled_back(platform, run, tmp_path):
    item = await platform.submit(racy(0.3))
    (draft := tmp_path / "draft.yaml").write_text("preset: kids\n")
    replayed = json.loads(await run("policy", "replay", draft, "--json"))
    assert [(one["item_id"], one["after"]["outcome"]) for one in replayed["differences"]] == [(item["id"], "reject")]
    await run("policy", "apply", draft, "--note", "For the school pilot")
    assert await run("policy", "show", "--changes") == "# Version 1\npreset: kids\n"
    assert (await platform.submit(racy(0.3)))["state"] == "rejected"
    await run("policy", "rollback", 0)
    assert first_cell(await run("policy", "versions"), "school pilot") == "1"
    assert (await platform.submit(racy(0.3)))["state"] == "active"
    assert "requested" in await run("policy", "sweep")

    draft.write_text("preset: kids\nlevels: {safe_upto: 0.1}\n")
    with pytest.raises(Invalid, match=r"draft\.yaml, line 2"):
        await run("policy", "apply", draft)


@pytest.mark.slow
async def test_at_a_terminal_an_empty_policy_file_shows_what_it_resets_and_asks(platform, variables, tmp_path):
    await platform.apply_policy("preset: kids")
    await platform.submit(racy(0.3))
    (empty := tmp_path / "empty.yaml").write_text("{}")
    for answer, status, version in ((b"n\n", 1, 1), (b"y\n", 0, 2)):
        keyboard, terminal = os.openpty()
        os.write(keyboard, answer)
        command = sys.executable, "-m", "cli", "policy", "apply", empty, "--older-items", "keep"
        process = await asyncio.create_subprocess_exec(
            *command, stdin=terminal, stdout=terminal, env=os.environ | variables
        )
        assert await process.wait() == status
        shown = os.read(keyboard, 10_000).decode()
        os.close(keyboard)
        os.close(terminal)
        assert "preset: kids → general" in shown and "1 would come back" in shown
        assert (await platform.get("/v1/policy"))["version"] == version
    assert (await platform.get("/v1/policy"))["older_items"] == "keep"


async def test_failed_deliveries_are_listed_and_queued_again(platform, run):
    assert (await run("webhooks", "add", "http://127.0.0.1/purges", "--type", "item.purge")).startswith("whsec_")
    item = await platform.submit()
    await platform.sql("UPDATE webhook_deliveries SET status = 'failed'")
    assert (await run("webhooks", "failed")).count(item["id"]) == item["sequence"]
    assert await run("webhooks", "resend") == f"{item['sequence']} queued.\n"
    assert item["id"] not in await run("webhooks", "failed")
    await run("webhooks", "remove", first_cell(await run("webhooks", "list"), "/purges"))
    assert "/purges" not in await run("webhooks", "list")


async def test_evidence_is_exported_and_a_trail_that_lost_its_anchor_fails(platform, run, tmp_path):
    item = await platform.submit(media=(picture := jpeg()))
    head = (await run("audit", "verify")).split()[-1]
    await run("audit", "export", item["id"], "-o", tmp_path / "item.zip")
    assert zipfile.ZipFile(tmp_path / "item.zip").read("assets/media.jpeg") == picture
    assert "intact" in await run("audit", "verify", "--anchor", head)
    assert "tampered" in await run("audit", "verify", "--anchor", head[:-4] + "zzzz", status=1)
