"""Reading YAML that a person typed, keeping the line of every setting."""

import re
from dataclasses import dataclass, field
from typing import Any

import yaml

Place = tuple[str, ...]
"""The keys and list positions that lead to a setting."""

MAX_CHARACTERS = 2_000_000
MAX_VALUES = 100_000
MAX_DEPTH = 20

_POLICY_SHAPE = "a policy is a set of `name: value` lines, such as `preset: general`."
_TAG = "tag:yaml.org,2002:"
_PLAIN_TAGS = {_TAG + name for name in ("str", "int", "float", "bool", "null", "timestamp", "value", "map", "seq")}
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


class Misread(Exception):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


@dataclass
class Document:
    settings: dict[str, Any] = field(default_factory=dict)
    lines: dict[Place, int] = field(default_factory=dict)
    scalars: dict[Place, yaml.ScalarNode] = field(default_factory=dict)
    blank: bool = False
    """It holds no mapping, not even `{}`."""

    def line_of(self, place: Place) -> int:
        """The line of the setting, or of the nearest heading above it that the file has."""
        return next((self.lines[place[:end]] for end in range(len(place), 0, -1) if place[:end] in self.lines), 1)


def read_yaml(text: str, shape: str = _POLICY_SHAPE) -> Document:
    """`shape` is the complaint about a file that is not a mapping."""
    root = _root(text)
    document = Document()
    settings = None if root is None else _Walk(document).value(root, ())
    if root is not None and settings is not None and not isinstance(settings, dict):
        raise Misread(_line(root), shape)
    document.settings, document.blank = settings or {}, settings is None
    return document


def _root(text: str) -> yaml.Node | None:
    if len(text) > MAX_CHARACTERS:
        raise Misread(1, f"the file is longer than {MAX_CHARACTERS:,} characters; keep only what differs.")
    # Text pasted from a web page is often indented with no-break spaces, which YAML takes for part of a key.
    text = re.sub(r"(?m)^[ \xa0]+|(?<=[:,-])\xa0", lambda run: " " * len(run[0]), text.removeprefix("\ufeff"))
    try:
        roots = [root for root in yaml.compose_all(text, yaml.SafeLoader) if root.value != ""]
    except yaml.MarkedYAMLError as error:
        raise _syntax_fault(error) from None
    except yaml.reader.ReaderError as error:
        raise Misread(text.count("\n", 0, error.position) + 1, "there is a control character; delete it.") from None
    except (RecursionError, ValueError, OverflowError):
        raise Misread(1, "this is nested too deeply or has a bad escape; write it as plain YAML.") from None
    if len(roots) > 1:
        raise Misread(_line(roots[1]), "a second document starts here; delete the `---` above it.")
    return roots[0] if roots else None


def _syntax_fault(error: yaml.MarkedYAMLError) -> Misread:
    problem = error.problem or ""
    unclosed = "flow" in (error.context or "") or "scanning" in (error.context or "")
    mark = (error.context_mark if unclosed else None) or error.problem_mark
    fix = "indent with spaces, not tabs" if r"'\t'" in problem else "check the indentation, colons, quotes and brackets"
    return Misread(mark.line + 1 if mark else 1, f"this is not valid YAML ({problem}); {fix}.")


def _line(node: yaml.Node) -> int:
    return int(node.start_mark.line) + 1


@dataclass
class _Walk:
    document: Document
    values: int = 0

    def value(self, node: yaml.Node, place: Place) -> Any:
        # An alias is counted each time it is used, which is what stops a small file from expanding without end.
        self.values += 1
        if self.values > MAX_VALUES or len(place) > MAX_DEPTH:
            message = f"this expands to over {MAX_VALUES:,} values or {MAX_DEPTH} levels; use fewer aliases."
            raise Misread(self.document.line_of(place[:1]), message)
        if node.tag not in _PLAIN_TAGS:
            raise Misread(_line(node), f"the tag {node.tag[:80]} is not allowed; delete it, or quote the value.")
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, place)
        if isinstance(node, yaml.SequenceNode):
            return [self._entry(entry, entry, (*place, str(index))) for index, entry in enumerate(node.value)]
        if isinstance(node, yaml.ScalarNode):
            self.document.scalars[place] = node
        return _scalar(node)

    def _entry(self, label: yaml.Node, node: yaml.Node, place: Place) -> Any:
        self.document.lines[place] = _line(label)
        return self.value(node, place)

    def _mapping(self, node: yaml.MappingNode, place: Place) -> dict[str, Any]:
        own: dict[str, Any] = {}
        inherited: dict[str, Any] = {}
        for key, value in node.value:
            if not isinstance(key, yaml.ScalarNode) or _UNSTORABLE.search(key.value):
                raise Misread(_line(key), "a setting's name must be plain text.")
            if key.tag == _TAG + "merge":
                inherited = self._inherited(key, value, (*place, "<<")) | inherited
            elif key.value in own:
                first = self.document.lines[(*place, key.value)]
                raise Misread(_line(key), f"{key.value[:80]!r} is already set on line {first}; merge the two.")
            else:
                own[key.value] = self._entry(key, value, (*place, key.value))
        return inherited | own

    def _inherited(self, key: yaml.Node, node: yaml.Node, place: Place) -> dict[str, Any]:
        sources = self.value(node, place)
        sources = sources if isinstance(sources, list) else [sources]
        if not all(isinstance(source, dict) for source in sources):
            raise Misread(_line(key), "`<<` takes the alias of a group of settings.")
        return {name: value for source in reversed(sources) for name, value in source.items()}


def _scalar(node: yaml.Node) -> Any:
    """Only what is plainly a number or a boolean becomes one: `no` is also a word, and `010` is not eight."""
    text: str = node.value
    kind = node.tag.removeprefix(_TAG)
    if _UNSTORABLE.search(text):
        raise Misread(_line(node), "there is an escape for a character that cannot be stored; delete it.")
    if kind == "null":
        return None
    if kind == "bool" and text.lower() in ("true", "false"):
        return text.lower() == "true"
    if kind == "int" and re.fullmatch(r"-?(0|[1-9][0-9]{0,17})", text):
        return int(text)
    if kind == "float" and re.fullmatch(r"-?([0-9]+\.[0-9]*|\.[0-9]+)([eE][-+][0-9]+)?", text):
        return float(text)
    return text
