"""Erasing originals, transcripts and reports once the policy's periods for them have passed."""

import asyncio
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Any

from sqlmodel import col, func, select, update

from reelgate.domain.enums import Action, ReportOutcome, State
from reelgate.domain.findings import Finding, Scan
from reelgate.moderation.banks.matching import standing_matches
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.creators.account import account_policy
from reelgate.moderation.policies.assessment import assessed
from reelgate.moderation.privacy.evidence import needs_evidence
from reelgate.moderation.search.words import index_words
from reelgate.moderation.serving.renditions import missing_renditions, plain_copy
from reelgate.moderation.writer.records import record_of
from reelgate.policy.schema import Policy
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.accounts import AccountReport
from reelgate.store.tables.items import HAS_FILES, Item, StoredScan
from reelgate.store.tables.legal import ERASED_REQUEST, RemovalRequest
from reelgate.store.tables.review import Case, Report

_PAGE = 200
_LOOK_AGAIN = timedelta(days=1)
_NAMES_A_REPORTER = col(Report.reporter_id) != col(Report.id)


async def apply_retention(services: Services) -> None:
    async with services.session() as session:
        _, policy = await services.policy(session)
    now, received_at = services.clock(), func.coalesce(col(Item.imported_at), col(Item.created_at))
    due: list[list[Any]] = []
    for name, erased_at in (
        ("original_days", Item.originals_erased_at),
        ("transcript_days", Item.transcript_erased_at),
    ):
        if before := _latest_due(policy, name, now):
            due.append([HAS_FILES, col(erased_at).is_(None), col(Item.created_at) < before, received_at < before])
    if before := _latest_due(policy, "report_days", now):
        due.append([col(Item.id).in_(select(Report.item_id).where(_NAMES_A_REPORTER, Report.created_at < before))])
        await _erase_account_reports(services)
    unseen = col(Item.retained_until).is_(None) | (col(Item.retained_until) <= now)
    while True:
        async with services.session() as session:
            ids = {
                key
                for conditions in due
                for key in await session.exec(select(Item.id).where(*conditions, unseen).limit(_PAGE))
            }
        if not ids:
            return
        for item_id in ids:
            await _apply_to(services, item_id)


def _latest_due(policy: Policy, name: str, now: datetime) -> datetime | None:
    """By the shortest period that the policy or any of its overrides sets."""
    layers = (layer for _, entries in policy.overrides for layer in entries.values())
    periods = [
        getattr(account_policy(policy).retention, name),
        *((layer.get("retention") or {}).get(name) for layer in layers),
    ]
    return max((now - timedelta(days=float(days)) for days in periods if days), default=None)


async def _apply_to(services: Services, item_id: str) -> None:
    async with services.transaction(item_id=item_id) as tx:
        item = await tx.item(item_id)
        item.retained_until, rules = tx.now + _LOOK_AGAIN, tx.policy.for_item(item.submission).retention
        if await _is_still_needed(tx, item):
            return

        def is_past(days: float | None) -> bool:
            return days is not None and item.received_at + timedelta(days=days) < tx.now

        if rules.report_days:
            await _erase_reports(tx, item, tx.now - timedelta(days=rules.report_days))
        if is_past(rules.transcript_days) and not item.transcript_erased_at:
            await _erase_transcript(tx, item)
        replaced = is_past(rules.original_days) and not item.originals_erased_at and _replace_originals(tx, item)
    # The files go only once nothing points at them, so a crash in between loses none that is needed.
    if replaced:
        async with services.transaction(item_id=item_id) as tx:
            item = await tx.item(item_id)
            if not item.keeps_evidence:
                await asyncio.to_thread(services.media.delete_prefix, item.original_key(""))
                item.originals_erased_at = tx.now
                tx.record(item, "originals_erased", why="retention")


