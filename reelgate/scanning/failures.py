"""Confines a detector's failure to its own check."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from traceback import extract_tb

import structlog

from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.errors import BadMedia, ReelgateError, StorageFull, is_disk_full
from reelgate.domain.findings import Scan

log = structlog.get_logger()


class Cancelled(BaseException):
    """Wraps an exception from `progress`. A BaseException, so that it is not recorded as a detector's failure."""


def mark(scan: Scan, check: Check, status: CheckStatus, note: str) -> None:
    scan.absorb(Scan(checks={check: status}, check_notes={check: note}))


@contextmanager
def timed(scan: Scan, stage: str) -> Iterator[None]:
    start = time.perf_counter()
    try:
        yield
    finally:
        scan.timings[stage] = scan.timings.get(stage, 0.0) + time.perf_counter() - start


@contextmanager
def supervised(scan: Scan, *checks: Check) -> Iterator[None]:
    """A broken file makes the scan invalid. A full disk raises, and any other exception fails the checks."""
    try:
        yield
    except BadMedia as error:
        scan.invalid = scan.invalid or str(error)
    except Exception as error:
        if is_disk_full(error):
            raise StorageFull("The disk for files in progress is full.") from error
        # Only our own messages are known to hold none of the user's words.
        cause = str(error) if isinstance(error, ReelgateError) else f"The detector raised {type(error).__name__}."
        where = [f"{step.filename}:{step.lineno}" for step in extract_tb(error.__traceback__)[-4:]]
        log.error("check failed", checks=[check.value for check in checks], cause=cause, where=where)
        for check in checks:
            mark(scan, check, CheckStatus.FAILED, cause)
        # A service or a model that is missing raises one of our errors, and a fault of the machine has an errno.
        if not isinstance(error, ReelgateError) and not (isinstance(error, OSError) and error.errno):
            scan.absorb(Scan(failed_on_input=list(checks)))
