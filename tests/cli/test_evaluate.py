import json

import pytest
import typer
from typer.testing import CliRunner

from cli.commands.evaluate.evaluate import evaluate as command
from reelgate.domain.enums import Category, Check, CheckStatus, Outcome
from reelgate.domain.errors import Invalid
from reelgate.domain.verdict import Verdict
from reelgate.evaluation import Judged, categories_of, evaluate

PAYMENT = "Skip the app and pay me on PayPal instead"


def run(*arguments) -> str:
    app = typer.Typer()
    app.command()(command)
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False).stdout


def judged(name: str, label: str, score: float, **fields) -> Judged:
    outcome = Outcome.HOLD if score >= 0.5 else Outcome.PUBLISH
    return Judged(name, categories_of(label), Verdict(outcome=outcome, categories={Category.HATE: score}, **fields))


def test_figures_follow_the_threshold():
    positives = [judged("a", "hate", 0.9), judged("b", "Hate+spam", 0.5), judged("c", "hate", 0.3)]
    negatives = [judged("d", "safe", 0.7), judged("e", "safe", 0.6), judged("f", "safe", 0.0), judged("g", "mild", 0)]

    result = evaluate(positives + negatives, {})

    hate = result.categories[Category.HATE]
    assert (hate.precision, hate.recall, hate.false_alarm_rate) == (0.5, 0.6667, 0.5)
    assert hate.recall_interval == pytest.approx((0.2077, 0.9385), abs=1e-3)
    assert (hate.missed_items, hate.false_alarm_items) == (["c"], ["d", "e"])
    table = {row.threshold: (row.precision, row.recall) for row in hate.thresholds}
    assert (table[0.3], table[0.8], table[0.97]) == ((0.6, 1), (1, 0.3333), (None, 0))
    assert set(result.categories) == {Category.HATE, Category.SPAM}


def test_an_item_with_a_failed_check_is_pointed_out():
    items = [judged("a", "safe", 0, checks={Check.OCR: CheckStatus.FAILED}), judged("b", "safe", 0)]
    assert evaluate(items, {}).incomplete == ["a"]


def test_a_labelled_folder_is_measured_and_a_broken_file_is_set_aside(tmp_path):
    files = {
        "Safe/walk.txt": "A walk by the river",
        "Safe/.DS_Store": "litter",
        "Safe/broken.jpg": "",
        "off-platform-payment/direct.txt": PAYMENT,
        "off-platform-payment/deeper/missed.txt": "A sunny day",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)

    result = json.loads(run(tmp_path, "--json"))

    assert result["items"] == 3
    assert list(result["invalid"]) == [str(tmp_path / "Safe/broken.jpg")]
    payment = result["categories"]["off_platform_payment"]
    assert (payment["precision"], payment["recall"]) == (1, 0.5)


def test_lines_saved_on_windows_give_a_threshold_table(tmp_path):
    lines = [{"caption": PAYMENT, "labels": ["off_platform_payment"]}, {"caption": "Lunch", "label": "SAFE"}]
    (tmp_path / "set.jsonl").write_text("\r\n\r\n".join(map(json.dumps, lines)), encoding="utf-16")
    printed = run(tmp_path / "set.jsonl")
    assert "Thresholds for off_platform_payment" in printed
    assert "100.0% (21%-100%)" in printed


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("set.csv", f"id,caption,label,remarks\n7,{PAYMENT},Off platform payment,seen twice"),
        (
            "set.jsonl",
            json.dumps({"external_id": 7, "caption": PAYMENT, "label": "off_platform_payment", "remarks": ""}),
        ),
    ],
)
def test_results_carry_the_id_and_remarks_are_ignored(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    [result] = json.loads(run(tmp_path / name, "--json"))["results"]
    assert (result["external_id"], result["labels"], result["outcome"]) == ("7", ["off_platform_payment"], "reject")


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ('{"caption": "a", "label": "rude"}', "line 1: 'rude' is not a label"),
        ('{"caption": "a"}', "needs a label"),
        ("", "no items"),
    ],
)
def test_a_bad_label_stops_the_run(tmp_path, line, complaint):
    (tmp_path / "set.jsonl").write_text(line)
    with pytest.raises(Invalid, match=complaint):
        run(tmp_path / "set.jsonl")