async def _is_still_needed(tx: Transaction, item: Item) -> bool:
    """A hold, an open case about the item or its creator's account, work under way and an appeal window all keep it."""
    about_the_account = select(Case.id).where(
        Case.creator_id == item.creator_id, col(Case.closed_at).is_(None) | needs_evidence(tx.now)
    )
    if (
        item.keeps_evidence
        or item.needs_policy
        or item.needs_banking
        or (await tx.session.exec(about_the_account)).first()
    ):
        return True
    record, policy = await record_of(tx, item), tx.policy_for(item)
    contestable = col(Report.outcome).in_([outcome for outcome in ReportOutcome if outcome.can_be_contested])
    reports = select(Report.id).where(Report.item_id == item.id, contestable, col(Report.contested_at).is_(None))
    last = max([item.received_at, *(fact.at for fact in record.facts)])
    if item.media_erased_at or last + timedelta(days=policy.retention.rejected_media_days) < tx.now:
        return False
    return bool(derive(record, policy, tx.now).actions or (await tx.session.exec(reports)).first())


def _replace_originals(tx: Transaction, item: Item) -> bool:
    """Later scans and renditions use an unblurred copy. With none, or if it is the original, the files stay."""
    if item.media_erased_at:
        item.originals_erased_at = tx.now
    copies = [plain_copy(item, asset.name) for asset in item.assets]
    served = any((made.key or "").startswith(item.original_key("")) for made in item.renditions.values())
    if (
        item.state not in (State.ACTIVE, State.EXPIRED)
        or served
        or not all(copies)
        or missing_renditions(item, tx.policy_for(item))
    ):
        return False
    pairs = zip(item.assets, filter(None, copies), strict=True)
    item.assets = [asset.model_copy(update={"kept_as": asset.kept_as or copy.key}) for asset, copy in pairs]
    return True


async def _erase_transcript(tx: Transaction, item: Item) -> None:
    """It stays while the verdict rests on it, or the next sweep would lift a mute or a blur."""
    stored = await tx.session.get(StoredScan, item.id)
    if stored and stored.scan.passages:
        record, bare = await record_of(tx, item), _without_passages(stored.scan)
        matches = await standing_matches(tx.session, item, record.history)
        results = [
            derive(
                assessed(item, record, scan, matches, tx.policies, tx.now, may_strike=False),
                tx.policy_for(item),
                tx.now,
            )
            for scan in (stored.scan, bare)
        ]
        with_it, without = (replace(result, actions=(), notice=None) for result in results)
        if with_it != without:
            return
        stored.scan = bare
        await index_words(tx, item, passages=())
        tx.record(item, "transcript_erased", why="retention")
    item.transcript_erased_at = tx.now


def _without_passages(scan: Scan) -> Scan:
    def kept(findings: list[Finding]) -> list[Finding]:
        return [found for found in findings if found.passage is None]

    readings = {stamp: kept(findings) for stamp, findings in scan.readings.items()}
    return scan.model_copy(
        update={
            "passages": [],
            "findings": kept(scan.findings),
            "for_review": kept(scan.for_review),
            "readings": readings,
        }
    )


async def _erase_reports(tx: Transaction, item: Item, before: datetime) -> None:
    """The rows stay, so that the counts do."""
    old = update(Report).where(col(Report.item_id) == item.id, col(Report.created_at) < before, _NAMES_A_REPORTER)
    ids = [
        key
        for (key,) in await tx.session.exec(
            old.values(reporter_id=col(Report.id), message="").returning(col(Report.id))
        )
    ]
    if ids:
        theirs = col(RemovalRequest.item_id) == item.id, col(RemovalRequest.received_at) < before
        await tx.session.exec(update(RemovalRequest).where(*theirs).values(ERASED_REQUEST))
        tx.record(item, "reports_erased", why="retention", reports=len(ids))


async def _erase_account_reports(services: Services) -> None:
    """They are evidence for as long as the action that followed can be appealed."""
    async with services.transaction() as tx:
        if (days := (rules := account_policy(tx.policy).retention).report_days) is None:
            return
        over = col(Case.closed_at) < tx.now - timedelta(days=rules.rejected_media_days)
        in_use = select(Case.creator_id).where(col(Case.creator_id).is_not(None), col(Case.closed_at).is_(None))
        done = select(Case.id).where(over | (col(Case.action) == Action.APPROVE), col(Case.creator_id).not_in(in_use))
        old = (
            col(AccountReport.created_at) < tx.now - timedelta(days=days),
            col(AccountReport.reporter_id) != col(AccountReport.id),
        )
        erased = {"reporter_id": col(AccountReport.id), "message": ""}
        await tx.session.exec(update(AccountReport).where(*old, col(AccountReport.case_id).in_(done)).values(erased))
