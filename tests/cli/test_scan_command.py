"""`reelgate scan`, on the real detectors."""

import json
import subprocess
import sys
from functools import cache

import pytest
import typer
from typer.testing import CliRunner

from cli.commands.scan.scan import scan
from reelgate import screener
from reelgate.domain.errors import Invalid
from reelgate.scanning.scanner import Scanner
from tests.support import drawing

one_scanner = cache(Scanner)


@pytest.fixture(autouse=True)
def in_a_folder_of_pictures(tmp_path, monkeypatch):
    monkeypatch.setattr(screener, "Scanner", one_scanner)
    monkeypatch.chdir(tmp_path)
    drawing.photo().save("photo.png")


def run(*arguments, charset="utf-8"):
    app = typer.Typer()
    app.command()(scan)
    return CliRunner(charset).invoke(app, arguments, catch_exceptions=False)


def verdicts(output):
    return [json.loads(line) for line in output.splitlines()]


def test_an_ordinary_photo_is_published_with_no_banks_and_no_history():
    result = run("photo.png", "--caption", "Morning at the harbour", "--surface", "portfolio", "--json")
    [verdict] = verdicts(result.stdout)
    assert (result.exit_code, verdict["outcome"]) == (0, "publish")
    assert [verdict["checks"][check] for check in ("nudity", "text", "banks")] == ["done", "done", "not_applicable"]


def test_a_policy_file_drives_the_real_model_to_a_nudity_verdict(tmp_path):
    drawing.portrait().save("face.png")
    (tmp_path / "policy.yaml").write_text("nudity:\r\n  exposed_classes: [FACE_FEMALE, FACE_MALE]\r\n", "utf-16")
    [verdict] = verdicts(run("face.png", "--policy", "policy.yaml", "--json").stdout)
    assert (verdict["outcome"], verdict["level"], verdict["signals"]["nudity_detected"]) == ("reject", "explicit", True)


def test_a_bad_policy_stops_the_command_and_names_its_line(tmp_path):
    (tmp_path / "policy.yaml").write_text("\npreset: teens")
    with pytest.raises(Invalid, match=r"policy\.yaml, line 2"):
        run("photo.png", "--policy", "policy.yaml")


def test_the_table_shows_markup_and_escapes_as_text():
    output = run("--caption", "[bold]Hi[/] :smile: \x1b[2J\u202e ana@example.com").stdout
    assert "RESTRICT" in output
    assert r"[bold]Hi[/] :smile: \x1b[2J\u202e [removed]" in output


def test_the_table_spells_out_what_the_terminal_cannot_show():
    assert r"Zo\xeb: [removed]" in run("--caption", "Zoë: zoe@example.com", charset="ascii").stdout


def test_a_refused_file_fails_the_command_but_the_others_are_scanned():
    result = run("missing.png", "photo.png", "--json")
    assert (result.exit_code, [verdict["outcome"] for verdict in verdicts(result.stdout)]) == (
        1,
        ["invalid", "publish"],
    )


def test_an_advert_is_held_to_its_minimum_size():
    [verdict] = verdicts(run("photo.png", "--sponsored", "--json").stdout)
    assert verdict["outcome"] == "invalid" and "resolution" in verdict["error"]


@pytest.mark.parametrize("arguments", [(), ("photo.png", "--batch", "items.jsonl")])
def test_the_command_needs_one_kind_of_input(arguments):
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")


def test_a_batch_gives_one_result_a_line_and_goes_on_after_bad_ones(tmp_path):
    (tmp_path / "batch").mkdir()
    drawing.photo().save("batch/beside.png")
    (tmp_path / "empty.mp4").touch()
    lines = [
        ('{"media": "photo.png", "creator_id": 7}', "publish"),
        ('{"overlays": ["beside.png"], "media": null}', "publish"),
        ('{"caption": "Good\u2028morning", "surface": "review"}', "reject"),
        ('{"caption": "Hello", "client_nsfw_score": 0.7}', "hold"),
        ('{"media": "empty.mp4"}', "empty"),
        ('{"media": "gone.png"}', "no such file"),
        ('{"media": "batch"}', "not a regular file"),
        ('{"media": "nul\\u0000.png"}', "no such file"),
        ('{"media": 5}', "line 17: media must be"),
        ('{"caption": "cut', "not valid JSON"),
        ("[1]", "not a JSON object"),
        ('{"captoin": "Hello"}', "write caption"),
        ('{"caption": "a", "caption": "b"}', "twice"),
        ('{"caption": "Hello", "surface": "wall"}', "'wall'"),
        ("{}", "empty"),
    ]
    (tmp_path / "batch/items.jsonl").write_text("\r\n\r\n".join(line for line, _ in lines), "utf-8-sig")
    result = run("--json", "--batch", "batch/items.jsonl")
    assert result.exit_code == 0
    for verdict, (line, expected) in zip(verdicts(result.stdout), lines, strict=True):
        assert expected in (verdict["error"] if verdict["outcome"] == "invalid" else verdict["outcome"]), line


def test_results_of_a_csv_batch_carry_the_id_and_the_files_name(tmp_path):
    (tmp_path / "items.csv").write_text("ID;File;Caption\n7;photo.png;Hello\n8;gone.png;\n;;Pay me on PayPal")
    found = [
        (one["external_id"], one["file"], one["outcome"])
        for one in verdicts(run("--json", "--batch", "items.csv").stdout)
    ]
    assert found == [("7", "photo.png", "publish"), ("8", "gone.png", "invalid"), (None, None, "reject")]


@pytest.mark.parametrize(
    ("surface", "caption", "outcome"),
    [
        ("username", "ana_bakes.bread", "publish"),
        ("username", "scunthorpe_fan", "publish"),
        ("username", "paymeonpaypal99", "reject"),
        ("username", "ana@example.com", "reject"),
        ("comment", "Lovely light in this one", "publish"),
        ("comment", "I will kill you and your family tonight", "reject"),
    ],
)
def test_user_names_and_comments(surface, caption, outcome):
    assert verdicts(run("--caption", caption, "--surface", surface, "--json").stdout)[0]["outcome"] == outcome


def test_a_conversation_is_judged_on_the_reported_persons_messages(tmp_path):
    said = {
        "ana": "Stop. My lawyer is at law@example.com",
        "bo": "I will kill you and your family tonight",
    }
    messages = [{"sender_id": sender, "text": text} for sender, text in said.items()]
    rows = [{"surface": "dm_thread", "creator_id": who, "messages": messages} for who in ("ana", "bo", "cy")]
    (tmp_path / "items.jsonl").write_text("\n".join(map(json.dumps, rows)))
    victim, sender, absent = verdicts(run("--json", "--batch", "items.jsonl").stdout)
    assert victim["outcome"] in ("publish", "restrict") and not victim["redacted"]
    assert (sender["category"], sender["findings"][0]["asset"]) == ("violence", "messages.1")
    assert "sender_id" in absent["error"]


def test_the_installed_command_writes_only_results_to_standard_output():
    command = [sys.executable, "-m", "cli", "scan", "photo.png", "--caption", "Pay me on PayPal", "--json"]
    [verdict] = verdicts(subprocess.run(command, capture_output=True, text=True, check=True).stdout)
    assert (verdict["outcome"], verdict["category"]) == ("reject", "off_platform_payment")
