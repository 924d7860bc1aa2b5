"""Hashes each picked frame. The hashes are stored with the scan, so a later bank lookup needs no decoding."""

from reelgate.detectors.protocol import FrameDetector, FramePass, Job
from reelgate.domain.banks import FrameHash
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Scan
from reelgate.hashing.variants import hash_frame
from reelgate.media.frame import Frame

_VERSIONS = {"banks": "pdq-1"}


class HashDetector(FrameDetector):
    check = Check.BANKS

    def versions(self) -> dict[str, str]:
        return dict(_VERSIONS)

    def begin(self, job: Job) -> FramePass:
        return _HashPass(job)


class _HashPass:
    def __init__(self, job: Job) -> None:
        self._job = job
        self._hashes: list[FrameHash] = []

    def see(self, frame: Frame) -> None:
        if hashed := hash_frame(frame, self._job.policy.banks.min_quality, for_lookup=True):
            self._hashes.append(hashed)

    def finish(self) -> Scan:
        return Scan(hashes={self._job.asset: self._hashes}, checks={Check.BANKS: CheckStatus.DONE}, models=_VERSIONS)
