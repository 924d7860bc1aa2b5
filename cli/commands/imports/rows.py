"""The items that `reelgate import` is given, in a batch file or a folder."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

from cli.commands.scan.batch_file import Fields, read_rows
from cli.commands.scan.scan_input import Entry, batch_entry, file_entries, files_under
from reelgate.domain.errors import Invalid
from reelgate.moderation.sources.imports import OldItem

_UNIX_TIME = re.compile(r"(\d{9,10})(\d{3})?")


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
    for line, fields in read_rows(source, ("media_url", "created_at")):
        url = date = None
        if not isinstance(fields, Invalid):
            if re.match(r"(https?|s3)://", str(fields.get("media"))) and "media_url" not in fields:
                fields["media_url"] = fields.pop("media")
            url, date = fields.pop("media_url", None), fields.pop("created_at", None)
            if not (fields.get("creator_id") or fields.get("creator_id") == 0 or shared["creator_id"]):
                fields = Invalid("creator_id is missing. Add it, or pass --creator-id.")
        entry = batch_entry(source, line, fields, shared)
        yield Row(entry, partial(_old_item, entry, url, date, date_format))


def _old_item(entry: Entry, url: object, date: object, date_format: str | None) -> OldItem:
    submission, files = entry.read()
    if url and "media" in files:
        raise Invalid("Give media or media_url, not both.")
    return OldItem(submission, files, str(url) if url else None, _moment(str(date), date_format) if date else None)


def _moment(text: str, date_format: str | None) -> datetime:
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
        raise Invalid(f"created_at is {text[:40]!r}. {advice}") from None
    if not 1990 <= moment.year <= 2200:
        raise Invalid(f"created_at is {text[:40]!r}, which reads as the year {moment.year}.")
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
