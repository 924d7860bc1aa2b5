"""Sexual content: the levels, the uncertain band, the allowances and creators under 18."""

from collections.abc import Iterator, Sequence

from reelgate.domain.enums import Category, Grade, Level, Outcome, Queue, Restriction
from reelgate.domain.findings import Kind, Source
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import NoticeReason
from reelgate.policy.evidence import Evidence, GradedFinding, level_of
from reelgate.policy.ruling import Ruling, zones_of
from reelgate.policy.schema import Policy
from reelgate.policy.schema.rules import Treatment
from reelgate.policy.visibility import ADULT_AGE


def finding_level(graded: GradedFinding, policy: Policy) -> Level:
    if graded.grade is Grade.LOW:
        # A raised threshold can leave a score that is above `explicit_over` ungraded.
        return min(level_of(graded.finding.score, policy.levels), Level.SEXUALIZED, key=lambda level: level.rank)
    return Level.EXPLICIT if graded.grade is Grade.STRONG else Level.SEXUALIZED


def item_level(evidence: Evidence, policy: Policy) -> Level:
    levels = (finding_level(graded, policy) for graded in evidence.sexual)
    return max(levels, key=lambda level: level.rank, default=Level.SAFE)


def by_a_minor(submission: Submission) -> bool:
    return submission.creator_age is not None and submission.creator_age < ADULT_AGE


def highest_level(policy: Policy) -> Level:
    return min(policy.levels.highest, policy.surface.highest_level, key=lambda level: level.rank)


def rejection_or_hold(cited: Sequence[GradedFinding]) -> Outcome:
    """A sound caption, the vision model or the judge is wrong too often to reject anything by itself."""
    return Outcome.HOLD if all(graded.never_rejects for graded in cited) else Outcome.REJECT


def explicit_is_blocked(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    allowance = (policy.allowances.art or policy.allowances.medical) and not evidence.submission.sponsored
    for graded in evidence.sexual:
        if graded.grade is not Grade.STRONG:
            continue
        if allowance and graded.finding.kind in (Kind.NUDITY, Kind.GENITALS):
            explanation = "Nudity, where art or medical content is allowed."
            yield Ruling("nudity_allowance", Outcome.HOLD, explanation, Category.SEXUAL, [graded])
        elif graded.finding.source is Source.CLIENT:
            explanation = "The phone's own model scored it as explicit, which does not justify a strike."
            yield Ruling(
                "client_score", Outcome.REJECT, explanation, Category.SEXUAL, [graded], queue=graded.rule.queue
            )
        else:
            rejects = graded.rule.action is Treatment.REJECT
            yield Ruling(
                "explicit",
                Outcome.REJECT if rejects else Outcome.HOLD,
                "Explicit sexual content.",
                Category.SEXUAL,
                [graded],
                queue=graded.rule.queue,
                strike=rejects and graded.rule.strike,
            )


def uncertain_is_reviewed(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    for graded in evidence.sexual:
        if graded.grade is not Grade.WEAK:
            continue
        found = graded.finding
        coverable = found.source is Source.PICTURE and found.box and found.kind not in (Kind.GENITALS, Kind.SEXUAL_ACT)
        if policy.surface.blur_uncertain and coverable:
            yield Ruling(
                "uncertain_blurred",
                Outcome.RESTRICT,
                "Possible nudity, blurred until it is reviewed.",
                Category.SEXUAL,
                [graded],
                queue=policy.evidence.hold_queue,
                restrictions=[Restriction.SENSITIVE_OVERLAY],
                blur=zones_of([found]),
            )
        else:
            yield Ruling("uncertain", Outcome.HOLD, "Possibly explicit.", Category.SEXUAL, [graded])


def level_limits_reach(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    level = item_level(evidence, policy)
    if level is Level.SAFE:
        return
    limits = policy.levels.restrictions
    restrictions = list(limits.mild if level is Level.MILD else limits.sexualized)
    racy = [graded for graded in evidence.sexual if finding_level(graded, policy) is not Level.SAFE]
    if any(found.finding.source in (Source.SPEECH, Source.SOUND) or found.finding.asset == "lyrics" for found in racy):
        restrictions.append(Restriction.NO_AUDIO_REUSE)
    yield Ruling("level", Outcome.RESTRICT, f"The level is {level}.", Category.SEXUAL, racy, restrictions=restrictions)


def level_must_suit_the_surface(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    highest = highest_level(policy)
    if highest is Level.SEXUALIZED:
        return
    explanation = f"Nothing above {highest} is allowed here."
    if cited := [graded for graded in evidence.sexual if finding_level(graded, policy).rank > highest.rank]:
        doubtful = any(graded.grade is not Grade.LOW for graded in cited)
        yield Ruling(
            "highest_level",
            rejection_or_hold(cited),
            explanation,
            Category.SEXUAL,
            cited,
            queue=policy.evidence.hold_queue if doubtful else None,
            notice_reason=NoticeReason.TOO_SUGGESTIVE,
        )


def minors_are_never_sexualized(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    if not by_a_minor(evidence.submission):
        return
    cited = [graded for graded in evidence.findings if _is_sexualized(graded, policy)]
    if cited:
        yield Ruling(
            "minor_creator",
            Outcome.HOLD,
            "Sexualized content from a creator under 18.",
            Category.MINOR_SAFETY,
            cited,
            queue=Queue.A,
            child_safety=True,
        )


def _is_sexualized(graded: GradedFinding, policy: Policy) -> bool:
    if graded.finding.category is Category.SEXUAL:
        return finding_level(graded, policy).rank >= Level.SEXUALIZED.rank
    return graded.finding.category is Category.SOLICITATION and graded.grade is not Grade.LOW
