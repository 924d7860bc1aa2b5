"""Reading a policy: the defaults, with an operator's differences laid over them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError

from reelgate.domain.errors import Invalid
from reelgate.policy.loading.errors import Fault, explained, switches_for_numbers
from reelgate.policy.loading.override_checks import override_faults
from reelgate.policy.loading.own_names import own_name_faults, own_name_warnings
from reelgate.policy.loading.term_lists import DELIMITER, read_term_list, term_lists
from reelgate.policy.loading.yaml import Misread, read_yaml
from reelgate.policy.merge import merged
from reelgate.policy.schema import Policy

MAX_FAULTS = 20


@dataclass(frozen=True)
class ReadPolicy:
    policy: Policy
    terms: dict[str, list[str]]
    """The operator's terms as they were understood, by the setting that holds them."""
    warnings: list[str]
    """About lines that load, but could have been meant another way."""
    blank: bool


def parse_policy(text: str = "", name: str = "policy") -> Policy:
    """The text need hold only what differs from the defaults. `name` is what errors call it."""
    return read_policy(text, name).policy


def read_draft(text: str, name: str = "policy") -> ReadPolicy:
    """For a text that an operator hands in. A blank one is usually an accident, and would drop all their settings."""
    read = read_policy(text, name)
    if read.blank:
        raise _refusal(name, [Fault(1, "there is no setting; to return to the default policy, write {}.")])
    return read


def read_policy(text: str, name: str = "policy") -> ReadPolicy:
    try:
        document = read_yaml(text)
    except Misread as error:
        raise _refusal(name, [Fault(error.line, str(error))]) from None
    lists = []
    for parent, place in term_lists(document):
        if read := read_term_list(parent[place[-1]], place, document):
            parent[place[-1]] = read.terms
            lists.append(read)
    defaults = _defaults()
    faults = list(switches_for_numbers(document, document.settings, defaults))
    try:
        policy = Policy.model_validate(merged(defaults, document.settings))
    except ValidationError as error:
        raise _refusal(name, faults + explained(error, document, defaults)) from None
    if faults := faults or override_faults(policy, document) or own_name_faults(policy, document):
        raise _refusal(name, faults)
    doubts = [*(warning for one in lists for warning in one.warnings), *own_name_warnings(policy, document)]
    warnings = [f"{name}, line {warning.line}: {warning.message}" for warning in doubts]
    return ReadPolicy(policy, {".".join(one.place): one.terms for one in lists if one.terms}, warnings, document.blank)


class PhraseDumper(yaml.SafeDumper):
    """Quotes a phrase that holds a list's delimiter, so that it is not read back as several terms."""

    def represent_scalar(self, tag: str, value: Any, style: str | None = None) -> yaml.ScalarNode:
        style = "|" if "\n" in value else '"' if re.search(DELIMITER, value) else style
        return super().represent_scalar(tag, value, style)

    def ignore_aliases(self, data: Any) -> bool:
        return True


def dump_policy(policy: Policy) -> str:
    """Every setting, as YAML that parses back to an equal policy."""
    settings = policy.model_dump(mode="json")
    ordered = {"preset": settings["preset"]} | settings
    return yaml.dump(
        ordered, Dumper=PhraseDumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=110
    )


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
