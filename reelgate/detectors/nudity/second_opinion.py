"""Asking for second opinions on uncertain frames: free ones first, and no more than it takes."""

from collections.abc import Sequence

import structlog

from reelgate.detectors.protocol import Job, Verifier
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.errors import Unavailable
from reelgate.domain.findings import Opinion, Scan
from reelgate.media.frame import Frame
from reelgate.policy.nudity import Consensus, hearing

log = structlog.get_logger()


class SecondOpinion:
    def __init__(self, witnesses: Sequence[Verifier], job: Job) -> None:
        self._available, self._job = sorted(witnesses, key=lambda witness: witness.paid), job
        status = CheckStatus.NOT_APPLICABLE if witnesses else CheckStatus.NOT_CONFIGURED
        self._scan = Scan(checks={Check.SECOND_OPINION: status})

    def ask(self, frame: Frame) -> list[Opinion]:
        opinions: list[Opinion] = []
        policy, spending = self._job.policy, self._job.spending
        for witness in list(self._available):
            if hearing(opinions, policy.nudity) is not Consensus.OPEN:
                break
            if witness.paid and spending.paid_calls >= policy.verifiers.max_calls_per_item:
                self._report(CheckStatus.PARTIAL, "There were more uncertain frames than paid calls allowed.")
                break
            spending.paid_calls += witness.paid
            try:
                testimony = witness.ask(self._job.asset, frame, policy)
            except Exception as error:
                log.warning("second opinion failed", witness=witness.name, error=type(error).__name__)
                unexplained = f"{witness.name} gave no answer ({type(error).__name__})."
                self._report(CheckStatus.FAILED, str(error) if isinstance(error, Unavailable) else unexplained)
                # It has done its own retries, and every further frame would wait for them again.
                self._available.remove(witness)
                continue
            opinions.append(testimony.opinion)
            self._scan.absorb(Scan(findings=testimony.findings, checks={Check.SECOND_OPINION: CheckStatus.DONE}))
        return opinions

    def _report(self, status: CheckStatus, note: str) -> None:
        self._scan.absorb(Scan(checks={Check.SECOND_OPINION: status}, check_notes={Check.SECOND_OPINION: note}))

    def finish(self) -> Scan:
        return self._scan
