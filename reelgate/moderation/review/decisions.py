"""The four decisions. Each takes effect in the transaction that accepts it, except that publishing waits its check."""

from reelgate.domain.enums import Action, Category, Level, Outcome, Queue, ReportReason, State
from reelgate.domain.errors import Conflict, Forbidden, Invalid
from reelgate.domain.next_step import Cause
from reelgate.domain.review import Decision, Origin
from reelgate.domain.verdict import Verdict
from reelgate.moderation.banks import bans
from reelgate.moderation.items import states
from reelgate.moderation.items.apply_policy import standing_matches
from reelgate.moderation.items.verdicts import apply_verdict, manifest, verdict_for
from reelgate.moderation.review import cases, reports
from reelgate.moderation.review.claims import open_case_for
from reelgate.moderation.review.strikes import add_strike, withdraw_strike
from reelgate.policy.approval import approve
from reelgate.policy.categories import gives_strike
from reelgate.policy.notices import appeal_notice, removal_notice
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, StoredScan
from reelgate.store.tables.review import Appeal, Case


async def decide_case(tx: Transaction, case_id: str, decision: Decision) -> Case:
    item, case = await open_case_for(tx, case_id)
    if decision.revision not in (None, item.revision):
        raise Conflict("The item was edited after you opened it. Look at it again.")
    # A deadline that has passed counts as missed, whether or not its timer got here first.
    cases.keep_deadlines(tx, item, case)
    item.deciders = sorted({*item.deciders, tx.actor.name.lower()})
    tx.signal(item, Cause.REVIEW_DECIDED, case_id=case.id, action=decision.action)
    if decision.action is Action.ESCALATE:
        if case.escalated or case.queue is Queue.APPEAL:
            raise Conflict("This case is already with the seniors.")
        cases.escalate(tx, item, case, "moderator", decision.reason)
        if decision.category is Category.MINOR_SAFETY:
            await _hand_to_child_safety(tx, item)
    elif decision.action is Action.REMOVE:
        await _remove(tx, item, case, decision)
    else:
        await _approve(tx, item, case, decision)
    return case


async def _hand_to_child_safety(tx: Transaction, item: Item) -> None:
    states.mark_child_safety(tx, item)
    await cases.ensure_case(tx, item, Queue.A, Origin.VERDICT, Category.MINOR_SAFETY)
    if not item.is_final:
        item.hidden_by_report = True
    if item.state in (State.APPROVED, State.ACTIVE):
        await states.move(tx, item, State.PENDING_APPROVAL)


async def _close(tx: Transaction, item: Item, case: Case, decision: Decision, category: Category | None) -> None:
    verdict = item.verdict
    approved = decision.action is not Action.REMOVE
    case.closed_at, case.action, case.decided_by = tx.now, decision.action, tx.actor.name
    case.decided_category, case.reason = category, decision.reason
    if verdict and not item.removed_by_person:
        cited = {verdict.findings[index].detector for reason in verdict.reasons for index in reason.findings}
        case.machine_outcome, case.detectors = verdict.outcome, sorted(cited)
        stopped = verdict.outcome.rank >= Outcome.HOLD.rank
        case.overruled = decision.action is Action.APPROVE and bool(cited) if approved else not (stopped or cited)
    if case.queue is Queue.APPEAL:
        appeal = await tx.session.get_one(Appeal, item.id)
        appeal.decided_at, appeal.won = tx.now, approved
    tx.record(
        item,
        "decision",
        {"reason": decision.reason},
        case=case.id,
        queue=case.queue,
        action=decision.action,
        category=category,
        level=decision.level,
        zones=decision.zones,
        limits=decision.limits,
        role=tx.actor.role,
        policy_version=tx.policy_version,
        models=verdict.models if verdict else {},
        manifest=manifest(item),
    )


