"""Every detector over every asset and text of an item."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from tempfile import TemporaryDirectory

from reelgate.detectors.frame_models.embeddings import vision_findings
from reelgate.detectors.frame_models.judge_answers import discard_clearances_beside_words
from reelgate.detectors.protocol import Detector, Job, Spending
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Detection, Embedding, Finding, Passage, Scan
from reelgate.domain.next_step import ScanPart
from reelgate.domain.progress import Progress, unwatched
from reelgate.domain.submission import storable
from reelgate.media.probe.probe import appended_clip, probe
from reelgate.policy.schema import Policy
from reelgate.scanning.failures import Cancelled, supervised, timed
from reelgate.scanning.file_scan import run_file_detectors, scan_file
from reelgate.scanning.registry import Registry, default_registry
from reelgate.scanning.threads import WorkerThreads

_FILE_CHECKS = (Check.NUDITY, Check.VISION, Check.OCR, Check.QR, Check.SPEECH, Check.BANKS, Check.MALWARE)


class Scanner:
    """It scans one item at a time. Matching hashes against the banks is left to the caller."""

    def __init__(self, registry: Registry | None = None) -> None:
        self._registry = registry or default_registry()
        self._threads = WorkerThreads()

    def warm(self, announce: Callable[[str], None] = lambda _name: None) -> None:
        """Fetches and loads every model, naming each first."""
        for detector in self._registry.detectors:
            if names := detector.versions():
                announce(", ".join(names))
            detector.warm()

    def warm_text(self) -> None:
        self._registry.words.warm()

    def versions(self) -> dict[str, str]:
        return {name: version for detector in self._registry.detectors for name, version in detector.versions().items()}

    def outage(self) -> str | None:
        """The cause, if one of the outside services is known to be down."""
        detectors: list[Detector] = [*self._registry.frames, *self._registry.files]
        return next(filter(None, (detector.outage() for detector in detectors)), None)

    def scan(
        self,
        texts: Mapping[str, str],
        files: Mapping[str, Path],
        policy: Policy,
        *,
        sponsored: bool = False,
        dense: bool = False,
        malware_only: bool = False,
        part: ScanPart | None = None,
        patient: bool = True,
        progress: Progress = unwatched,
    ) -> Scan:
        """Raises StorageFull, or what `progress` raises. A broken file sets `invalid`; other errors fail a check."""
        scan, spending = Scan(checks=dict.fromkeys(Check, CheckStatus.NOT_APPLICABLE)), Spending()
        registry = self._registry.only(part) if part else self._registry
        try:
            for place, (asset, path) in enumerate(files.items()):
                one, report = Scan(), partial(_report, progress, place, len(files))
                report(0)
                with supervised(one, *_FILE_CHECKS):
                    with timed(one, "probe"):
                        info = probe(path, policy, sponsored=sponsored, main=asset == "media", any_type=malware_only)
                    one.media[asset] = info
                    job = Job(asset, path, info, policy, sponsored, dense, report, spending, patient)
                    one.absorb(_malware(registry, job) if malware_only else self._asset(registry, job))
                scan.absorb(one)
                if scan.invalid:
                    scan.invalid = scan.invalid if asset == "media" else f"{asset}: {scan.invalid}"
                    return scan
        except Cancelled as cancelled:
            raise cancelled.__cause__ or cancelled from None
        if not malware_only:
            # The files have taken the fraction to 1, and further reports only show that the scan is alive.
            self._score_text(scan, texts, policy, (lambda _: progress(1)) if files else progress)
        progress(1)
        return scan

    def scan_text(
        self,
        texts: Mapping[str, str],
        passages: Sequence[Passage],
        policy: Policy,
        embeddings: Sequence[Embedding] = (),
        progress: Progress = unwatched,
    ) -> Scan:
        """With no decoding: the terms on typed text and an earlier scan's passages, the sentences on its embeddings."""
        scan = Scan(passages=list(passages))
        self._score_text(scan, texts, policy, progress)
        # The `vision` check says whether the pictures were embedded, which a later attempt at this does not change.
        with supervised(scan, Check.TEXT):
            scan.findings += vision_findings(embeddings, policy)
        return scan

    def _asset(self, registry: Registry, job: Job) -> Scan:
        scan = scan_file(registry, job, self._threads)
        with TemporaryDirectory(prefix="reelgate-") as folder:
            if not scan.invalid and (clip := appended_clip(job.path, job.info, job.policy, Path(folder))):
                inner = scan_file(registry, replace(job, path=clip[0], info=clip[1]), self._threads)
                scan.absorb(_as_part_of_a_still(inner))
        discard_clearances_beside_words(scan, job.policy.nudity.second_opinion_clears_below)
        return scan

    def _score_text(self, scan: Scan, texts: Mapping[str, str], policy: Policy, progress: Progress) -> None:
        for passage in scan.passages:
            passage.text = storable(passage.text)
        try:
            with timed(scan, Check.TEXT.value), supervised(scan, Check.TEXT):
                judged = self._registry.words.scan(texts, scan.passages, policy, partial(_report, progress, 0, 1))
                # These findings already index the scan's own passages, which `absorb` would shift.
                scan.findings += judged.findings
                scan.absorb(judged.model_copy(update={"findings": []}))
        except Cancelled as cancelled:
            raise cancelled.__cause__ or cancelled from None


def _malware(registry: Registry, job: Job) -> Scan:
    return run_file_detectors([detector for detector in registry.files if detector.check is Check.MALWARE], job)


def _report(progress: Progress, place: int, count: int, fraction: float) -> None:
    try:
        progress((place + fraction) / count)
    except Exception as error:
        raise Cancelled from error


def _as_part_of_a_still(clip: Scan) -> Scan:
    """A motion photo is published without its clip, so the clip's timestamps and decoding errors are dropped."""
    seen: list[Finding | Detection | Passage | Embedding]
    seen = [*clip.findings, *clip.sightings, *clip.passages, *clip.embeddings]
    for found in seen:
        found.seconds = None
    return clip.model_copy(update={"invalid": None})


@cache
def shared_scanner() -> Scanner:
    """The one scanner of this process, which keeps its models from one call to the next."""
    return Scanner()
