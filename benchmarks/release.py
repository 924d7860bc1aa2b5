"""The code of an earlier release, which the benchmarks run beside the current code."""

import io
import subprocess
import sys
import zipfile
from pathlib import Path

REFERENCE = "7794bff"
"""Version 0.2.0, the last without the vision model. Its first run downloads two models of its own (0.6 GB)."""
_PACKAGES = ("activities", "api", "cli", "migrations", "reelgate", "workers", "workflows")


def unpack(folder: Path) -> Path | None:
    """Returns a `reelgate` command, in the folder that holds its packages. None if this checkout lacks the commit."""
    command = ["git", "archive", "--format=zip", "-0", REFERENCE, *_PACKAGES]
    archive = subprocess.run(command, cwd=Path(__file__).parents[1], capture_output=True)
    if archive.returncode:
        print(f"This checkout lacks the commit {REFERENCE}, so nothing is compared with it.", file=sys.stderr)
        return None
    zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(code := folder / REFERENCE)
    program = code / "run"
    program.write_text(f'#!/bin/sh\nPYTHONPATH="{code}" exec "{sys.executable}" -P -m cli "$@"\n')
    program.chmod(0o755)
    return program
