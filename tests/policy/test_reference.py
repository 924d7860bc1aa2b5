import re
from pathlib import Path

from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.schema import Policy

REFERENCE = (Path(__file__).parents[2] / "docs" / "policy.md").read_text(encoding="utf-8")


def test_the_references_examples_are_policies_that_change_something():
    examples = re.findall(r"```yaml\n(.*?)```", REFERENCE, re.DOTALL)
    assert examples
    assert all(parse_policy(example) != parse_policy() for example in examples)


def test_the_reference_names_every_group_of_settings():
    assert [name for name in Policy.model_fields if not re.search(rf"`{name}[.`]", REFERENCE)] == []
