"""The code of a release, from the repository's history."""

import io
import subprocess
import zipfile
from pathlib import Path


def checked_out(commit: str, folder: Path, *paths: str) -> Path | None:
    """None if this checkout lacks the commit."""
    command = ["git", "archive", "--format=zip", "-0", commit, *paths]
    archive = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True)
    if archive.returncode:
        return None
    zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(code := folder / commit)
    return code
