"""The code blocks of the user docs, as each release recorded them."""

import re
from pathlib import Path

from tests.upgrades import RELEASED


def examples_in(project: Path) -> str:
    pages = []
    for path in [project / "README.md", *sorted(project.glob("docs/*.md"))]:
        if found := re.findall(r"^```(?:sh|bash|yaml|python|json|csv)\n.*?^```\n", path.read_text(), re.M | re.S):
            pages.append(f"<!-- {path.name} -->\n{''.join(found)}")
    return "".join(pages)


def blocks(text: str, language: str) -> list[str]:
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.M | re.S)


RELEASED_EXAMPLES: dict[str, dict[str, str]] = {
    path.parent.name: dict(re.findall(r"<!-- (\S+) -->\n(.*?)(?=<!-- |\Z)", path.read_text(), re.S))
    for path in sorted(RELEASED.glob("*/examples.md"))
}
"""By release, then by page."""
