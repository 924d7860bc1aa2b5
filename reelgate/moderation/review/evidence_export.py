"""An item's evidence as one ZIP file."""

import asyncio
import json
import zipfile
from hashlib import file_digest, sha256
from pathlib import Path
from typing import Any

from pydantic_core import to_jsonable_python
from sqlmodel import col, select

from reelgate.domain.review import Actor
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.privacy.access import Part, Sensitivity, check_read
from reelgate.moderation.review.appeals import latest_appeal
from reelgate.moderation.writer.records import read_record
from reelgate.runtime.services import Services
from reelgate.store import audit
from reelgate.store.media import MediaStore
from reelgate.store.tables.items import Item, StoredScan
from reelgate.store.tables.operations import PolicyVersion
from reelgate.store.tables.review import Case, Report, Strike

_ITEM_FIELDS = {"id", "state", "created_at", "submission", "assets", "verdict", "notice", "legal_hold"}


async def export_evidence(services: Services, actor: Actor, item_id: str, target: Path) -> None:
    """The export is itself audited. `manifest.json` has the SHA-256 of every other member."""
    async with services.transaction(actor) as tx:
        item = await tx.item(item_id)
        check_read(actor, Part.GROUNDS, item)
        check_read(actor, Part.NOTES, Sensitivity.of_note(item, None))
        tx.record(item, "evidence_exported")
    async with services.session() as session:
        trail = await audit.rows_of(session, item_id)
        versions = {json.loads(row.detail).get("policy_version") for row in trail} - {None}
        record = await read_record(session, item)
        stored = await session.get(StoredScan, item_id)
        documents: dict[str, Any] = {
            "item.json": item.model_dump(include=_ITEM_FIELDS),
            "scan.json": stored.scan if stored else None,
            "audit.json": trail,
            "cases.json": (await session.exec(select(Case).filter_by(item_id=item_id))).all(),
            "reports.json": (await session.exec(select(Report).filter_by(item_id=item_id))).all(),
            "facts.json": record.facts,
            "appeal.json": _last_appeal(record),
            "strike.json": await session.get(Strike, item_id),
            "policies.json": (
                await session.exec(select(PolicyVersion).where(col(PolicyVersion.version).in_(versions)))
            ).all(),
        }
    await asyncio.to_thread(_write, services.media, item, documents, target)


def _last_appeal(record: Record) -> dict[str, Any] | None:
    if (view := latest_appeal(record)) is None:
        return None
    filed = next(state.appeal for state in record.history.appeals.values() if state.appeal.at == view.created_at)
    return view.model_dump() | {"item_id": record.item_id, "message": filed.note}


def _write(media: MediaStore, item: Item, documents: dict[str, Any], target: Path) -> None:
    digests = {}
    with zipfile.ZipFile(target, "w") as bundle:
        for name, content in documents.items():
            data = json.dumps(to_jsonable_python(content), indent=1).encode()
            bundle.writestr(name, data, zipfile.ZIP_DEFLATED)
            digests[name] = sha256(data).hexdigest()
        for asset in item.assets if not item.media_erased_at else ():
            name = f"assets/{item.file_name(asset)}"
            with media.local(item.source_key(asset.name)) as path, path.open("rb") as file:
                bundle.write(path, name)
                digests[name] = file_digest(file, "sha256").hexdigest()
        bundle.writestr("manifest.json", json.dumps({"item_id": item.id, "sha256": digests}, indent=1))
