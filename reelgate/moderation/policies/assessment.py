"""Applying to a stored scan the versions that judge its item. It stores nothing, so sweeps and replays use it too."""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from hashlib import sha256

from reelgate.domain.enums import Check, CheckStatus, Outcome
from reelgate.domain.findings import VISION, Finding, Scan
from reelgate.domain.subject import Subject
from reelgate.domain.verdict import Circumstances
from reelgate.moderation.concerns.assess import assess
from reelgate.moderation.concerns.imported import is_as_imported
from reelgate.moderation.concerns.older_matches import with_child_safety_of, with_older_matches
from reelgate.moderation.concerns.record import Record
from reelgate.policy.evidence import Evidence, weigh
from reelgate.policy.rules.process import CHECK
from reelgate.policy.rules.sponsored import DECLARED_UNKNOWN
from reelgate.policy.schema import Policy
from reelgate.runtime.policies import Policies, default_policies
from reelgate.scanning.request import with_words_reread
from reelgate.store.tables.items import Item, StoredScan


def lexicon_stamp(policy: Policy, item: Item) -> str:
    """Changes when what the policy's terms and sentences found in the item is out of date."""
    topics, pictures = policy.descriptions_stamp
    sentences = topics + (policy.vision.stamp + pictures if item.assets else "")
    return sha256((policy.lexicon.model_dump_json() + sentences).encode()).hexdigest()[:16]


def lexicons_for(item: Item, policies: Policies) -> dict[str, Policy]:
    """Returns by stamp the policies to read the item's words and embeddings under. The first is the item's own."""
    versions = [policies.version_at(item.received_at)]
    if span := policies.span_at(item.received_at):
        versions += [*map(policies.version_at, item.edited_at.values()), span.review_under or span.version]
    lexicons: dict[str, Policy] = {}
    for version in dict.fromkeys([*versions, policies.version]):
        policy = policies.numbered(version).for_item(item.submission)
        lexicons.setdefault(lexicon_stamp(policy, item), policy)
    return lexicons


def words_are_outdated(item: Item, stored: StoredScan, policies: Policies) -> bool:
    own, *others = lexicons_for(item, policies)
    return own != stored.lexicon_stamp or any(stamp not in stored.scan.readings for stamp in others)


def assessed(
    item: Item,
    record: Record,
    scan: Scan,
    matches: list[Finding],
    policies: Policies,
    now: datetime,
    *,
    may_strike: bool,
) -> Record:
    """`scan` has a reading for each of `lexicons_for`."""
    accepted = {
        "text_accepted": _was_accepted(record, lambda about: about.name == CHECK and Check.TEXT in about.details),
        "declaration_accepted": _was_accepted(record, lambda about: about == DECLARED_UNKNOWN),
    }

    def under(version: int, *, for_review: bool = False) -> tuple[Evidence, Policy]:
        policy = policies.numbered(version).for_item(item.submission)
        words = scan.readings.get(lexicon_stamp(policy, item)) if scan.readings else None
        read = scan if words is None else with_words_reread(scan, Scan(findings=words))
        if for_review:
            read = read.model_copy(update={"findings": [*read.findings, *scan.for_review]})
        return _weighed(item, read, matches, policy, now, item.before_vision and not for_review, accepted), policy

    own = policies.version_at(item.received_at)
    evidence, policy = under(own)
    # An edit is a new upload of that text, or old posts would be a way round a new term.
    edits = {field: policies.version_at(at) for field, at in item.edited_at.items()}
    for version in sorted(set(edits.values()) - {own}):
        kept = [found for found in evidence.findings if edits.get(found.finding.asset) != version]
        edited = [found for found in under(version)[0].findings if edits.get(found.finding.asset) == version]
        evidence = replace(evidence, findings=[*kept, *edited])
    record = assess(record, evidence, policy, now, may_strike=may_strike)
    if span := policies.span_at(item.received_at):
        record = with_child_safety_of(record, *under(policies.version), now)
    review_under = span.review_under if span else None
    if scan.for_review or (item.before_vision and Check.VISION in scan.checks):
        review_under = review_under or own
    return with_older_matches(record, None if review_under is None else under(review_under, for_review=True), now)


def _was_accepted(record: Record, is_the_hold: Callable[[Subject], bool]) -> bool:
    """Such a hold begins only with an upload or an edit, and then lasts through later verdicts."""
    held = any(
        state.current and state.action and state.action.outcome is Outcome.HOLD
        for state in record.history.concerns.values()
        if is_the_hold(state.concern.subject)
    )
    return is_as_imported(record) or (record.assessed and not held)


def _weighed(
    item: Item,
    scan: Scan,
    matches: list[Finding],
    policy: Policy,
    now: datetime,
    before_vision: bool,
    accepted: dict[str, bool],
) -> Evidence:
    """With `before_vision`, only the sentences that an operator wrote count, since nobody chose to enforce the rest."""
    shipped = default_policies().current.vision.sentences if before_vision else frozenset()
    findings = [found for found in scan.findings if found.detector != VISION or found.label not in shipped]
    checks = dict(scan.checks)
    if item.assets and checks.get(Check.BANKS) not in (CheckStatus.FAILED, CheckStatus.PARTIAL):
        checks[Check.BANKS] = CheckStatus.DONE
    whole = scan.model_copy(update={"findings": [*findings, *matches], "checks": checks})
    circumstances = Circumstances(
        now=now,
        earlier_portfolio_items=item.earlier_portfolio_items,
        reported=bool(item.tallies),
        before_vision=before_vision or (item.before_vision and Check.VISION not in checks),
        account_age_days=item.account_age_days,
        account_strikes=item.account_strikes,
        **accepted,
    )
    return weigh(item.submission, whole, policy, circumstances)
