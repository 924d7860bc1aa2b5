"""Reads lists of terms as people type or paste them: with commas, numbers, notes or spreadsheet columns."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from reelgate.domain.enums import Category
from reelgate.policy.loading.errors import Fault
from reelgate.policy.loading.yaml import Document, Place
from reelgate.policy.schema.text import Strength, has_a_word

_NUMBERING = re.compile(r"\A(?:\(?\d{1,4}[.)]\s+|\d{1,4}[.)](?=[^\W\d]{3})|[-*•·–]\s+)")
_NOTE = re.compile(r"(?:\A|\s)(?:#|//)(?:\s.*)?\Z|(?:\s\s|\t)(?:#|//).*")
DELIMITER = r"[;，；、،؛\t]|(?<!\d),|,(?!\d{3}\b)|\s[|/]\s|\s{3,}"
# The search for a closing quote is bounded, or a line of unclosed ones would take quadratic time.
_CELL = re.compile(rf"\s*(?:\"([^\"]{{,500}})\"|“([^”]{{,500}})”|'(.{{,500}}?)'|(.*?)) *?(?:{DELIMITER}|\Z)")
_HEADINGS = {"term", "terms", "word", "words", "phrase", "keyword", "keywords"}
_LABELS = {*Category, *Strength, "high", "medium", "low", "yes", "no", "block", "hold", "reject"}
_LONG_PHRASE = 6


@dataclass
class TermList:
    """One `words` or `exceptions` setting, as it was understood."""

    place: Place
    terms: list[str] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)


@dataclass
class _Row:
    line: int
    text: str
    cells: list[str]
    whole: bool
    """An item of a YAML list that is quoted or holds a phrase, whose commas are likely to be punctuation."""


def term_lists(document: Document) -> Iterator[tuple[dict[str, Any], Place]]:
    """Each setting that holds terms, wherever a lexicon can be set: its parent and its place."""
    layers: list[tuple[Place, Any]] = [((), document.settings)]
    layers += [(("presets", name), layer) for name, layer in _mapping(document.settings.get("presets")).items()]
    for group, entries in _mapping(document.settings.get("overrides")).items():
        layers += [(("overrides", group, name), layer) for name, layer in _mapping(entries).items()]
    for root, layer in layers:
        lexicon = _mapping(_mapping(layer).get("lexicon"))
        entries = lexicon.get("terms")
        for index, entry in enumerate(entries if isinstance(entries, list) else ()):
            if "words" in _mapping(entry):
                yield entry, (*root, "lexicon", "terms", str(index), "words")
        if "exceptions" in lexicon:
            yield lexicon, (*root, "lexicon", "exceptions")


def _mapping(value: Any) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def read_term_list(value: Any, place: Place, document: Document) -> TermList | None:
    """None for a value that is no list of terms, which validation then refuses."""
    items = value if isinstance(value, list) else [value]
    if not all(type(item) in (str, int) for item in items):
        return None
    read = TermList(place)
    rows: list[_Row] = []
    for index, item in enumerate(items):
        at = (*place, str(index)) if isinstance(value, list) else place
        rows += _rows(str(item), at, document, isinstance(value, list), read)
    columns, widths = _are_columns(rows), Counter(len(row.cells) for row in rows)
    if columns:
        message = "these lines look like spreadsheet columns, so only the first column of words is read."
        read.warnings.append(Fault(rows[0].line, f"{message} If the others are terms too, give each its own line."))
    for row in rows:
        if not columns:
            read.terms += _terms(row, widths, read)
        elif (term := next((cell for cell in row.cells if not cell.isdigit()), row.cells[0])) and not (
            row is rows[0] and term.lower() in _HEADINGS
        ):
            read.terms.append(term)
    read.terms = list(dict.fromkeys(read.terms))
    return read


def _rows(text: str, place: Place, document: Document, list_item: bool, read: TermList) -> Iterator[_Row]:
    node = document.scalars.get(place)
    first = node.start_mark.line + 1 if node else document.line_of(place)
    lines = text.splitlines()
    if node and node.style == "|":
        first += 1
    elif node and node.end_mark.line > node.start_mark.line and node.style in (None, ">"):
        # YAML joins these lines with spaces, so they are taken from the file as they were typed.
        typed = (node.start_mark.buffer or "")[node.start_mark.pointer : node.end_mark.pointer].splitlines()
        if not list_item:
            lines = ["", *typed[1:]] if node.style else typed
        elif len(lines) == 1:
            message = f"{text[:60]!r} runs over several lines and is read as one term. Put a dash before each term."
            read.warnings.append(Fault(first, message))
    quoted = list_item and node is not None and node.style in ("'", '"')
    for line, typed_line in enumerate(lines, start=first):
        bare = _NUMBERING.sub("", _NOTE.sub("", typed_line).strip()).strip()
        if re.fullmatch(r"\[.*\]", bare):
            bare = bare[1:-1]
        cells = [next(filter(None, cell.groups()), "").strip() for cell in _CELL.finditer(bare)]
        cells = [_NUMBERING.sub("", cell) for cell in cells if has_a_word(cell)]
        if cells:
            yield _Row(line, bare, cells, quoted or (list_item and any(" " in cell for cell in cells)))
        elif bare or (list_item and not has_a_word(typed_line)):
            # Kept, so that validation names the line.
            yield _Row(line, bare, [bare], list_item)


def _are_columns(rows: list[_Row]) -> bool:
    wide = [row for row in rows if len(row.cells) > 1]
    if not wide:
        return False
    if all("\t" in row.text or "   " in row.text for row in wide):
        return len(rows) > 1 or len(wide[0].cells) == 2
    if len(wide) < max(2, len(rows) / 2):
        return False
    firsts, seconds = ([row.cells[at].lower() for row in wide] for at in (0, 1))
    labels = all(cell in _LABELS or cell.replace(".", "").isdigit() for cell in seconds) or len(set(seconds)) == 1
    return labels or firsts[0] in _HEADINGS or all(map(str.isdigit, firsts))


def _terms(row: _Row, widths: Counter[int], read: TermList) -> list[str]:
    """`widths` counts the list's rows by their number of cells."""
    rows = widths.total()

    def warn(message: str) -> None:
        read.warnings.append(Fault(row.line, f"{row.text[:60]!r} {message}"))

    if len(row.cells) == 1:
        if re.search(r"\s#\w", row.text):
            warn("is read as one term. If the `#` starts a note, put a space after it.")
        elif rows == 1 and len(row.text.split()) >= _LONG_PHRASE:
            warn("is read as one phrase. If these are separate terms, put commas between them.")
        return row.cells
    phrases = any(" " in cell for cell in row.cells)
    # Cutting a phrase at its comma would make a term of an ordinary word.
    alone = rows > 2 and (rows - widths[1]) * 2 < rows
    if row.whole or (phrases and alone):
        warn("is read as one phrase. If these are separate terms, give each its own line.")
        return [row.text]
    if phrases or (rows > 1 and widths[2] == rows):
        warn(f"is read as {len(row.cells)} terms. To keep a phrase whole, put it in double quotes.")
    return row.cells
