"""The labelled items that `reelgate evaluate` is given, as a folder or as JSON lines."""

import json
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from cli.commands.scan.scan_input import Entry, Fields, Item, batch_item, file_entries, json_object
from reelgate.domain.enums import Category
from reelgate.domain.errors import Invalid
from reelgate.evaluation import categories_of
from reelgate.system.text_files import read_typed

Labelled = tuple[Entry, frozenset[Category]]

_LITTER = ("thumbs.db", "desktop.ini", "__macosx")


def labelled_entries(source: Path, shared: Fields) -> list[Labelled]:
    """A bad label stops the run before any scanning, since every figure would be wrong."""
    entries = list(_in_folder(source, shared) if source.is_dir() else _in_lines(source, shared))
    if not entries:
        raise Invalid(f"{source} has no items. Sort files into folders named for their labels, such as safe or hate.")
    return entries


def _in_folder(root: Path, shared: Fields) -> Iterator[Labelled]:
    for folder in sorted(path for path in root.iterdir() if path.is_dir() and not _is_litter(path.name)):
        try:
            labels = categories_of(folder.name)
        except Invalid as error:
            raise Invalid(f"{folder}: {error}") from None
        for path in sorted(folder.rglob("*")):
            if path.is_dir() or any(map(_is_litter, path.relative_to(folder).parts)):
                continue
            if path.suffix.lower() == ".txt":
                yield Entry(str(path), partial(_caption_in, path, shared)), labels
            else:
                yield file_entries([path], shared)[0], labels


def _is_litter(name: str) -> bool:
    return name.startswith(".") or name.lower() in _LITTER


def _caption_in(path: Path, shared: Fields) -> Item:
    return file_entries([], shared | {"caption": read_typed(path).strip()})[0].read()


def _in_lines(source: Path, shared: Fields) -> Iterator[Labelled]:
    for number, line in enumerate(read_typed(source).split("\n"), start=1):
        if not line.strip():
            continue
        name = f"{source}, line {number}"
        try:
            fields = json_object(line)
            labels = _take_labels(fields)
        except Invalid as error:
            raise Invalid(f"{name}: {error}") from None
        yield Entry(name, partial(batch_item, source, number, json.dumps(fields), shared)), labels


def _take_labels(fields: Fields) -> frozenset[Category]:
    given = [fields.pop(key) for key in ("label", "labels") if key in fields]
    names = [name for value in given for name in (value if isinstance(value, list) else [value])]
    if not given or not all(isinstance(name, str) for name in names):
        raise Invalid('each line needs a label, such as "label": "safe" or "labels": ["hate", "spam"].')
    return frozenset().union(*map(categories_of, names))
