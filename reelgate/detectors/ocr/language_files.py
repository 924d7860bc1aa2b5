"""Tesseract's language files, from conda-forge's build of it."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

from reelgate.domain.errors import Unavailable
from reelgate.inference.model_cache import built_once

_PACKAGE = "tesseract-5.5.3-h7618cdf_0"
"""Of the platform linux-64. Only its language files are kept, which are the same on every platform."""
_SHA256 = "62ccb114986026a75329b3060f1a77327a699644c8fb5aed322c14fd949b5273"


def language_file(language: str, own_folder: Path | None) -> Path:
    name = f"{language}.traineddata"
    if own_folder and (own_folder / name).is_file():
        return own_folder / name
    if not (path := built_once(_PACKAGE, _fetch) / name).is_file():
        raise Unavailable(f"REELGATE_OCR_LANGUAGES names {language}, for which Tesseract has no data.")
    return path


def _fetch(folder: Path) -> None:
    from huggingface_hub import is_offline_mode

    failed = f"Could not fetch Tesseract's languages, which are in conda-forge's {_PACKAGE}"
    if is_offline_mode():
        raise Unavailable(f"{failed}: HF_HUB_OFFLINE switches downloads off.")
    # The download gets its own thread because the caller's may be running an event loop.
    with TemporaryDirectory(dir=folder) as unpacked, ThreadPoolExecutor() as thread:
        try:
            thread.submit(asyncio.run, _unpack(Path(unpacked))).result()
        except Exception as error:
            raise Unavailable(f"{failed}: {error}") from error
        for path in Path(unpacked).glob("share/tessdata/*.traineddata"):
            path.rename(folder / path.name)


async def _unpack(folder: Path) -> None:
    from rattler import Channel, Client
    from rattler.package_streaming import download_and_extract

    address = f"{Channel('conda-forge').base_url}linux-64/{_PACKAGE}.conda"
    digest, _ = await download_and_extract(Client(timeout=1800), address, folder)
    if digest.hex() != _SHA256:
        raise ValueError(f"its SHA-256 is {digest.hex()}, which is not the pinned one.")
