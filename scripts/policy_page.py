"""docs/policy-keys.md, from the default policy files. A key's description is the comment above or after it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path
from typing import Any

import yaml
from pydantic import BaseModel

import reelgate.policy
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.loading.yaml import Place, read_yaml
from scripts.markdown import page, table

DEFAULTS = Path(reelgate.policy.__file__).parent / "defaults"
INTRODUCTION = """\
This page lists every key of the policy with its default. Your own file needs only the keys that you change. A dot in a
name stands for nesting, so you set `strikes.suspend_at` like this:

```yaml
strikes:
  suspend_at: 4
```

The [policy guide](policy.md) explains how the keys work together. The [keys for policy leads](#keys-for-policy-leads)
come first, and [detector tuning](#detector-tuning-and-technical-limits) follows."""
POLICY_PART = "Keys for policy leads"
ABOUT_POLICY = """\
These keys say what is allowed, who reviews the rest and what creators are told. The ones that you are most likely to
need come first."""
POLICY_GROUPS = (
    *(
        "lexicon",
        "categories",
        "rules",
        "kinds",
        "thresholds",
        "levels",
        "allowances",
        "preset",
        "presets",
        "overrides",
    ),
    *(
        "surface",
        "own_surfaces",
        "sponsored",
        "campaigns",
        "queues",
        "reports",
        "strikes",
        "banking",
        "redaction",
        "evidence",
    ),
    *("checks", "retention", "notices"),
)
TUNING_PART = "Detector tuning and technical limits"
ABOUT_TUNING = """\
These keys say how the detectors look and score, which files are accepted and how long links last. Most platforms leave
them alone. Before you change a detector's key, [measure its effect](evaluate.md) on your
own items. A policy lead may want two keys from this part. `vision.labels` [describes what to find](vision.md) in
pictures, and `quality.wrong_category` takes the platform's own category names."""


class Undescribed(Exception):
    pass


@dataclass
class DefaultsFile:
    path: Path

    def __post_init__(self) -> None:
        text = self.path.read_text(encoding="utf-8")
        self.lines, self.document = text.splitlines(), read_yaml(text)

    def comment(self, place: Place, required: bool) -> str:
        number = self.document.lines[place]
        above = takewhile(lambda line: line.lstrip().startswith("#"), reversed(self.lines[: number - 1]))
        after = re.findall(r"\s{2}# (.*)", self.lines[number - 1])
        comment = " ".join([*(line.lstrip("# ") for line in reversed(list(above))), *after])
        if required and not comment:
            raise Undescribed(f"{self.path.name}, line {number}: describe {'.'.join(place)} in a comment.")
        return comment

    def is_block(self, place: Place) -> bool:
        """Whether the key's children each start a line, and so can have comments of their own."""
        lines = [line for inner, line in self.document.lines.items() if inner[:-1] == place]
        first = self.lines[lines[0] - 1] if lines else ""
        return bool(lines) and lines[0] > self.document.lines[place] and not first.lstrip().startswith("{")

    def rows(self, place: Place, default: Any, parsed: Any, required: bool) -> Iterator[tuple[str, str, str]]:
        """A key that the schema names needs a comment. An entry of a mapping, such as one category, does not."""
        key, comment = f"`{'.'.join(place)}`", self.comment(place, required)
        if not (required and isinstance(default, dict) and self.is_block(place)):
            yield key, _code(default), comment
            return
        yield key, "", comment
        is_section = isinstance(parsed, BaseModel)
        for name, value in default.items():
            yield from self.rows((*place, name), value, getattr(parsed, name) if is_section else None, is_section)


def render() -> str:
    policy = parse_policy()
    files = [DefaultsFile(path) for path in DEFAULTS.glob("*.yaml")]
    groups = {name: file for file in files for name in file.document.settings}
    tuning_groups = sorted(groups.keys() - POLICY_GROUPS)
    blocks = [INTRODUCTION]
    for title, about, names in (POLICY_PART, ABOUT_POLICY, POLICY_GROUPS), (TUNING_PART, ABOUT_TUNING, tuning_groups):
        blocks += [f"## {title}", about, " · ".join(f"[{name}](#{name})" for name in names)]
        for name in names:
            file = groups[name]
            (key, default, summary), *rows = file.rows(
                (name,), file.document.settings[name], getattr(policy, name), True
            )
            blocks += [f"### {name}", summary, table(("Key", "Default", "Description"), rows or [(key, default, "")])]
    return page("Policy keys", "the comments in reelgate/policy/defaults/", blocks)


def _code(value: Any) -> str:
    flow = yaml.safe_dump([value], default_flow_style=True, sort_keys=False, allow_unicode=True, width=float("inf"))
    return f"`{flow.strip()[1:-1]}`"
