"""The core of Reelgate, which imports neither Temporal nor FastAPI. The names here are its public Python API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from reelgate.domain.errors import BadMedia, Invalid, ReelgateError
    from reelgate.domain.findings import Finding
    from reelgate.domain.submission import Submission
    from reelgate.domain.verdict import Verdict
    from reelgate.policy.loading import parse_policy
    from reelgate.screening import Screener

__all__ = ["BadMedia", "Finding", "Invalid", "ReelgateError", "Screener", "Submission", "Verdict", "parse_policy"]

_HOMES = ("domain.errors", "domain.findings", "domain.submission", "domain.verdict", "policy.loading", "screening")


def __getattr__(name: str) -> Any:
    """Imported on first use, so that a process that loads no model does not pay for the libraries."""
    for home in _HOMES if name in __all__ else ():
        if found := getattr(import_module(f"{__name__}.{home}"), name, None):
            return found
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
