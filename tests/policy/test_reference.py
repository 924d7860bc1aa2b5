import re
from pathlib import Path

from reelgate.policy.loading.loader import parse_policy

REFERENCE = (Path(__file__).parents[2] / "docs" / "policy.md").read_text(encoding="utf-8")


def test_the_references_examples_are_policies_that_change_something():
    examples = re.findall(r"```yaml\n(.*?)```", REFERENCE, re.DOTALL)
    assert examples
    assert all(parse_policy(example) != parse_policy() for example in examples)
