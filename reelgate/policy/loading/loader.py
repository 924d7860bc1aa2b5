"""Reading a policy: the defaults, with an operator's differences laid over them."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError

from reelgate.domain.errors import Invalid
from reelgate.policy.loading.aliases import translate_old_keys
from reelgate.policy.loading.errors import Fault, explained, switches_for_numbers
from reelgate.policy.loading.override_checks import override_faults
from reelgate.policy.loading.yaml import Misread, read_yaml
from reelgate.policy.merge import merged
from reelgate.policy.schema import Policy

MAX_FAULTS = 20


def parse_policy(text: str = "", name: str = "policy") -> Policy:
    """The text need hold only what differs from the defaults. `name` is what errors call it."""
    try:
        document = read_yaml(text)
        translate_old_keys(document)
    except Misread as error:
        raise _refusal(name, [Fault(error.line, str(error))]) from None
    faults = list(switches_for_numbers(document, document.settings, _defaults()))
    try:
        policy = Policy.model_validate(merged(_defaults(), document.settings))
    except ValidationError as error:
        raise _refusal(name, faults + explained(error, document, _defaults())) from None
    if faults := faults or override_faults(policy, document):
        raise _refusal(name, faults)
    return policy


def dump_policy(policy: Policy) -> str:
    """Every setting, as YAML that parses back to an equal policy."""
    settings = policy.model_dump(mode="json")
    ordered = {"preset": settings["preset"]} | settings
    return yaml.safe_dump(ordered, sort_keys=False, allow_unicode=True, default_flow_style=None, width=110)


@cache
def _defaults() -> dict[str, Any]:
    defaults: dict[str, Any] = {}
    for path in sorted((Path(__file__).parents[1] / "defaults").glob("*.yaml")):
        defaults |= read_yaml(path.read_text(encoding="utf-8")).settings
    return defaults


def _refusal(name: str, faults: Sequence[Fault]) -> Invalid:
    shown = sorted(dict.fromkeys(faults), key=lambda fault: fault.line)[:MAX_FAULTS]
    return Invalid(
        "\n".join(f"{name}, line {fault.line}: {fault.message}" for fault in shown),
        extra={"errors": [{"line": fault.line, "message": fault.message} for fault in shown]},
    )
