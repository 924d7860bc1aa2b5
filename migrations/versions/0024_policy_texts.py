"""Rewrite the stored policies in today's keys, so that the loader needs to know no earlier spelling."""

import copy
import logging
import re
from contextlib import suppress
from typing import Any

import sqlalchemy as sa
import yaml
from alembic import op

revision = "0024"
down_revision = "0023"

Place = tuple[str, ...]

# Each old key is under its parents' new names.
_RENAMED = {
    "frames.usual": "default",
    "frames.*.hunches": "low_confidence_frames",
    "nudity.keep_raw": "keep_confidence",
    "nudity.uncertain_raw": "uncertain_confidence",
    "nudity.certain_raw": "certain_confidence",
    "nudity.lasting": "persistent",
    "nudity.persistent.raw": "confidence",
    "nudity.close_up.raw": "confidence",
    "classifiers.trust": "calibration",
    "classifiers.calibration.*.found_at": "threshold",
    "classifiers.calibration.*.strong_at": "strong_threshold",
    "classifiers.other_trust": "default_calibration",
    "classifiers.default_calibration.found_at": "threshold",
    "classifiers.default_calibration.strong_at": "strong_threshold",
    "speech.sure_language": "min_language_confidence",
    "malware.guess_score": "heuristic_score",
    "text_scoring.spam.most_links": "max_links",
    "text_scoring.spam.most_hashtags": "max_hashtags",
    "text_scoring.spam.most_mentions": "max_mentions",
    "text_scoring.spam.most_repeats": "max_repeats",
    "text_scoring.meaning": "classifier",
    "text_scoring.classifier.least_confidence": "min_confidence",
    "text_scoring.classifier.most_windows": "max_windows",
    "sponsored.restricted.*.papers": "documents",
    "sponsored.objects_need_papers": "objects_need_documents",
    "notices.openings": "headlines",
    "notices.grounds": "reasons",
    "notices.reasons.papers": "documents",
}
_REMOVED = (
    "lexicon.term_format",
    "banks.(frame_spacing|match_score|middle_share|weak_score)",
    "classifiers.(below_threshold_score|unfound_score|strong_score)",
    "nudity.(person_confidence|person_raw|scores)",
    "speech.(min_confidence_without_voice|max_no_speech_without_voice|min_hinted_confidence)",
    "speech.(min_words_despite_no_speech|self_evident_words|translation_weight|translation_trust)",
    "text_scoring.(scores|mitigated_score|excused_score|min_score|least_score)",
)
_TERM_LISTS = ("lexicon.terms.*.words", "lexicon.exceptions")
_REMOVED_NOTE = "# An upgrade removed these keys, which are no longer settings."
_WIDER_NOTE = "# Since an upgrade, these terms and exceptions also match where they did not before."
_TEXT, _LIST = "tag:yaml.org,2002:str", "tag:yaml.org,2002:seq"
# The loader splits a term at these, or strips them, unless the term is in double quotes of its own.
_PUNCTUATED = re.compile(r"[,;，；、،؛|/\t]|\s{3}|\A(?:['“\[]|#\s)")
# Thai, Lao, Burmese and Khmer used to need spaces around a term. Numbering, notes and quotes used to be part of it.
_WIDER = re.compile(
    r'[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff"]|\A(?:\(?\d{1,4}[.)](?:\s|[^\W\d]{3})|[-*•·–]\s)'
    r"|\s(?:#|//)(?:\s|\Z)|(?:\s\s|\t)(?:#|//)"
)


def upgrade() -> None:
    connection = op.get_bind()
    update = sa.text("UPDATE policies SET text = :text WHERE version = :version")
    for version, old, term_format in connection.execute(
        sa.text("SELECT version, text, term_format FROM policies")
    ).all():
        text = rewritten(old, term_format)
        connection.execute(update, {"text": text, "version": version})
        if _WIDER_NOTE in text:
            message = "Some terms of policy version %d now match more. The end of its text lists them."
            logging.getLogger("alembic").warning(message, version)
    op.drop_column("policies", "term_format")


def rewritten(text: str, term_format: str = "lists") -> str:
    """The rest of the text stays as it was typed, and what is cut becomes a comment."""
    if (root := _root(text)) is None:
        return text
    with suppress(KeyError, TypeError):
        term_format = _values(root)["lexicon"]["term_format"]
    rewrite = _Rewrite(text, verbatim=term_format == "verbatim")
    wanted = rewrite.node(root, ())
    edited = text
    for (start, end), new in sorted(rewrite.edits.items(), reverse=True):
        edited = edited[:start] + new + edited[end:]
    if not _reads_as(edited, wanted):
        # An anchor that was cut is used elsewhere, or one anchor needed two different edits.
        quoted = "".join(f"#   {line}\n" for line in text.splitlines())
        plain = yaml.serialize(wanted, allow_unicode=True, width=100_000)
        edited = f"{plain}# An upgrade rewrote this policy from:\n{quoted}"
    for note, entries in ((_REMOVED_NOTE, rewrite.removed), (_WIDER_NOTE, rewrite.wider)):
        if lines := [f"#   {line}" for entry in dict.fromkeys(entries) for line in entry.splitlines()]:
            edited = "\n".join([edited.removesuffix("\n"), note, *lines, ""])
    return edited


class _Loader(yaml.SafeLoader):
    def compose_node(self, parent: Any, index: Any) -> Any:
        """An alias becomes a node with its own position, where PyYAML would give it the anchor's."""
        event = self.peek_event()  # type: ignore[no-untyped-call]
        node: Any = super().compose_node(parent, index)
        if isinstance(event, yaml.AliasEvent):
            node = copy.copy(node)
            node.start_mark, node.end_mark, node.flow_style = event.start_mark, event.end_mark, True
        return node


