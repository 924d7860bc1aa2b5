"""Reading a policy: the defaults, with an operator's differences laid over them."""

from pathlib import Path
from typing import Any

import yaml

from reelgate.policy.schema import Policy


def _merged(base: Any, changes: Any) -> Any:
    if isinstance(base, dict) and isinstance(changes, dict):
        return base | {key: _merged(base.get(key), value) for key, value in changes.items()}
    return changes


def parse_policy(text: str = "", name: str = "policy") -> Policy:
    defaults: dict[str, Any] = {}
    for path in sorted((Path(__file__).parent / "defaults").glob("*.yaml")):
        defaults |= yaml.safe_load(path.read_text())
    return Policy.model_validate(_merged(defaults, yaml.safe_load(text) or {}))
