"""Laying one set of settings over another."""

from typing import Any


def merged(base: Any, changes: Any) -> Any:
    """Mappings merge key by key, and anything else is replaced. A heading with nothing under it changes nothing."""
    if not isinstance(base, dict):
        return changes
    if isinstance(changes, dict):
        return base | {key: merged(base.get(key), value) for key, value in changes.items()}
    return base if changes is None else changes
