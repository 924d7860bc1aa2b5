import re
from functools import reduce

import pytest
import yaml

from reelgate.policy.loading.loader import parse_policy
from scripts.policy_page import DefaultsFile, Undescribed
from scripts.reference import DOCS, PAGES


@pytest.mark.parametrize("name", PAGES)
def test_the_page_is_up_to_date(name):
    assert (DOCS / name).read_text(encoding="utf-8") == PAGES[name](), "run `python -m scripts.reference`"


def test_the_defaults_on_the_page_add_up_to_the_whole_policy():
    page = (DOCS / "policy-keys.md").read_text(encoding="utf-8").partition("## Renamed keys")[0]
    settings = {}
    for key, default in re.findall(r"^\| `(.+?)` \| `(.+?)` \|", page, re.MULTILINE):
        *parents, name = key.split(".")
        reduce(lambda inner, parent: inner.setdefault(parent, {}), parents, settings)[name] = yaml.safe_load(default)
    policy = parse_policy()
    assert type(policy).model_validate(settings) == policy


def test_a_key_with_no_comment_is_named(tmp_path):
    path = tmp_path / "ocr.yaml"
    path.write_text("# Reading text.\nocr:\n  lines: {base: 1, per_second: 1}  # A budget.\n  min_confidence: 0.5\n")
    file = DefaultsFile(path)
    with pytest.raises(Undescribed, match=r"line 4: describe ocr\.min_confidence"):
        list(file.rows(("ocr",), file.document.settings["ocr"], parse_policy().ocr, True))
