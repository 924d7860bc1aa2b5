"""The rows of a batch file: JSON lines, or CSV as a spreadsheet saves it."""

import csv
import io
import json
import re
from collections.abc import Collection, Iterator
from difflib import get_close_matches
from itertools import islice
from pathlib import Path
from typing import Any

import typer

from reelgate.domain.errors import Invalid
from reelgate.domain.submission import FILE_FIELDS, TEXT_FIELDS, Submission
from reelgate.system.text_files import delimiter_of, read_typed

Fields = dict[str, Any]
Row = tuple[int, Fields | Invalid]
"""The line on which a row starts, and its fields or what is wrong with it."""

ITEM_FIELDS = (*Submission.model_fields, *FILE_FIELDS)

_MAX_TITLE_ROWS = 30
_CONTENT = {*FILE_FIELDS, *TEXT_FIELDS, "hashtags", "media_url", "manifest", "messages"}
_ALIASES = {
    **dict.fromkeys(("file", "file_name", "filename", "path"), "media"),
    **{"text": "caption", "id": "external_id", "creator": "creator_id", "url": "media_url"},
    **dict.fromkeys(("date", "created", "posted_at", "published_at"), "created_at"),
}
_LISTS = ("overlays", "product_images", "badges", "collaborators")
_STRUCTURES = ("documents", "manifest", "messages", "metadata")


def read_rows(path: Path, extra: Collection[str] = ()) -> list[Row]:
    """`extra` names the columns that the command takes besides an item's fields."""
    if path.suffix.lower() in (".xlsx", ".xls", ".ods", ".numbers"):
        raise Invalid(f"{path} is a spreadsheet's own format. Save it as CSV UTF-8.")
    text = read_typed(path)
    if path.suffix.lower() not in (".jsonl", ".ndjson", ".json") and not re.match(r"\s*(\[\s*)?(\{|\Z)", text):
        if (rows := _csv_rows(path, text, [*ITEM_FIELDS, *extra])) is not None:
            return rows
        if path.suffix.lower() in (".csv", ".tsv"):
            raise Invalid(f"{path} has no header row. Name the columns in the first row, such as media and caption.")
    # Not splitlines(), which also breaks at separators that JSON allows inside a string.
    return [(number, _json_row(line)) for number, line in enumerate(text.split("\n"), start=1) if line.strip()]


def meant_field(name: str, known: Collection[str]) -> str | None:
    """The field that `name` is, or is a misspelling of."""
    return next(iter(get_close_matches(name[:100].strip().lower(), list(known), n=1, cutoff=0.8)), None)


def _json_row(line: str) -> Fields | Invalid:
    example = 'Write one object a line, such as {"media": "clip.mp4", "caption": "Hello"}.'
    try:
        fields = json.loads(line.strip(), object_pairs_hook=_each_field_once, strict=False)
    except json.JSONDecodeError as error:
        return Invalid(f"not valid JSON ({error.msg}, column {error.colno}). {example}")
    except (RecursionError, ValueError):
        return Invalid(f"nested too deeply, or a number is too long. {example}")
    except Invalid as error:
        return error
    if not isinstance(fields, dict):
        return Invalid(f"not a JSON object. {example}")
    return {name: value for name, value in fields.items() if value is not None}


def _each_field_once(pairs: list[tuple[str, Any]]) -> Fields:
    """JSON keeps the last of two values, and the first would go unscanned."""
    fields: Fields = {}
    for name, value in pairs:
        if name in fields:
            raise Invalid(f"{name[:80]!r} is given twice. Keep one.")
        fields[name] = value
    return fields


