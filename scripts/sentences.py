"""Prints an empty catalogue of every sentence that a creator can be shown.

python -m scripts.sentences > it.po
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from babel.messages import Catalog
from babel.messages.pofile import write_po

from reelgate.policy.loading.loader import parse_policy

_TEMPLATES = Path(__file__).parents[1] / "api" / "dashboard" / "templates"


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, dict):
        yield from (text for inner in value.values() for text in _texts(inner))
    elif isinstance(value, str):
        yield value


def sentences() -> list[str]:
    pages = (path.read_text(encoding="utf-8") for path in sorted(_TEMPLATES.glob("*.html")))
    shown = (sentence for page in pages for sentence in re.findall(r'\b_\("([^"]+)"', page))
    return list(dict.fromkeys([*_texts(parse_policy().notices.model_dump(exclude={"policy_url"})), *shown]))


if __name__ == "__main__":
    catalogue = Catalog(fuzzy=False)
    for sentence in sentences():
        catalogue.add(sentence)
    write_po(sys.stdout.buffer, catalogue, width=0, omit_header=True)
