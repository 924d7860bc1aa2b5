"""The same detectors and policy as the server, with no server."""

from collections.abc import Mapping
from datetime import UTC, datetime
from pathlib import Path

from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.errors import BadMedia, CorruptMedia, Invalid
from reelgate.domain.findings import Scan
from reelgate.domain.progress import Progress, unwatched
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Circumstances, Verdict
from reelgate.media.probe.probe import probe
from reelgate.policy.engine import decide
from reelgate.policy.intake import check_intake, malware_only
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.schema import Policy
from reelgate.scanning.scanner import Scanner


class Screener:
    """Turns an item's fields and files into a verdict. Keep one: models load on first use and stay loaded.

    Banks and a creator's history live on the server, so nothing is matched against a bank here and nothing is held
    for being among a creator's first items.
    """

    def __init__(self, policy: Policy | None = None, scanner: Scanner | None = None) -> None:
        self._policy = policy or parse_policy()
        self._scanner = scanner or Scanner()

    def screen(
        self, submission: Submission, files: Mapping[str, Path] | None = None, progress: Progress = unwatched
    ) -> Verdict:
        """`files` maps asset names (`media`, `overlays.0`, `product_images.0`) to paths.

        Raises Invalid or BadMedia, naming the cause, for an item that cannot be judged.
        """
        return self.examine(submission, files or {}, progress)[1]

    def examine(
        self, submission: Submission, files: Mapping[str, Path], progress: Progress = unwatched
    ) -> tuple[Scan, Verdict]:
        """As `screen`, with the scan that the verdict rests on, which has the transcript and the text in pictures."""
        policy = self._policy.for_item(submission)
        check_intake(submission, files, policy)
        for asset, path in files.items():
            _admit(asset, path, submission, policy)
        scan = self._scanner.scan(
            submission.texts(),
            files,
            policy,
            sponsored=submission.sponsored,
            malware_only=malware_only(policy, reported=False),
            progress=progress,
        )
        if scan.invalid:
            raise CorruptMedia(scan.invalid)
        scan.checks[Check.BANKS] = CheckStatus.NOT_APPLICABLE
        now = datetime.now(UTC)
        circumstances = Circumstances(
            now=now,
            earlier_portfolio_items=policy.surface.first_items_held,
            account_age_days=submission.account_age_days(now, now),
        )
        return scan, decide(submission, scan, policy, circumstances)


def _admit(asset: str, path: Path, submission: Submission, policy: Policy) -> None:
    try:
        # Opening a pipe or a device could wait for ever.
        if not path.is_file():
            raise Invalid(f"{path}: {'not a regular file' if path.exists() else 'no such file'}.")
        probe(path, policy, sponsored=submission.sponsored, main=asset == "media", any_type=policy.surface.malware_only)
    except BadMedia as error:
        raise type(error)(f"{path}: {error}", error.extra) from None
    except OSError as error:
        raise Invalid(f"{path}: {error.strerror}.") from None