async def _remove(tx: Transaction, item: Item, case: Case, decision: Decision) -> None:
    policy, on_appeal = tx.policy_for(item), case.queue is Queue.APPEAL
    category = decision.category or ((item.verdict and item.verdict.category) or case.category if on_appeal else None)
    if not decision.reason.strip() or not (category or on_appeal):
        raise Invalid("A removal needs a category and a reason.")
    await _close(tx, item, case, decision, category)
    if on_appeal and item.state in (State.APPROVED, State.ACTIVE):
        # Upholding a limit keeps the limit. Appealing must not cost a creator an item that was live.
        states.notify(tx, item, appeal_notice(False, policy))
        await reports.carry_reports_over(tx, item, case, [ReportReason(r) for r in case.report_reasons])
        return

    # What a moderator takes for child abuse is hidden at once, but only a senior suspends for it.
    for_seniors = category is Category.MINOR_SAFETY and not tx.actor.handles_child_safety
    if category is Category.MINOR_SAFETY:
        states.mark_child_safety(tx, item)
    if category and gives_strike(category, policy) and not for_seniors:
        await add_strike(tx, item, category, confirmed=True)
    elif not item.removed_by_person:
        await withdraw_strike(tx, item)
    if category:
        await bans.ban_media(tx, item, category, decision.bank)
        await reports.uphold_reports(tx, item, case, category)

    notice = appeal_notice(False, policy) if on_appeal else removal_notice(category, decision.reason, policy)
    verdict = item.verdict or Verdict(outcome=Outcome.REJECT)
    item.verdict = verdict.model_copy(update={"outcome": Outcome.REJECT, "category": category, "notice": notice})
    item.removed_by_person = True
    if item.state is not State.DELETED:
        await states.take_down(tx, item)
        states.notify(tx, item, notice)
    await tx.announce_verdict(item)
    if for_seniors:
        await cases.ensure_case(tx, item, Queue.A, Origin.VERDICT, category)


async def _approve(tx: Transaction, item: Item, case: Case, decision: Decision) -> None:
    on_appeal = case.queue is Queue.APPEAL
    stored = await tx.session.get(StoredScan, item.id)
    if item.verdict is None or stored is None or item.state is State.PROCESSING:
        raise Conflict("This item is still being scanned. It can be approved once it has its verdict.")
    if decision.zones and decision.action is not Action.BLUR_AND_PUBLISH:
        raise Invalid("Zones go with the action blur_and_publish.")
    if unknown := {zone.asset for zone in decision.zones} - {asset.name for asset in item.assets}:
        raise Invalid(f"This item has no file named {min(unknown)[:50]!r} to blur.")
    if item.child_safety and not tx.actor.handles_child_safety:
        raise Forbidden("Only a senior approves an item that was a child-safety case.")
    # Dismissing a later report does not bring back what was already removed for something else.
    stays_down = item.is_taken_down and not on_appeal and case.origin is Origin.REPORT and not _awaited(item, case)
    restores = not stays_down and item.state not in (State.DELETED, State.EXPIRED) and not item.media_erased_at
    if restores:
        _record_approval(tx, item, item.verdict, decision, on_appeal)
    await _close(tx, item, case, decision, decision.category)
    if item.child_safety and (restores or not (item.removed_by_person and _was_child_safety(item.verdict))):
        states.clear_child_safety(tx, item)
    if case.child_safety:
        item.hidden_by_report = False
    await reports.dismiss_reports(tx, item, case, None if case.child_safety else decision.category)
    if not stays_down:
        await withdraw_strike(tx, item)
        await bans.lift_bans(tx, item)
    if restores:
        await _restore(tx, item, stored, on_appeal)


def _awaited(item: Item, case: Case) -> bool:
    """Whether the case is also the one that confirms the machine's rejection."""
    return not item.removed_by_person and bool(item.taken_down_at and item.taken_down_at >= case.opened_at)


def _was_child_safety(verdict: Verdict) -> bool:
    return verdict.category is Category.MINOR_SAFETY


def _record_approval(tx: Transaction, item: Item, verdict: Verdict, decision: Decision, on_appeal: bool) -> None:
    earlier = item.approval
    if on_appeal:
        item.limits = []
        earlier = earlier and earlier.model_copy(update={"level": Level.SAFE, "blur": [], "limits": []})
    item.approval = approve(
        verdict,
        item.submission,
        tx.policy,
        tx.now,
        level=decision.level,
        blur=decision.zones if decision.action is Action.BLUR_AND_PUBLISH else None,
        limits=decision.limits,
        earlier=earlier,
    )


async def _restore(tx: Transaction, item: Item, stored: StoredScan, on_appeal: bool) -> None:
    item.removed_by_person, item.needs_policy, item.bank_revision = False, True, None
    item.renditions = {name: made for name, made in item.renditions.items() if not made.error}
    if on_appeal:
        states.notify(tx, item, appeal_notice(True, tx.policy_for(item)))
    verdict = verdict_for(item, stored.scan, tx.policy, tx.now, await standing_matches(tx, item))
    if item.state is not State.ACTIVE and verdict.outcome.rank < Outcome.HOLD.rank:
        await states.move(tx, item, State.APPROVED)
    await apply_verdict(tx, item, verdict)
