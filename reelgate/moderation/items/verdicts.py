"""Computing an item's verdict from its stored scan, and acting on it."""

from datetime import datetime
from hashlib import sha256

from reelgate.domain.enums import Category, Check, CheckStatus, Level, Outcome, Queue, ReportReason, State
from reelgate.domain.findings import Finding, Scan, Source
from reelgate.domain.review import Origin
from reelgate.domain.verdict import Circumstances, NoticeKind, Reason, Verdict
from reelgate.moderation.items import states
from reelgate.moderation.items.renditions import public_renditions
from reelgate.moderation.review.cases import ensure_case
from reelgate.moderation.review.strikes import add_strike
from reelgate.policy.engine import decide
from reelgate.policy.notices import hidden_notice
from reelgate.policy.schema import Policy
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item

RENDITION_FAILED = "rendition_failed"


def verdict_for(item: Item, scan: Scan, policy: Policy, now: datetime, matches: list[Finding] | None = None) -> Verdict:
    """Pure, so it also serves to replay a draft policy."""
    matches = item.matches if matches is None else matches
    checks = dict(scan.checks)
    if item.assets and checks.get(Check.BANKS) not in (CheckStatus.FAILED, CheckStatus.PARTIAL):
        checks[Check.BANKS] = CheckStatus.DONE
    whole = scan.model_copy(update={"findings": [*scan.findings, *matches], "checks": checks})
    circumstances = Circumstances(
        now=now,
        earlier_portfolio_items=item.earlier_portfolio_items,
        reported=bool(item.tallies),
        approval=item.approval,
    )
    return decide(item.submission, whole, policy, circumstances)


def manifest(item: Item) -> list[dict[str, object]]:
    """The hash of every file, which an audit row keeps as the evidence that was judged."""
    return [{"name": asset.name, "sha256": asset.sha256, "size": asset.info.size} for asset in item.assets]


async def apply_verdict(tx: Transaction, item: Item, verdict: Verdict, *, may_strike: bool = True) -> None:
    """Store the verdict and hide, hold or clear the item. Publishing is a step of its own."""
    item.policy_version = tx.policy_version
    held = item.state is State.PENDING_APPROVAL and item.verdict and item.verdict.outcome is Outcome.HOLD
    if held and verdict.outcome.rank < Outcome.HOLD.rank:
        # A milder second look releases nothing: only a person or an edit does.
        return
    first, changed = item.verdict is None, verdict != item.verdict
    if changed or item.state is State.PROCESSING:
        await _store(tx, item, verdict)
    if verdict.child_safety:
        states.mark_child_safety(tx, item)

    if verdict.outcome is Outcome.REJECT:
        await states.take_down(tx, item)
    elif verdict.outcome is Outcome.HOLD or item.hidden_by_report:
        await states.move(tx, item, State.PENDING_APPROVAL)
    elif None in public_renditions(item, tx.policy_for(item)):
        if item.is_distributed and item.state is State.APPROVED:
            item.released_at = None
            states.end_links(tx, item)
        await states.move(tx, item, State.APPROVED)
    elif item.state is not State.ACTIVE:
        await states.move(tx, item, State.APPROVED)
    states.refresh_restrictions(tx, item)
    _tell_creator(tx, item, verdict)

    if verdict.strike and may_strike and verdict.category:
        await add_strike(tx, item, verdict.category, confirmed=False)
    await _queue_for_review(tx, item, verdict, first)


async def hold_unrenderable(tx: Transaction, item: Item, verdict: Verdict, cause: str) -> None:
    policy = tx.policy_for(item)
    reason = Reason(rule=RENDITION_FAILED, outcome=Outcome.HOLD, explanation=f"No copy for viewers was made. {cause}")
    held = {"outcome": Outcome.HOLD, "queue": policy.evidence.hold_queue, "notice": hidden_notice(policy)}
    await apply_verdict(tx, item, verdict.model_copy(update=held | {"reasons": [reason, *verdict.reasons]}))


async def _store(tx: Transaction, item: Item, verdict: Verdict) -> None:
    item.verdict, item.judged_at = verdict, item.judged_at or tx.now
    tx.record(
        item,
        "verdict",
        {"texts_sha256": sha256(repr(item.submission.texts()).encode()).hexdigest()},
        outcome=verdict.outcome,
        level=verdict.level,
        category=verdict.category,
        safety_score=verdict.safety_score,
        rules=[reason.rule for reason in verdict.reasons],
        categories={category: score for category, score in verdict.categories.items() if score},
        checks=verdict.checks,
        policy_version=tx.policy_version,
        models=verdict.models,
        manifest=manifest(item),
    )
    await tx.announce_verdict(item)


def _tell_creator(tx: Transaction, item: Item, verdict: Verdict) -> None:
    if item.hidden_by_report and verdict.outcome.rank < Outcome.HOLD.rank:
        states.notify(tx, item, hidden_notice(tx.policy_for(item)))
    elif verdict.notice or not (item.notice and item.notice.kind is NoticeKind.RESTORED):
        settled = item.notice and item.notice.kind is NoticeKind.APPEAL_DENIED and item.state is State.ACTIVE
        states.notify(tx, item, item.notice if settled else verdict.notice)


async def _queue_for_review(tx: Transaction, item: Item, verdict: Verdict, first: bool) -> None:
    case = await tx.case_of(item)
    if verdict.queue:
        await ensure_case(tx, item, verdict.queue, Origin.VERDICT, verdict.category, escalated=verdict.seniors_only)
    elif first and case is None and verdict.outcome.rank < Outcome.HOLD.rank and _sampled(tx, item):
        await ensure_case(tx, item, Queue.C, Origin.SAMPLE, None)
    if case and ReportReason.SEXUAL_CONTENT in case.report_reasons and _agrees_it_is_sexual(verdict):
        await ensure_case(tx, item, Queue.A, Origin.REPORT, Category.SEXUAL)


def _agrees_it_is_sexual(verdict: Verdict) -> bool:
    banned = any(found.source is Source.BANK and found.category is Category.SEXUAL for found in verdict.findings)
    return verdict.level.rank >= Level.SEXUALIZED.rank or (banned and verdict.outcome.rank >= Outcome.HOLD.rank)


def _sampled(tx: Transaction, item: Item) -> bool:
    """By a keyed hash, so that a retry draws the same lot and nobody outside can foresee it."""
    policy = tx.policy_for(item)
    lot = int(tx.links.sign("sample", item.id)[:8], 16) / 16**8
    return tx.settings.review_sample and not policy.surface.malware_only and lot < policy.queues.sample_rate
