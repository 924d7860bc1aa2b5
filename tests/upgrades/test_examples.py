"""The examples in the released docs that need no server. `tests/e2e/stack/test_guide.py` runs their API calls."""

import re
import shlex

import pytest
import typer.main

from cli.main import app
from reelgate import parse_policy
from reelgate.detectors.frame_models.classifier_config import read_classifiers
from tests.support.client import jpeg
from tests.support.drawing import portrait
from tests.upgrades.examples import RELEASED_EXAMPLES, blocks


@pytest.fixture(params=RELEASED_EXAMPLES)
def examples(request, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return "".join(RELEASED_EXAMPLES[request.param].values())


def test_each_yaml_file_still_loads(examples, tmp_path):
    texts = blocks(examples, "yaml")
    assert len(texts) > 5
    for text in texts:
        if text.startswith("classifiers:\n  - "):
            (tmp_path / "classifiers.yaml").write_text(text)
            assert read_classifiers(tmp_path / "classifiers.yaml")
        else:
            assert parse_policy(text) != parse_policy()


def test_each_command_line_is_still_accepted(examples, tmp_path):
    """They are parsed and not run, since they name the reader's own files and ids."""
    lines = re.findall(r"(?<![\w-])reelgate ([a-z][^\n#>)\[]*)", "".join(blocks(examples, "(?:ba)?sh")))
    assert len(lines) > 20
    for line in lines:
        command, words = typer.main.get_command(app), shlex.split(line)
        while words and words[0] in getattr(command, "commands", ()):
            command = command.commands[words.pop(0)]
        assert not hasattr(command, "commands"), line
        for path in (tmp_path / word for word in words if re.fullmatch(r"[\w/]+\.\w+|\w+/", word)):
            path.parent.mkdir(exist_ok=True)
            path.touch() if path.suffix else path.mkdir(exist_ok=True)
        command.make_context(line, words)


def test_the_python_example_still_gives_a_verdict(examples, tmp_path):
    # A file's kind is read from its content, and a photo is the quickest to scan. It is a fixed one, because the
    # nudity model takes an occasional random drawing for skin.
    (tmp_path / "clip.mp4").write_bytes(jpeg(portrait()))
    [code] = [code for code in blocks(examples, "python") if "Screener" in code]
    exec(code, names := {})
    assert names["verdict"].outcome == "publish"
