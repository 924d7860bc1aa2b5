"""Mark the items that were scanned without the vision model, and drop the policy keys of the model that it replaces."""

import re
from collections.abc import Iterator

import sqlalchemy as sa
import yaml
from alembic import op

revision = "0015"
down_revision = "0014"

_OBJECTS = re.compile(r"(presets\0[^\0]*\0|overrides\0[^\0]*\0[^\0]*\0)?objects")
_NOTE = "# An upgrade removed these keys of `objects`. Write what they looked for as sentences under `vision.labels`."


def upgrade() -> None:
    op.add_column("items", sa.Column("before_vision", sa.Boolean(), nullable=False, server_default="true"))
    op.execute("UPDATE items SET before_vision = false WHERE NOT EXISTS (SELECT FROM scans WHERE item_id = items.id)")
    op.alter_column("items", "before_vision", server_default="false")
    # These were scanned without the vision model. The workflow scans a missing part again.
    op.execute("DELETE FROM scan_parts WHERE part = 'pictures'")
    # Makes room for a reported fight to come first among its equals.
    op.execute("UPDATE cases SET rank = 2 * rank + 1 WHERE closed_at IS NULL")
    connection = op.get_bind()
    for version, text in connection.execute(sa.text("SELECT version, text FROM policies")).all():
        update = sa.text("UPDATE policies SET text = :text WHERE version = :version")
        connection.execute(update, {"text": without_object_classes(text), "version": version})


def without_object_classes(text: str) -> str:
    """Only `objects.items` is kept. The rest of the text stays as it was typed, and what is cut becomes a comment."""
    # As the policy's loader reads it. Each character keeps its place.
    readable = re.sub(r"(?m)^[ \xa0]+|(?<=[:,-])\xa0", lambda run: " " * len(run[0]), text)
    kept = {}
    for root in yaml.compose_all(readable, yaml.SafeLoader):
        for node in _objects(root, ()):
            if any(key.value != "items" for key, _ in node.value):
                items = [f"items: {value.value}" for key, value in node.value if key.value == "items"]
                kept[node.start_mark.index, _end(node)] = f"{{{''.join(items)}}}"
    comments = [f"#   {line}" for start, end in sorted(kept) for line in text[start:end].splitlines()]
    for (start, end), value in sorted(kept.items(), reverse=True):
        anchor = re.match(r"&\S+", text[start:])
        text = f"{text[:start]}{f'{anchor[0]} ' if anchor else ''}{value}{text[end:]}"
    return "\n".join([text, _NOTE, *comments, ""]) if kept else text


def _objects(node: yaml.Node, place: tuple[str, ...]) -> Iterator[yaml.MappingNode]:
    if isinstance(node, yaml.MappingNode) and _OBJECTS.fullmatch("\0".join(place)):
        yield node
    elif isinstance(node, yaml.MappingNode):
        for key, value in node.value:
            yield from _objects(value, place if key.value == "<<" else (*place, key.value))


def _end(node: yaml.Node) -> int:
    """A block's own end is where the next key starts, after any comments. An alias's marks are its anchor's."""
    if isinstance(node, yaml.MappingNode) and not node.flow_style:
        key, value = node.value[-1]
        if value.start_mark.index < key.start_mark.index:
            alias = re.compile(r"\*\S+").search(key.end_mark.buffer or "", key.end_mark.index)
            return alias.end() if alias else int(node.end_mark.index)
        return _end(value)
    if isinstance(node, yaml.SequenceNode) and not node.flow_style:
        return _end(node.value[-1])
    return int(node.end_mark.index)
