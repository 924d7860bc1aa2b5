"""The public test data, which lives outside the project."""

import os
from pathlib import Path

import pytest

DATA = Path(os.environ.get("REELGATE_TEST_DATA", Path(__file__).parents[3] / "shared" / "data"))

needs_data = pytest.mark.skipif(
    not DATA.is_dir(), reason="the public test data is absent: name its folder in REELGATE_TEST_DATA"
)
