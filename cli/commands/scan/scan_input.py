"""The items that `reelgate scan` is given, as arguments or in a batch file."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import partial
from pathlib import Path

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from cli.commands.scan.batch_file import ITEM_FIELDS, Fields, read_rows
from reelgate.domain.errors import Invalid
from reelgate.domain.submission import FILE_FIELDS, Submission

Item = tuple[Submission, dict[str, Path]]


@dataclass(frozen=True)
class Entry:
    name: str
    read: Callable[[], Item]
    """Raises Invalid, so that one bad entry costs only its own result."""
    external_id: str | None = None
    file: str | None = None

    @property
    def title(self) -> str:
        known_as = [name for name in (self.external_id, self.file) if name and name != self.name]
        return f"{self.name} ({', '.join(known_as)})" if known_as else self.name


def file_entries(files: Sequence[Path], shared: Fields) -> list[Entry]:
    if not files:
        return [Entry("caption", partial(_item, shared, {}))]
    return [Entry(str(path), partial(_item, shared, {"media": path}), file=str(path)) for path in files]


def files_under(folder: Path) -> list[Path]:
    paths = (path for path in sorted(folder.rglob("*")) if not path.is_dir())
    return [path for path in paths if not any(map(is_system_file, path.relative_to(folder).parts))]


def is_system_file(name: str) -> bool:
    return name.startswith(".") or name.lower() in ("thumbs.db", "desktop.ini", "__macosx")


def batch_entries(batch: Path, shared: Fields) -> list[Entry]:
    """`shared` holds the fields of any row that does not give its own."""
    return [batch_entry(batch, line, fields, shared) for line, fields in read_rows(batch)]


def batch_entry(batch: Path, line: int, fields: Fields | Invalid, shared: Fields) -> Entry:
    name = f"{batch}, line {line}"

    def read() -> Item:
        try:
            if isinstance(fields, Invalid):
                raise fields
            own = dict(fields)
            files = {asset: _located(path, batch.parent) for asset, path in _take_files(own).items()}
            return _item(shared | own, files)
        except Invalid as error:
            raise Invalid(f"{name}: {error}") from None

    given = {} if isinstance(fields, Invalid) else fields
    external_id, file = (given.get(field) for field in ("external_id", "media"))
    return Entry(name, read, None if external_id is None else str(external_id), str(file) if file else None)


def _take_files(fields: Fields) -> dict[str, str]:
    """Remove the file fields, and give their paths by asset name."""
    files: Fields = {}
    for field in FILE_FIELDS:
        given = fields.pop(field, "")
        if given != "" and field == "media":
            files[field] = given
        elif given != "":
            paths = given if isinstance(given, list) else [given]
            files |= {f"{field}.{index}": path for index, path in enumerate(paths)}
    for asset, path in files.items():
        if not isinstance(path, str):
            raise Invalid(f"{asset} must be one file's path, in quotes.")
    return files


def _located(name: str, batch_folder: Path) -> Path:
    """As written, or else beside the batch file. Stray spaces and Windows separators are tried last."""
    spellings = (name, name.strip().replace("\\", "/"))
    places = (folder / spelling for spelling in spellings for folder in (Path(), batch_folder))
    # Unlike Path.exists, this never raises, even for a name that is too long.
    return next((path for path in places if os.path.lexists(path)), Path(name))


def _item(fields: Fields, files: dict[str, Path]) -> Item:
    try:
        return Submission.model_validate({"creator_id": "local"} | fields), files
    except ValidationError as error:
        raise Invalid(" ".join(map(_complaint, error.errors()[:5]))) from None


def _complaint(detail: ErrorDetails) -> str:
    field = ".".join(map(str, detail["loc"]))[:80]
    advice = detail["msg"].removeprefix("Value error, ")
    if detail["type"] == "extra_forbidden":
        close = get_close_matches(field.lower(), ITEM_FIELDS, n=1)
        return f"{field!r} is not an item's field; {f'write {close[0]}' if close else 'delete it'}."
    if detail["type"] == "missing":
        return f"{field} is missing."
    return f"{field} is {repr(detail['input'])[:80]}: {advice}." if field else f"{advice}."
