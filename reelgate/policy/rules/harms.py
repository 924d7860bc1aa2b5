"""Everything that is not on the sexual scale: each category's action, and matches in a ban bank."""

from collections.abc import Iterator
from dataclasses import replace

from reelgate.domain.enums import Category, Outcome, Queue, Restriction
from reelgate.domain.findings import Source
from reelgate.policy.evidence import Evidence, Grade, GradedFinding
from reelgate.policy.redaction import is_cut
from reelgate.policy.ruling import Ruling, zones_of
from reelgate.policy.schema import Policy
from reelgate.policy.schema.rules import Treatment

_IN_A_PICTURE = (Source.OCR, Source.QR, Source.PICTURE)


def categories_get_their_action(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    for clue in evidence.open:
        if clue.grade is Grade.FAINT or clue.banned or clue.on_sexual_scale:
            continue
        if not (clue.rule.action is Treatment.REDACT and is_cut(clue, evidence.submission, policy)):
            yield _guarding_children(_action_on(clue, policy))


def typed_details_are_cut(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    for clue in evidence.clues:
        if is_cut(clue, evidence.submission, policy):
            explanation = "Cut out of the text."
            category = clue.finding.category
            yield Ruling(
                "redacted", Outcome.RESTRICT, explanation, category, [clue], restrictions=[Restriction.REDACTED]
            )


def banned_media_is_stopped(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    matches: dict[tuple[str, str | None], list[GradedFinding]] = {}
    for clue in evidence.open:
        if clue.banned and clue.grade is not Grade.FAINT:
            matches.setdefault((clue.finding.asset, clue.finding.label), []).append(clue)
    rule = policy.categories[Category.BANNED_MEDIA]
    for clues in matches.values():
        named = (clue.finding.category for clue in clues if clue.finding.category is not Category.BANNED_MEDIA)
        category = next(named, Category.BANNED_MEDIA)
        rejects = rule.action is Treatment.REJECT and any(clue.grade is Grade.STRONG for clue in clues)
        queues = (policy.categories[category].queue, rule.queue or policy.evidence.hold_queue)
        queue = max((queue for queue in queues if queue), key=lambda queue: queue.rank)
        outcome = Outcome.REJECT if rejects else Outcome.HOLD
        explanation = f"Matches media that is banned for {category}."
        yield _guarding_children(Ruling("ban_bank", outcome, explanation, category, clues, queue=queue))


def _action_on(clue: GradedFinding, policy: Policy) -> Ruling:
    found, rule = clue.finding, clue.rule
    held = Ruling(
        found.category.value, Outcome.HOLD, f"Found {found.category}.", found.category, [clue], queue=rule.queue
    )
    match rule.action:
        case Treatment.REJECT if clue.grade is Grade.STRONG:
            return replace(held, outcome=Outcome.REJECT, strike=rule.strike)
        case Treatment.REJECT:
            return replace(held, explanation=f"Signs of {found.category}, too weak to reject it.")
        case Treatment.LIMIT:
            return replace(held, outcome=Outcome.RESTRICT, restrictions=policy.evidence.limit_restrictions)
        case Treatment.REDACT if found.source in _IN_A_PICTURE and found.box:
            return replace(
                held,
                outcome=Outcome.RESTRICT,
                explanation=f"Found {found.category} in a picture, and blurred it.",
                queue=rule.queue or policy.evidence.hold_queue,
                blur=zones_of([found]),
            )
        case Treatment.REDACT:
            return replace(held, explanation=f"Found {found.category} where it cannot be cut out.")
        case _:
            return held


def _guarding_children(ruling: Ruling) -> Ruling:
    if ruling.category is Category.MINOR_SAFETY:
        return replace(ruling, queue=Queue.A, child_safety=True)
    return ruling
