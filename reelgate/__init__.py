"""The core of Reelgate, which imports neither Temporal nor FastAPI. The names here are its public Python API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from reelgate.domain.errors import BadMedia, Invalid, ReelgateError
    from reelgate.domain.findings import Finding
    from reelgate.domain.submission import Submission
    from reelgate.domain.verdict import Verdict
    from reelgate.policy.loading.loader import parse_policy
    from reelgate.screener import Screener

__all__ = ["BadMedia", "Finding", "Invalid", "ReelgateError", "Screener", "Submission", "Verdict", "parse_policy"]

_MODULES = {
    **dict.fromkeys(("BadMedia", "Invalid", "ReelgateError"), "domain.errors"),
    "Finding": "domain.findings",
    "Submission": "domain.submission",
    "Verdict": "domain.verdict",
    "parse_policy": "policy.loading.loader",
    "Screener": "screener",
}


def __getattr__(name: str) -> Any:
    """Imported on first use, so that a process that loads no model does not pay for the libraries."""
    if name in _MODULES:
        return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
