"""Models that are converted on this machine, kept so that each is converted once."""

import hashlib
import shutil
from collections.abc import Callable
from pathlib import Path

from filelock import FileLock

from reelgate.domain.errors import Unavailable
from reelgate.inference.onnx import RuntimeSettings


def built_once(name: str, build: Callable[[Path], None]) -> Path:
    """The folder that `build` fills. It is built under a lock and renamed into place, so workers can start together."""
    folder = RuntimeSettings().model_dir / name
    if folder.is_dir():
        return folder
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(f"{folder}.lock"):
            if not folder.is_dir():
                draft = Path(f"{folder}.draft")
                shutil.rmtree(draft, ignore_errors=True)
                draft.mkdir()
                build(draft)
                draft.rename(folder)
    except OSError as error:
        raise Unavailable(f"Could not write {folder}: {error}. REELGATE_MODEL_DIR names another folder.") from error
    return folder


def fingerprint(path: Path) -> str:
    """A hash of the file's size and 16 samples of it. Hashing gigabytes of weights would slow each start."""
    size = path.stat().st_size
    digest = hashlib.sha256(str(size).encode())
    with path.open("rb") as weights:
        for part in range(16):
            weights.seek(size * part // 16)
            digest.update(weights.read(65536))
    return digest.hexdigest()[:12]
