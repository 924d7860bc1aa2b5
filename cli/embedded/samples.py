"""Three items that show a newcomer one published, one held and one rejected. The verdicts are the real ones."""

from collections.abc import Iterator
from typing import Any

import httpx2
import typer

from cli.embedded import banner, pictures

_COLOURS = {"publish": "green", "restrict": "yellow", "hold": "yellow", "reject": "red"}
_WAIT_SECONDS = 60


def _samples() -> Iterator[tuple[str, dict[str, str], bytes]]:
    yield "A mountain view", {"creator_id": "sample-ada", "caption": "Morning in the mountains"}, pictures.landscape()
    yield "A new creator's portfolio", {"creator_id": "sample-ben", "surface": "portfolio"}, pictures.skyline()
    yield (
        "A poster that asks for PayPal",
        {"creator_id": "sample-cy"},
        pictures.poster("Pay me on PayPal\nand skip the fees"),
    )


def submit_samples(url: str, key: str) -> None:
    banner.step("Submitting three samples")
    lines = []
    headers = {"Authorization": f"Bearer {key}"}
    with httpx2.Client(base_url=url, headers=headers, trust_env=False, timeout=_WAIT_SECONDS + 30) as client:
        for title, fields, picture in _samples():
            try:
                files = {"media": ("sample.jpg", picture)}
                reply = client.post("/v1/items", params={"wait": _WAIT_SECONDS}, data=fields, files=files)
                result = _verdict(reply.json()) if reply.is_success else f"refused: {reply.text}"
            except httpx2.TransportError as error:
                result = f"not submitted: {error}"
            lines.append(f"  {title:<32}{result}")
    # Together, so that the items' log lines do not come between them.
    typer.echo("\n".join(["", *lines]))


def _verdict(item: dict[str, Any]) -> str:
    outcome = item["outcome"] or "pending"
    reasons = [category for category, score in (item.get("categories") or {}).items() if score >= 0.5]
    if item["case"]:
        reasons.append(f"waits for a moderator in queue {item['case']['queue']}")
    why = f" ({', '.join(reasons)})" if reasons else ""
    return f"{typer.style(outcome, fg=_COLOURS.get(outcome), bold=True)}{why}, item {item['id']}"
