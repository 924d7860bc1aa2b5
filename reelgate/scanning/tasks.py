"""The work on files that runs in a scanning process, which keeps its models from one call to the next."""

import gc
import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from hashlib import sha256
from pathlib import Path

from reelgate.detectors.frame_models.configured import FrameModelSettings
from reelgate.detectors.frame_models.embeddings import Embeddings
from reelgate.detectors.frame_models.runner import FrameModels
from reelgate.domain.banks import FrameHash
from reelgate.domain.errors import BadMedia
from reelgate.domain.findings import Scan
from reelgate.domain.media import MediaInfo, RenditionSpec, Seconds
from reelgate.domain.next_step import ScanPart
from reelgate.domain.progress import Progress
from reelgate.hashing.file_hashes import hash_file
from reelgate.media.probe.sniff import sniff
from reelgate.media.renditions import info_of_copy, render
from reelgate.policy.schema import Policy
from reelgate.scanning.registry import default_registry
from reelgate.scanning.request import ScanRequest, with_words_reread
from reelgate.scanning.scanner import Scanner, shared_scanner


def warm() -> None:
    shared_scanner().warm()
    # The models and word lists are never freed, and a full collection of them would pause a scan.
    gc.freeze()


def warm_text() -> None:
    shared_scanner().warm_text()
    gc.freeze()


def models_stamp() -> str:
    return sha256(json.dumps(shared_scanner().versions(), sort_keys=True).encode()).hexdigest()[:16]


def outage(progress: Progress) -> str | None:
    return shared_scanner().outage()


def scan_files(order: ScanRequest, files: Mapping[str, Path], progress: Progress) -> Scan:
    if order.earlier:
        words = shared_scanner().scan_text(
            order.texts, order.earlier.passages, order.policy, order.earlier.embeddings, progress
        )
        return with_words_reread(order.earlier, words)
    # A reported attachment gets the full policy, but may be of a type that only the malware scanner reads.
    opaque = {name: path for name, path in files.items() if order.policy.surface.malware_only and not _is_media(path)}
    readable = {name: path for name, path in files.items() if name not in opaque}
    scan = shared_scanner().scan(
        order.texts,
        readable,
        order.policy,
        sponsored=order.sponsored,
        dense=order.dense,
        malware_only=order.malware_only,
        part=order.part,
        patient=order.patient,
        progress=progress,
    )
    if opaque:
        scan.absorb(
            shared_scanner().scan(
                {}, opaque, order.policy, malware_only=True, part=order.part, patient=order.patient, progress=progress
            )
        )
    return scan


def embed_files(order: ScanRequest, files: Mapping[str, Path], progress: Progress) -> Scan:
    """The vision model alone."""
    models = FrameModels(lambda: [Embeddings()] if FrameModelSettings().vision else [])
    scanner = Scanner(replace(default_registry(), frames=[models], files=[]))
    return scanner.scan({}, files, order.policy, sponsored=order.sponsored, part=ScanPart.PICTURES, progress=progress)


def _is_media(path: Path) -> bool:
    try:
        sniff(path)
    except BadMedia:
        return False
    return True


def render_file(
    source: Path, info: MediaInfo, targets: Mapping[Path, RenditionSpec], is_a_copy: bool, progress: Progress
) -> list[str | None]:
    """`info` is the original's. A copy that took its place may have another format, size and rotation."""
    return render(source, info_of_copy(source, info) if is_a_copy else info, targets, progress)


def hash_densely(path: Path, policy: Policy, seconds: Sequence[Seconds], progress: Progress) -> list[FrameHash]:
    return hash_file(path, policy, seconds, progress=progress)