def _root(text: str) -> yaml.Node | None:
    # As the policy's loader reads it. Each character keeps its place.
    readable = re.sub(r"(?m)^[ \xa0]+|(?<=[:,-])\xa0", lambda run: " " * len(run[0]), text)
    return next((root for root in yaml.compose_all(readable, _Loader) if isinstance(root, yaml.MappingNode)), None)


class _Rewrite:
    """Builds the policy that is wanted, and collects the edits that should turn the text into it."""

    def __init__(self, text: str, verbatim: bool) -> None:
        self.text, self.verbatim = text, verbatim
        self.edits: dict[tuple[int, int], str] = {}
        self.removed: list[str] = []
        self.wider: list[str] = []

    def node(self, old: yaml.Node, place: Place) -> yaml.Node:
        node = copy.copy(old)
        if any(_is(place, pattern) for pattern in _TERM_LISTS):
            return self._quoted(node) if self.verbatim else _line_by_line(node)
        if isinstance(node, yaml.SequenceNode):
            node.value = [self.node(entry, (*place, "<<" if place[-1] == "<<" else "0")) for entry in old.value]
        elif isinstance(node, yaml.MappingNode):
            parent = tuple(step for step in place if step != "<<")
            node.value = [kept for key, value in old.value if (kept := self._entry(key, value, parent))]
        return node

    def _entry(self, key: yaml.Node, value: yaml.Node, parent: Place) -> tuple[yaml.Node, yaml.Node] | None:
        place, start = (*parent, key.value), key.start_mark.index
        if any(_is(place, pattern) for pattern in _REMOVED):
            end = self._end(value)
            self.removed.append(".".join((*parent, self.text[start:end])))
            comma = re.compile(r"\s*, *").match(self.text, end)
            self.edits[start, comma.end() if comma else end] = ""
            return None
        if name := next((new for pattern, new in _RENAMED.items() if _is(place, pattern)), None):
            self.edits[start, key.end_mark.index] = name
            key = yaml.ScalarNode(_TEXT, name)
        return key, self.node(value, (*parent, key.value))

    def _quoted(self, node: yaml.Node) -> yaml.Node:
        """Each line, or each item of a list, was one term."""
        typed = [item.value for item in node.value] if isinstance(node.value, list) else node.value.splitlines()
        terms = [term.strip().replace("\n", " ") for term in typed if term.strip()]
        self.wider += filter(_WIDER.search, terms)
        whole = [f'"{term}"' if _PUNCTUATED.search(term) and '"' not in term else term for term in terms]
        quoted = yaml.SequenceNode(_LIST, [yaml.ScalarNode(_TEXT, term, style="'") for term in whole], flow_style=True)
        start, end = node.start_mark.index, self._end(node)
        old = self.text[start:end]
        new = yaml.serialize(quoted, allow_unicode=True, width=100_000).strip()
        if isinstance(node, yaml.SequenceNode) and node.value and not old.startswith("*"):
            # Item by item, which keeps the comments between them.
            for item, written in zip(node.value, quoted.value, strict=False):
                line = yaml.serialize(written, allow_unicode=True, width=100_000).strip()
                self.edits[item.start_mark.index, self._end(item)] = line
        else:
            self.edits[start, end] = f"{anchor[0]} {new}" if (anchor := re.match(r"&\S+", old)) else new
        return quoted

    def _end(self, node: yaml.Node) -> int:
        """A block's own end is where the next key starts, after any comments."""
        if isinstance(node, yaml.CollectionNode) and not node.flow_style:
            last = node.value[-1]
            return self._end(last[1] if isinstance(node, yaml.MappingNode) else last)
        return int(node.start_mark.index + len(self.text[node.start_mark.index : node.end_mark.index].rstrip()))


def _is(place: Place, pattern: str) -> bool:
    """Whether it is this key at the top of the policy, in a preset or in an override."""
    key = pattern.replace(".", "\0").replace("*", "[^\0]*")
    return bool(re.fullmatch(f"(presets\0[^\0]*\0|overrides\0[^\0]*\0[^\0]*\0)?{key}", "\0".join(place)))


def _line_by_line(node: yaml.Node) -> yaml.Node:
    """The loader takes a term from each typed line, also where YAML folds the lines into one."""
    if isinstance(node, yaml.ScalarNode) and node.style in (None, ">") and node.end_mark.line > node.start_mark.line:
        typed = (node.start_mark.buffer or "")[node.start_mark.pointer : node.end_mark.pointer].splitlines()
        node.value, node.style = "\n".join(line.strip() for line in typed[bool(node.style) :]), "|"
    return node


def _reads_as(text: str, wanted: yaml.Node) -> bool:
    try:
        return (root := _root(text)) is not None and _values(root) == _values(wanted)
    except yaml.YAMLError:
        return False


def _values(node: yaml.Node) -> Any:
    """For comparing two policies, in which an empty section and an empty heading are alike."""
    if isinstance(node, yaml.SequenceNode):
        return [_values(entry) for entry in node.value]
    if isinstance(node, yaml.ScalarNode):
        return " ".join(node.value.split()) or {}
    values = {}
    for key, value in node.value:
        if key.value == "<<" and isinstance(value, yaml.ScalarNode):
            raise yaml.YAMLError("Only a mapping can be merged.")
        values[key.value] = _values(value)
    return values
