import subprocess
import sys
from pathlib import Path

import pytest

from tests.fuzzing.targets import TARGETS

ROUNDS = {"upload": 150, "subtitles": 150, "term_list": 40, "batch": 100}


@pytest.mark.parametrize(
    ("times", "seed"), [(1, 1), pytest.param(40, 2, marks=pytest.mark.slow)], ids=["short", "long"]
)
@pytest.mark.parametrize("target", TARGETS)
def test_a_changed_file_is_read_or_refused_within_the_caps(target, times, seed, tmp_path):
    """In a process of its own, as the caps cannot be lifted and a decoder may crash."""
    command = [sys.executable, "-m", "tests.fuzzing", target, str(times * ROUNDS.get(target, 500)), tmp_path, str(seed)]
    run = subprocess.run(
        command, cwd=Path(__file__).parents[2], capture_output=True, text=True, errors="replace", check=False
    )
    assert run.returncode == 0, f"{run.stdout}\n{run.stderr[-2000:]}"