def _csv_rows(path: Path, text: str, known: list[str]) -> list[Row] | None:
    """None if no row near the top is a header. The header is the row that names the most fields."""
    lines = text.split("\n", _MAX_TITLE_ROWS)[:_MAX_TITLE_ROWS]
    top = [
        (line, delimiter, names)
        for at, delimiter in enumerate(map(delimiter_of, lines))
        # A quoted cell of the header may run on into the next lines.
        for line, cells in islice(_records("\n" * at + "\n".join(lines[at:]), delimiter), bool(lines[at].strip()))
        if isinstance(cells, list) and _CONTENT.intersection(names := _column_names(cells, known))
    ]
    if not top:
        return None
    header, delimiter, names = max(top, key=lambda candidate: sum(name in known for name in candidate[2]))
    _check_columns(f"{path}, line {header}", names, known)
    return [
        (line, cells if isinstance(cells, Invalid) else _csv_row(names, cells, known))
        for line, cells in _records(text, delimiter)
        if line > header and (isinstance(cells, Invalid) or _column_names(cells, known) != names)
    ]


def _records(text: str, delimiter: str) -> Iterator[tuple[int, list[str] | Invalid]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    while True:
        line = reader.line_num + 1
        try:
            cells = next(reader)
        except StopIteration:
            return
        except csv.Error as error:
            advice = 'Put the whole cell in quotes, and write a quote inside it as "".'
            yield line, Invalid(f"not valid CSV up to line {reader.line_num} ({error}). {advice}")
        else:
            if any(cell.strip() for cell in cells):
                yield line, cells


def _column_names(cells: list[str], known: list[str]) -> list[str]:
    words = [re.sub(r"(?<=[a-z])(?=[A-Z])", "_", cell[:100]) for cell in cells]
    names = [re.sub(r"[\W_]+", "_", word).strip("_").lower() for word in words]
    return [alias if (alias := _ALIASES.get(name, name)) in known and alias not in names else name for name in names]


def _check_columns(where: str, names: list[str], known: list[str]) -> None:
    """A column that looks like a misspelt field stops the run, since its text would go unscanned."""
    for name in filter(None, dict.fromkeys(names)):
        if name in known and names.count(name) > 1:
            raise Invalid(f"{where}: two columns are {name}. Keep one.")
        if name in known:
            continue
        if name == "media_url":
            raise Invalid(f"{where}: this command fetches no media_url. Give each file's path in a column named media.")
        if meant := meant_field(name, [one for one in known if one not in names]):
            raise Invalid(f"{where}: the column {name!r} is not a field. Write {meant}, or delete the column.")
        typer.echo(f"{where}: the column {name!r} is not a field, and is ignored.", err=True)


def _csv_row(names: list[str], cells: list[str], known: list[str]) -> Fields | Invalid:
    # An unnamed first column is a row number, as pandas and R write it.
    if any(cell.strip() for at, cell in enumerate(cells) if at >= len(names) or (at and not names[at])):
        return Invalid("a cell has no column name. Name its column, or put a cell that holds the delimiter in quotes.")
    try:
        pairs = zip(names, cells, strict=False)
        return {name: _cell_value(name, cell) for name, cell in pairs if name in known and cell.strip()}
    except Invalid as error:
        return error


def _cell_value(name: str, cell: str) -> Any:
    if name in TEXT_FIELDS:
        return cell
    # Exports write ="007" so that a spreadsheet keeps the zeros.
    cell = re.sub(r'^="(.*)"$', r"\1", cell.strip())
    if name.endswith("_id") and re.fullmatch(r"\d([.,]\d+)?E\+\d+", cell):
        raise Invalid(f"{name} is {cell}: a spreadsheet has rounded it. Format the column as text and enter it again.")
    if name in _STRUCTURES or (name in (*_LISTS, "hashtags") and cell.startswith('["')):
        try:
            return json.loads(cell)
        except (ValueError, RecursionError):
            raise Invalid(f"{name} is not valid JSON.") from None
    if name in _LISTS:
        return [part.strip() for part in re.split(r"[,;|\n]", cell) if part.strip()]
    if name == "client_nsfw_score" and (number := re.fullmatch(r"(\d*[.,]?\d+)\s*(%?)", cell, re.ASCII)):
        return float(number[1].replace(",", ".")) / (100 if number[2] else 1)
    return re.sub(r"[\s-]+", "_", cell.lower()) if name == "surface" else cell
