"""Banning the media of a removed item, and lifting that ban with all that it led to."""

from collections import defaultdict

from sqlmodel import col, select

from reelgate.domain.banks import BankKind
from reelgate.domain.enums import Category, Outcome, State
from reelgate.domain.findings import FOUND, Finding, Source
from reelgate.domain.media import Seconds
from reelgate.domain.next_step import Cause
from reelgate.moderation.banks import entries as banks
from reelgate.moderation.items import states
from reelgate.moderation.review import cases
from reelgate.moderation.review.strikes import withdraw_strike
from reelgate.policy.schema.lifecycle import BankingRules
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, StoredScan
from reelgate.store.tables.operations import StoredEntry
from reelgate.store.tables.review import Appeal

_SHOWN = (Source.PICTURE, Source.OCR, Source.QR)


async def ban_media(tx: Transaction, item: Item, category: Category, wanted: bool | None) -> None:
    """The scan's own hashes stop copies from this commit on; the workflow then hashes the file densely."""
    rules = tx.policy_for(item).banking
    if wanted is False or item.media_erased_at or await banks.entries_of(tx.session, item.id):
        return
    stored = await tx.session.get(StoredScan, item.id)
    offences = _offences(item, category, rules, insist=bool(wanted))
    entries = []
    for asset in item.assets:
        if asset.name not in offences:
            continue
        found = offences[asset.name]
        # The pictures under an abusive voice-over may be someone else's, so only that very file is banned.
        shown = not found or any(finding.source in _SHOWN for finding in found)
        spans = _spans([finding for finding in found if finding.source in _SHOWN])
        hashes = stored.scan.hashes.get(asset.name, []) if stored and shown else []
        entry = banks.new_entry(
            tx,
            BankKind.COPYRIGHT if category is Category.COPYRIGHT else BankKind.BAN,
            category,
            [frame for frame in hashes if _within(frame.second, spans)],
            sha256=asset.sha256,
            salt=item.id + asset.name,
        )
        entry.item_id, entry.asset, entry.seconds = item.id, asset.name if shown else None, spans
        entries.append(entry)
    if entries:
        await banks.add_entries(tx, entries, item)
        item.needs_banking = any(entry.asset for entry in entries)


def _offences(item: Item, category: Category, rules: BankingRules, *, insist: bool) -> dict[str, list[Finding]]:
    """The offending assets, each with its findings. None of them if the offence was, or may have been, the text."""
    if not item.assets or (category in rules.never and not insist):
        return {}
    findings = item.verdict.findings if item.verdict else []
    relevant = [found for found in findings if found.category is category]
    offences: dict[str, list[Finding]] = defaultdict(list)
    for found in relevant:
        if found.score >= FOUND and found.source not in (Source.TYPED, Source.CLIENT, Source.BANK):
            offences[found.asset].append(found)
    if offences:
        return offences
    already_banked = any(found.source is Source.BANK for found in findings)
    typed = [found for found in findings if found.source is Source.TYPED]
    text_suspected = any(
        found.score >= (rules.text_suspected_from if found.category is category else FOUND) for found in typed
    )
    about_the_picture = category in rules.without_findings or not item.submission.texts()
    if insist or (about_the_picture and not text_suspected and not already_banked):
        return {item.assets[0].name: []}
    return {}


def _spans(findings: list[Finding]) -> list[Seconds]:
    spans = [found.seconds for found in findings if found.seconds]
    return spans if len(spans) == len(findings) else []


def _within(second: float | None, spans: list[Seconds]) -> bool:
    return second is None or not spans or any(start <= second <= end for start, end in spans)


async def lift_bans(tx: Transaction, item: Item) -> None:
    """Remove the entries that this item's removal made, and reopen every item that they stopped."""
    entries = await banks.entries_of(tx.session, item.id)
    item.needs_banking = False
    if entries:
        await lift_entries(tx, entries, item)


async def lift_entries(tx: Transaction, entries: list[StoredEntry], source: Item | None = None) -> None:
    await banks.remove_entries(tx, entries, source)
    lifted = {entry.id for entry in entries}
    stopped = select(Item.id).where(col(Item.matched_entries).bool_op("&&")(list(lifted)))
    for item_id in (await tx.session.exec(stopped.order_by(col(Item.id)))).all():
        if source is None or item_id != source.id:
            await _reopen(tx, await tx.item(item_id), lifted)


async def _reopen(tx: Transaction, item: Item, lifted: set[str]) -> None:
    if item.verdict is None or item.media_erased_at or not (item.is_taken_down or item.state is State.PENDING_APPROVAL):
        return
    verdict = item.verdict
    stopping = [reason for reason in verdict.reasons if reason.outcome.rank >= Outcome.HOLD.rank]
    by_the_ban = [
        reason for reason in stopping if any(verdict.findings[index].label in lifted for index in reason.findings)
    ]
    case = await tx.case_of(item)
    if not by_the_ban or (item.removed_by_person and not _removed_as_banned(item, lifted)):
        return
    tx.record(item, "ban_lifted", entries=sorted(lifted & set(item.matched_entries)))
    if len(by_the_ban) == len(stopping):
        await withdraw_strike(tx, item)
        if case and not case.report_count:
            cases.lapse(tx, item, case, "the ban was lifted")
            if (appeal := await tx.session.get(Appeal, item.id)) and appeal.decided_at is None:
                appeal.decided_at, appeal.won = tx.now, True
        if not item.hidden_by_report and not await tx.case_of(item) and verdict.child_safety:
            states.clear_child_safety(tx, item)
    elif item.removed_by_person:
        return
    item.removed_by_person, item.needs_policy, item.bank_revision = False, True, None
    await states.move(tx, item, State.PROCESSING)
    tx.signal(item, Cause.RESCAN_REQUESTED)


def _removed_as_banned(item: Item, lifted: set[str]) -> bool:
    """Whether the person who removed it confirmed the ban, rather than finding something else."""
    banned_as = {found.category for found in item.matches if found.label in lifted}
    return bool(item.verdict and item.verdict.category in banned_as)
