"""The items that `reelgate import` is given, in a batch file or a folder."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
from typing import Literal

from cli.commands.scan.batch_file import Fields, read_rows
from cli.commands.scan.scan_input import Entry, batch_entry, file_entries, files_under
from reelgate.domain.enums import Category
from reelgate.domain.errors import Invalid
from reelgate.domain.open_enum import CODE
from reelgate.domain.submission import storable
from reelgate.moderation.concerns.commands.past_decision import PastDecision
from reelgate.moderation.sources.imports import OldItem

_UNIX_TIME = re.compile(r"(\d{9,10})(\d{3})?")

_PAST = ("decision", "decided_at", "decision_category", "decision_reason", "strike")
_DECISIONS: dict[str, Literal["removed", "age_gated", "approved"]] = {
    **dict.fromkeys(("removed", "remove", "rejected"), "removed"),
    **dict.fromkeys(("age_gated", "age_gate", "agegated", "age_restricted"), "age_gated"),
    **dict.fromkeys(("approved", "approve"), "approved"),
}


@dataclass(frozen=True)
class Row:
    entry: Entry
    read: Callable[[], OldItem]
    """Raises Invalid."""


def rows_of(source: Path, shared: Fields, date_format: str | None) -> list[Row]:
    rows = list(_in_folder(source, shared) if source.is_dir() else _in_file(source, shared, date_format))
    if not rows:
        raise Invalid(f"{source} has no items.")
    return rows


def _in_file(source: Path, shared: Fields, date_format: str | None) -> Iterator[Row]:
    for line, fields in read_rows(source, ("media_url", "created_at", *_PAST)):
        url = date = None
        past: dict[str, str] = {}
        if not isinstance(fields, Invalid):
            if re.match(r"(https?|s3)://", str(fields.get("media"))) and "media_url" not in fields:
                fields["media_url"] = fields.pop("media")
            url, date = fields.pop("media_url", None), fields.pop("created_at", None)
            past = {name: text for name in _PAST if (text := str(fields.pop(name, "")).strip())}
            if not (fields.get("creator_id") or fields.get("creator_id") == 0 or shared["creator_id"]):
                fields = Invalid("creator_id is missing. Add it, or pass --creator-id.")
        entry = batch_entry(source, line, fields, shared)
        yield Row(entry, partial(_old_item, entry, url, date, past, date_format))


def _old_item(entry: Entry, url: object, date: object, past: dict[str, str], date_format: str | None) -> OldItem:
    submission, files = entry.read()
    if url and "media" in files:
        raise Invalid("Give media or media_url, not both.")
    created_at = _moment("created_at", str(date), date_format) if date else None
    return OldItem(submission, files, str(url) if url else None, created_at, _past_decision(past, date_format))


def _past_decision(cells: dict[str, str], date_format: str | None) -> PastDecision | None:
    """`strike` is yes, no or the strike's date, which then dates the decision too."""
    made, category, strike = (
        re.sub(r"[\s-]+", "_", cells.get(name, "").lower()) for name in ("decision", "decision_category", "strike")
    )
    struck = strike not in ("", "no", "n", "false", "0")
    if not (made or struck or category):
        return None
    if made not in _DECISIONS:
        raise Invalid(f"decision is {cells.get('decision', '')[:40]!r}. Write removed, age_gated or approved.")
    if category and not re.fullmatch(CODE, category):
        raise Invalid(f"decision_category is {category[:40]!r}. Write a category's code, such as hate.")
    if len(reason := cells.get("decision_reason", "")) > 5000:
        raise Invalid("decision_reason has more than 5,000 characters.")
    dated = "strike" if struck and strike not in ("yes", "y", "true", "1") else "decided_at"
    at = _moment(dated, cells[dated], date_format) if dated in cells else None
    return PastDecision(_DECISIONS[made], at, Category(category) if category else None, storable(reason), struck)


def _moment(name: str, text: str, date_format: str | None) -> datetime:
    """A time with no zone is UTC. 03/04/2021 could be either of two days, so it needs a format."""
    text = text.strip()
    try:
        if date_format:
            moment = datetime.strptime(text, date_format)  # noqa: DTZ007
        elif unix := _UNIX_TIME.fullmatch(text):
            moment = datetime.fromtimestamp(int(unix[1]), UTC)
        else:
            moment = datetime.fromisoformat(re.sub(r"^(\d{4})/(\d\d)/", r"\1-\2-", text).removesuffix(" UTC"))
    except (ValueError, re.error):
        advice = (
            f"It does not match {date_format}." if date_format else "Write 2021-03-04 10:30, or pass --date-format."
        )
        raise Invalid(f"{name} is {text[:40]!r}. {advice}") from None
    if not 1990 <= moment.year <= 2200:
        raise Invalid(f"{name} is {text[:40]!r}, which reads as the year {moment.year}.")
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)


def _in_folder(root: Path, shared: Fields) -> Iterator[Row]:
    """A file's path in the folder is its `external_id`, and its modification time is its date."""
    for path in files_under(root):
        relative = path.relative_to(root)
        creator_id = shared["creator_id"] or (relative.parts[0] if len(relative.parts) > 1 else None)
        [entry] = file_entries([path], shared | {"creator_id": creator_id, "external_id": relative.as_posix()})
        yield Row(entry, partial(_old_file, entry, path, creator_id))


def _old_file(entry: Entry, path: Path, creator_id: str | None) -> OldItem:
    if creator_id is None:
        raise Invalid("Move it into a folder named for its creator's id, or pass --creator-id.")
    modified = datetime.fromtimestamp(path.stat().st_mtime, UTC) if path.exists() else None
    return OldItem(*entry.read(), created_at=modified and min(modified, datetime.now(UTC)))
