"""The labelled items that `reelgate evaluate` is given, as a folder or as a batch file."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from cli.commands.scan.batch_file import ITEM_FIELDS, Fields, meant_field, read_rows
from cli.commands.scan.scan_input import Entry, Item, batch_entry, file_entries, files_under, is_system_file
from reelgate.domain.enums import Category
from reelgate.domain.errors import Invalid
from reelgate.evaluation import categories_of
from reelgate.system.text_files import read_typed

Labelled = tuple[Entry, frozenset[Category]]

_LABEL_FIELDS = ("label", "labels")


def labelled_entries(source: Path, shared: Fields, known: Sequence[Category]) -> list[Labelled]:
    """A bad label stops the run before any scanning, since every figure would be wrong."""
    entries = list(_in_folder(source, shared, known) if source.is_dir() else _in_rows(source, shared, known))
    if not entries:
        raise Invalid(f"{source} has no items. Sort files into folders named for their labels, such as safe or hate.")
    return entries


def _in_folder(root: Path, shared: Fields, known: Sequence[Category]) -> Iterator[Labelled]:
    for folder in sorted(path for path in root.iterdir() if path.is_dir() and not is_system_file(path.name)):
        try:
            labels = categories_of(folder.name, known)
        except Invalid as error:
            raise Invalid(f"{folder}: {error}") from None
        for path in files_under(folder):
            if path.suffix.lower() == ".txt":
                yield Entry(str(path), partial(_caption_in, path, shared), file=str(path)), labels
            else:
                yield file_entries([path], shared)[0], labels


def _caption_in(path: Path, shared: Fields) -> Item:
    return file_entries([], shared | {"caption": read_typed(path).strip()})[0].read()


def _in_rows(source: Path, shared: Fields, known: Sequence[Category]) -> Iterator[Labelled]:
    for line, fields in read_rows(source, _LABEL_FIELDS):
        try:
            if isinstance(fields, Invalid):
                raise fields
            labels = _take_labels(fields, known)
        except Invalid as error:
            raise Invalid(f"{source}, line {line}: {error}") from None
        # A labelled set often holds remarks. A misspelt field is kept, to be reported.
        kept = {name: value for name, value in fields.items() if meant_field(name, ITEM_FIELDS)}
        yield batch_entry(source, line, kept, shared), labels


def _take_labels(fields: Fields, known: Sequence[Category]) -> frozenset[Category]:
    given = [fields.pop(key) for key in _LABEL_FIELDS if key in fields]
    names = [name for value in given for name in (value if isinstance(value, list) else [value])]
    if not given or not all(isinstance(name, str) for name in names):
        raise Invalid('each row needs a label: a column named label, or "label": "safe" or "labels": ["hate", "spam"].')
    return frozenset().union(*(categories_of(name, known) for name in names))
