"""Store where each concern about a sound is heard, and name each rendition by the parts of its spec that are set."""

import json
from collections.abc import Iterator
from hashlib import sha256
from itertools import product
from typing import Any

import sqlalchemy as sa
from alembic import op
from pydantic import BaseModel

revision = "0023"
down_revision = "0022"

# Release 0.1.0 could not mute, so its concerns have only their own seconds.
_FILL_IN_SOUNDS = """
    UPDATE facts SET fact = jsonb_set(facts.fact, '{action,sounds}', (
        SELECT jsonb_agg(jsonb_build_object('asset', split_part(concern.fact->>'subject', '|', 1), 'seconds', span))
        FROM jsonb_array_elements(coalesce(nullif(concern.fact->'seconds', '[]'), '[null]')) AS span
    ))
    FROM facts AS concern
    WHERE concern.item_id = facts.item_id AND concern.fact->>'kind' = 'concern'
        AND concern.fact->>'subject' LIKE '%|sound'
        AND concern.fact->>'id' = CASE facts.fact->>'kind'
            WHEN 'concern' THEN facts.fact->>'id' WHEN 'reassessment' THEN facts.fact->>'concern' END
        AND jsonb_typeof(facts.fact->'action') = 'object' AND coalesce(facts.fact->'action'->'sounds', '[]') = '[]'
"""
_PAGE = "SELECT id, verdict, renditions FROM items WHERE id > :after AND renditions <> '{}' ORDER BY id LIMIT 1000"
_SEEN = ("picture", "bank", "ocr", "qr")


class _Box(BaseModel):
    x: float
    y: float
    width: float
    height: float


class _Zone(BaseModel):
    asset: str = "media"
    box: _Box | None = None
    seconds: tuple[float, float] | None = None


class _Span(BaseModel):
    asset: str = "media"
    seconds: tuple[float, float] | None = None


class _Spec(BaseModel):
    asset: str
    kind: str
    zones: list[_Zone] = []
    avoid: list[_Zone] = []
    subjects: list[_Zone] = []
    mute: list[_Span] = []

    def name(self, **options: Any) -> str:
        return f"{self.asset}.{self.kind}.{sha256(self.model_dump_json(**options).encode()).hexdigest()[:16]}"


def upgrade() -> None:
    op.execute("ALTER TABLE facts DISABLE TRIGGER fact_rows")
    op.execute(_FILL_IN_SOUNDS)
    op.execute("ALTER TABLE facts ENABLE TRIGGER fact_rows")
    connection, after = op.get_bind(), ""
    update = sa.text("UPDATE items SET renditions = CAST(:renditions AS jsonb) WHERE id = :id")
    while rows := connection.execute(sa.text(_PAGE), {"after": after}).all():
        renamed = [
            {"id": item_id, "renditions": json.dumps({new_name(old, verdict or {}): made[old] for old in made})}
            for item_id, verdict, made in rows
        ]
        connection.execute(update, renamed)
        after = rows[-1].id


def new_name(old: str, verdict: dict[str, Any]) -> str:
    """The file stays where it is. One made for an earlier verdict is not served, and keeps its name."""
    asset, kind, _ = old.rsplit(".", 2)
    for spec in _possible_specs(asset, kind, verdict):
        if spec.name(exclude={field for field in ("subjects", "mute") if not getattr(spec, field)}) == old:
            return spec.name(exclude_defaults=True)
    return old


def _possible_specs(asset: str, kind: str, verdict: dict[str, Any]) -> Iterator[_Spec]:
    """A name holds only the hash of its spec, so this lists every spec that the verdict gives under any policy."""
    blur, preview_blur, subjects, mute, findings = (
        [part for part in verdict.get(field, ()) if part.get("asset") == asset]
        for field in ("blur", "preview_blur", "subjects", "mute", "findings")
    )
    whole = [{"asset": asset}]
    racy = [found for found in findings if found["category"] == "sexual" and found["source"] in _SEEN]
    above = [[found for found in racy if found["score"] >= low] for low in {found["score"] for found in racy}]
    choices = [[], whole, *above], [[], blur, blur + preview_blur, whole], [[], subjects], [[], mute]
    for parts in product(*choices):
        chosen = dict(zip(("avoid", "zones", "subjects", "mute"), parts, strict=True))
        yield _Spec.model_validate({"asset": asset, "kind": kind} | chosen)
