"""What is held about one person, as a ZIP file that is fit to hand to them. It holds only the fields named here."""

import asyncio
import io
import json
import zipfile
from collections.abc import AsyncIterator
from datetime import datetime
from typing import Any

from pydantic_core import to_json
from sqlmodel import col, select

from reelgate.domain.enums import Action, Role
from reelgate.domain.errors import NotFound
from reelgate.domain.review import Actor
from reelgate.moderation.creators.account import creator_with_id, facts_of, standing_now
from reelgate.moderation.privacy.access import CONFIDENTIAL, Part, Sensitivity, may_read
from reelgate.moderation.search.excerpts import passages_of
from reelgate.moderation.writer.records import record_of
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.accounts import AccountReport
from reelgate.store.tables.items import Item
from reelgate.store.tables.operations import AuditRow
from reelgate.store.tables.review import Case, Report, Strike

_AS_THE_APP = Actor(name="export", role=Role.APP)
_ITEM = {"id", "external_id", "surface", "state", "created_at"}
_FINDING = {"category", "score", "asset", "source", "kind", "seconds", "box"}
_DECISION = {"at", "action", "category", "level", "blocked_in", "age_gate", "limits"}


class _Pipe(io.RawIOBase):
    """`zipfile` writes to it, and never seeks in it."""

    def __init__(self) -> None:
        self._written = bytearray()

    def write(self, data: Any) -> int:
        self._written += data
        return len(data)

    def take(self) -> bytes:
        taken, self._written = bytes(self._written), bytearray()
        return taken


async def export_creator(services: Services, actor: Actor, creator_id: str) -> AsyncIterator[bytes]:
    """It holds one item's record and one chunk of a file at a time. A failure leaves a ZIP that does not open."""
    async with services.transaction(actor) as tx:
        account = await _account(tx, creator_id)
        ids = (await tx.session.exec(select(Item.id).where(Item.creator_id == creator_id).order_by(col(Item.id)))).all()
    pipe = _Pipe()
    with zipfile.ZipFile(pipe, "w") as bundle:
        bundle.writestr("account.json", to_json(account, indent=1), zipfile.ZIP_DEFLATED)
        yield pipe.take()
        for item_id in ids:
            async with services.transaction(actor) as tx:
                item = await tx.item(item_id)
                withheld = item.confidential or not may_read(_AS_THE_APP, Part.CONTENT, item)
                document = item.model_dump(include=_ITEM) | ({"withheld": True} if withheld else await _item(tx, item))
            bundle.writestr(f"items/{item_id}/item.json", to_json(document, indent=1), zipfile.ZIP_DEFLATED)
            for asset in () if withheld else item.assets:
                key = item.source_key(asset.name)
                try:
                    chunks = await asyncio.to_thread(
                        lambda key: services.media.read(key, 0, services.media.size(key)), key
                    )
                except NotFound:
                    continue
                with bundle.open(f"items/{item_id}/{item.file_name(asset)}", "w", force_zip64=True) as member:
                    while chunk := await asyncio.to_thread(next, chunks, b""):
                        member.write(chunk)
                        yield pipe.take()
            yield pipe.take()
    yield pipe.take()


async def _account(tx: Transaction, creator_id: str) -> dict[str, Any]:
    session, account = tx.session, dict[str, Any](creator_id=creator_id, exported_at=tx.now, strikes=[], actions=[])
    if creator := (await session.exec(creator_with_id(tx.links, creator_id))).first():
        tx.record_account(creator, "exported_to_creator")
        strikes = (
            await session.exec(select(Strike).filter_by(creator_id=creator.id).order_by(col(Strike.created_at)))
        ).all()
        counting = any(strike.expires_at > tx.now and not strike.withdrawn_at for strike in strikes)
        account["standing"], account["restricted_until"] = standing_now(creator, counting, tx.now)
        account |= creator.model_dump(include={"locale", "country", "first_seen_at"})
        account["strikes"] = [
            strike.model_dump(include={"item_id", "created_at", "expires_at", "confirmed_at", "withdrawn_at"})
            | {"category": None if strike.category in CONFIDENTIAL else strike.category}
            for strike in strikes
        ]
        account["actions"] = [
            fact.model_dump(
                include={
                    "at",
                    "action",
                    "until",
                    *(() if Sensitivity.of(fact).confidential else ("category", "notice")),
                }
            )
            for fact in await facts_of(session, creator.id)
            if fact.action
        ]
        appeals = select(Case).filter_by(creator_id=creator.id, confidential=False).where(Case.message != "")
        account["appeals"] = [
            case.model_dump(include={"opened_at", "message", "appeal_won"}) for case in await session.exec(appeals)
        ]
    of_items = select(Report).join(Item).where(Report.reporter_id == creator_id, col(Item.confidential_at).is_(None))
    of_accounts = (
        select(AccountReport).join(Case).where(AccountReport.reporter_id == creator_id, ~col(Case.confidential))
    )
    sent = [*await session.exec(of_items), *await session.exec(of_accounts)]
    return account | {
        "reports_sent": [one.model_dump(include={"created_at", "reason", "message", "outcome"}) for one in sent]
    }


async def _item(tx: Transaction, item: Item) -> dict[str, Any]:
    """What happened while an item was confidential stays out, also after a senior has cleared it."""

    def is_open(at: datetime) -> bool:
        return item.confidential_at is None or at > item.confidential_at

    tx.record(item, "exported_to_creator")
    history, verdict, fields = (await record_of(tx, item)).history, item.verdict, item.submission
    sent = select(AuditRow).filter_by(item_id=item.id, event="notice_sent").order_by(col(AuditRow.sequence))
    notices = [row for row in await tx.session.exec(sent) if row.private and is_open(row.at)]
    # The platform's metadata may name a reporter, and a reported conversation holds the reporter's messages.
    posted = fields.model_dump(exclude={"metadata", "messages"}, exclude_defaults=True)
    return {
        "posted": posted | {"messages": [one for one in fields.messages if one.sender_id == item.creator_id]},
        "transcript": [passage.text for passage in (await passages_of(tx.session, [item.id])).get(item.id, [])],
        "verdict": verdict
        and verdict.model_dump(include={"outcome", "level", "category", "restrictions", "blocked_in"}),
        "findings": [
            found.model_dump(include=_FINDING)
            for found in (verdict.findings if verdict else ())
            if found.category not in CONFIDENTIAL
        ],
        "decisions": [
            decision.model_dump(include=_DECISION) | {"stands": key in history.standing}
            for key, decision in history.decisions.items()
            if decision.action is not Action.ESCALATE and is_open(decision.at)
        ],
        "notices": [{"at": row.at, "message": json.loads(row.private or "{}").get("message")} for row in notices],
        "appeals": [
            {"at": state.appeal.at, "message": state.appeal.note, "won": state.won}
            for state in history.appeals.values()
            if is_open(state.appeal.at)
        ],
    }
