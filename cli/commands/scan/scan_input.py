"""The items that `reelgate scan` is given, as arguments or in a batch file."""

import json
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import partial
from pathlib import Path
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from reelgate.domain.errors import Invalid
from reelgate.domain.submission import FILE_FIELDS, Submission
from reelgate.system.text_files import read_typed

Fields = dict[str, Any]
Item = tuple[Submission, dict[str, Path]]


@dataclass(frozen=True)
class Entry:
    name: str
    read: Callable[[], Item]
    """Raises Invalid, so that one bad entry costs only its own result."""


def file_entries(files: Sequence[Path], shared: Fields) -> list[Entry]:
    if not files:
        return [Entry("caption", partial(_item, shared, {}))]
    return [Entry(str(path), partial(_item, shared, {"media": path})) for path in files]


def batch_entries(batch: Path, shared: Fields) -> list[Entry]:
    """`shared` holds the fields of any line that does not give its own."""
    # Not splitlines(), which also breaks at separators that JSON allows inside a string.
    lines = enumerate(read_typed(batch).split("\n"), start=1)
    return [
        Entry(f"{batch}, line {number}", partial(batch_item, batch, number, line, shared))
        for number, line in lines
        if line.strip()
    ]


def batch_item(batch: Path, number: int, line: str, shared: Fields) -> Item:
    try:
        fields = {name: value for name, value in json_object(line).items() if value is not None}
        files = {asset: _located(name, batch.parent) for asset, name in _take_files(fields).items()}
        return _item(shared | fields, files)
    except Invalid as error:
        raise Invalid(f"{batch}, line {number}: {error}") from None


def json_object(line: str) -> Fields:
    example = 'Write one object a line, such as {"media": "clip.mp4", "caption": "Hello"}.'
    try:
        fields = json.loads(line.strip(), object_pairs_hook=_each_field_once, strict=False)
    except json.JSONDecodeError as error:
        raise Invalid(f"not valid JSON ({error.msg}, column {error.colno}). {example}") from None
    except (RecursionError, ValueError):
        raise Invalid(f"nested too deeply, or a number is too long. {example}") from None
    if not isinstance(fields, dict):
        raise Invalid(f"not a JSON object. {example}")
    return fields


def _each_field_once(pairs: list[tuple[str, Any]]) -> Fields:
    """JSON keeps the last of two values, and the first would go unscanned."""
    fields: Fields = {}
    for name, value in pairs:
        if name in fields:
            raise Invalid(f"{name[:80]!r} is given twice. Keep one.")
        fields[name] = value
    return fields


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
        close = get_close_matches(field.lower(), [*Submission.model_fields, *FILE_FIELDS], n=1)
        return f"{field!r} is not an item's field; {f'write {close[0]}' if close else 'delete it'}."
    if detail["type"] == "missing":
        return f"{field} is missing."
    return f"{field} is {repr(detail['input'])[:80]}: {advice}." if field else f"{advice}."
