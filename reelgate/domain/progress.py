"""The callback through which long work reports its progress."""

from collections.abc import Callable

Progress = Callable[[float], None]
"""Told the fraction done, at least every few seconds. It raises to cancel the work."""


def unwatched(_fraction: float) -> None:
    """The progress callback of work that nobody follows."""
