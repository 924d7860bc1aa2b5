"""The code of an earlier release, which the benchmarks run beside the current code."""

import sys
from pathlib import Path

from tests.upgrades.history import checked_out

REFERENCE = "7794bff"
"""Version 0.2.0, the last without the vision model. Its first run downloads two models of its own (0.6 GB)."""
_PACKAGES = ("activities", "api", "cli", "migrations", "reelgate", "workers", "workflows")
"""Its own `benchmarks` is left out, as it would hide the current one."""


def unpack(folder: Path) -> Path | None:
    """Returns a `reelgate` command, in the folder that holds its packages. None if this checkout lacks the commit."""
    if not (code := checked_out(REFERENCE, folder, *_PACKAGES)):
        print(f"This checkout lacks the commit {REFERENCE}, so nothing is compared with it.", file=sys.stderr)
        return None
    program = code / "run"
    program.write_text(f'#!/bin/sh\nPYTHONPATH="{code}" exec "{sys.executable}" -P -m cli "$@"\n')
    program.chmod(0o755)
    return program
