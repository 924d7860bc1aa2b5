"""Asks the verifiers about an uncertain frame, free ones first, until one confirms or clears it."""

from collections.abc import Sequence

import structlog

from reelgate.detectors.protocol import CallLimitReached, Job, Verifier
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.errors import Unavailable
from reelgate.domain.findings import Opinion, Scan
from reelgate.media.frame import Frame
from reelgate.policy.nudity import Consensus, consensus

log = structlog.get_logger()


class SecondOpinion:
    def __init__(self, verifiers: Sequence[Verifier], job: Job) -> None:
        self._available, self._job = sorted(verifiers, key=lambda verifier: verifier.paid), job
        status = CheckStatus.NOT_APPLICABLE if verifiers else CheckStatus.NOT_CONFIGURED
        self._scan = Scan(checks={Check.SECOND_OPINION: status})

    def ask(self, frame: Frame) -> list[Opinion]:
        opinions: list[Opinion] = []
        policy, spending = self._job.policy, self._job.spending
        for verifier in list(self._available):
            if consensus(opinions, policy.nudity) is not Consensus.OPEN:
                break
            if verifier.paid and spending.paid_calls >= policy.verifiers.max_calls_per_item:
                self._report(CheckStatus.PARTIAL, "There were more uncertain frames than paid calls allowed.")
                break
            spending.paid_calls += verifier.paid
            try:
                result = verifier.ask(self._job.asset, frame, policy)
            except Exception as error:
                log.warning("second opinion failed", verifier=verifier.name, error=type(error).__name__)
                unexplained = f"{verifier.name} gave no answer ({type(error).__name__})."
                status = CheckStatus.PARTIAL if isinstance(error, CallLimitReached) else CheckStatus.FAILED
                self._report(status, str(error) if isinstance(error, Unavailable) else unexplained)
                # The verifier has already retried. Drop it, or every later frame would wait for the same retries.
                self._available.remove(verifier)
                continue
            opinions.append(result.opinion)
            self._scan.absorb(Scan(findings=result.findings, checks={Check.SECOND_OPINION: CheckStatus.DONE}))
        return opinions

    def _report(self, status: CheckStatus, note: str) -> None:
        self._scan.absorb(Scan(checks={Check.SECOND_OPINION: status}, check_notes={Check.SECOND_OPINION: note}))

    def finish(self) -> Scan:
        return self._scan
