"""Write the reference pages in docs/ from the code: `python -m scripts.reference`."""

from pathlib import Path

from scripts import cli_page, policy_page

DOCS = Path(__file__).parents[1] / "docs"
PAGES = {"cli.md": cli_page.render, "policy-keys.md": policy_page.render}

if __name__ == "__main__":
    for name, render in PAGES.items():
        (DOCS / name).write_text(render(), encoding="utf-8")
