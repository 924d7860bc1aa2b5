"""Reelgate installed away from the checkout, as its users install it."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.e2e.stack.running import Up, clean_environment
from tests.e2e.stack.waiting import until
from tests.support.drawing import clip

ROOT = Path(__file__).parents[3]


def run(*command):
    subprocess.run(command, cwd=ROOT, env=clean_environment(), check=True)


def built_wheel(folder):
    run(sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", folder)
    return next(folder.glob("*.whl"))


def git_url(_folder):
    return f"git+{ROOT.as_uri()}"


@pytest.mark.slow
@pytest.mark.parametrize("source", [built_wheel, git_url])
def test_an_installed_copy_takes_pictures_and_video_to_their_verdicts(source, tmp_path):
    programs = tmp_path / "environment" / "bin"
    run(sys.executable, "-m", "venv", programs.parent)
    # With hashes in the constraints, pip would want one for Reelgate too.
    pins = tmp_path / "constraints.txt"
    pins.write_text(re.sub(r" \\\n +--hash=\S+", "", (ROOT / "requirements.txt").read_text()))
    run(programs / "pip", "install", "--quiet", "--no-compile", "--constraint", pins, source(tmp_path))

    with Up(tmp_path, programs / "reelgate") as up:
        up.start("--samples")
        assert up.sample_outcomes() == ["publish", "hold", "reject"]
        item = up.submit(clip(tmp_path / "clip.mp4").read_bytes(), creator_id="ada")
        until(lambda: up.item(item["id"])["state"] == "active", seconds=180)
        for page in ("/docs", "/dashboard"):
            assert up.request("GET", page, follow_redirects=True).status_code == 200
