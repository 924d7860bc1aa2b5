"""Everything that is not on the sexual scale: each category's action, bank matches and cutting out typed text."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from reelgate.domain.enums import Category, Grade, Outcome, Queue, Restriction
from reelgate.domain.findings import FOUND, Source
from reelgate.domain.submission import Submission
from reelgate.policy.evidence import Evidence, GradedFinding
from reelgate.policy.ruling import Ruling, spans_of, zones_of
from reelgate.policy.schema import Policy
from reelgate.policy.schema.rules import Treatment

REDACTED = "redacted"
_IN_A_PICTURE = (Source.OCR, Source.QR, Source.PICTURE)


def categories_get_their_action(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    for graded in evidence.actionable:
        if graded.grade is Grade.LOW or graded.banned or graded.on_sexual_scale:
            continue
        if not (graded.rule.action is Treatment.REDACT and is_cut(graded, evidence.submission, policy)):
            yield with_child_safety(_action_on(graded, policy))


def typed_details_are_cut(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    for graded in evidence.findings:
        if is_cut(graded, evidence.submission, policy):
            explanation = "Cut out of the text."
            category = graded.finding.category
            yield Ruling(
                REDACTED, Outcome.RESTRICT, explanation, category, [graded], restrictions=[Restriction.REDACTED]
            )


def banned_media_is_stopped(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    matches: dict[tuple[str, str | None], list[GradedFinding]] = {}
    for graded in evidence.actionable:
        if graded.banned and graded.grade is not Grade.LOW:
            matches.setdefault((graded.finding.asset, graded.finding.label), []).append(graded)
    rule = policy.categories[Category.BANNED_MEDIA]
    for cited in matches.values():
        named = (graded.finding.category for graded in cited if graded.finding.category is not Category.BANNED_MEDIA)
        category = next(named, Category.BANNED_MEDIA)
        rejects = rule.action is Treatment.REJECT and any(graded.grade is Grade.STRONG for graded in cited)
        queues = (policy.rule_of(category).queue, rule.queue or policy.evidence.hold_queue)
        queue = max((queue for queue in queues if queue), key=lambda queue: queue.rank)
        outcome = Outcome.REJECT if rejects else Outcome.HOLD
        explanation = f"Matches media that is banned for {category}."
        yield with_child_safety(Ruling("ban_bank", outcome, explanation, category, cited, queue=queue))


def _action_on(graded: GradedFinding, policy: Policy) -> Ruling:
    found, rule = graded.finding, graded.rule
    held = Ruling(
        found.category.value, Outcome.HOLD, f"Found {found.category}.", found.category, [graded], queue=rule.queue
    )
    match rule.action:
        case Treatment.REJECT if graded.grade is Grade.STRONG:
            return replace(held, outcome=Outcome.REJECT, strike=rule.strike)
        case Treatment.REJECT:
            return replace(held, explanation=f"Signs of {found.category}, too weak to reject it.")
        case Treatment.LIMIT:
            return replace(held, outcome=Outcome.RESTRICT, restrictions=policy.evidence.limit_restrictions)
        case Treatment.AGE_GATE:
            return replace(held, outcome=Outcome.RESTRICT, restrictions=[Restriction.ADULTS_ONLY])
        case Treatment.REDACT if found.source in _IN_A_PICTURE and found.box:
            return replace(
                held,
                outcome=Outcome.RESTRICT,
                explanation=f"Found {found.category} in a picture, and blurred it.",
                queue=rule.queue or policy.evidence.hold_queue,
                blur=zones_of([found]),
            )
        case Treatment.REDACT if found.source is Source.SPEECH and found.seconds and policy.redaction.mute_speech:
            return replace(
                held,
                outcome=Outcome.RESTRICT,
                explanation=f"Found {found.category} in speech, and muted it.",
                queue=rule.queue or policy.evidence.hold_queue,
                mute=spans_of([found]),
            )
        case Treatment.REDACT:
            return replace(held, explanation=f"Found {found.category} where it cannot be cut out.")
        case _:
            return held


def with_child_safety(ruling: Ruling) -> Ruling:
    if ruling.category is Category.MINOR_SAFETY:
        return replace(ruling, queue=Queue.A, child_safety=True)
    return ruling


def is_cut(graded: GradedFinding, submission: Submission, policy: Policy) -> bool:
    found = graded.finding
    if not (graded.acted_on and found.source is Source.TYPED and found.span and found.score >= FOUND):
        return False
    wanted = found.kind in policy.redaction.always or graded.rule.action is Treatment.REDACT
    return wanted and found.span[0] < len(submission.texts().get(found.asset, ""))


def redacted_texts(evidence: Evidence, policy: Policy) -> dict[str, str]:
    spans: dict[str, list[tuple[int, int]]] = {}
    for graded in evidence.findings:
        if graded.finding.span and is_cut(graded, evidence.submission, policy):
            spans.setdefault(graded.finding.asset, []).append(graded.finding.span)
    texts = evidence.submission.texts()
    return {field: _cut(texts[field], cuts, policy.redaction.marker) for field, cuts in spans.items()}


def _cut(text: str, spans: Iterable[tuple[int, int]], marker: str) -> str:
    pieces: list[str] = []
    reached = 0
    for start, end in sorted(spans):
        if start > reached or not pieces:
            pieces += [text[reached:start], marker]
        reached = max(reached, end)
    return "".join(pieces) + text[reached:]
