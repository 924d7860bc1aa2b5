"""Sexual content: the levels, the uncertain band, the allowances and creators under 18."""

from collections.abc import Iterator, Sequence

from reelgate.domain.enums import Category, Level, Outcome, Queue, Restriction
from reelgate.domain.findings import Kind, Source
from reelgate.domain.submission import Submission
from reelgate.policy.evidence import Evidence, Grade, GradedFinding, level_of
from reelgate.policy.ruling import Ruling, zones_of
from reelgate.policy.schema import Policy
from reelgate.policy.schema.notices import NoticeReason
from reelgate.policy.schema.rules import Treatment
from reelgate.policy.visibility import ADULT_AGE


def clue_level(clue: GradedFinding, policy: Policy) -> Level:
    if clue.grade is Grade.FAINT:
        return level_of(clue.finding.score, policy.levels)
    return Level.EXPLICIT if clue.grade is Grade.STRONG else Level.SEXUALIZED


def item_level(evidence: Evidence, policy: Policy) -> Level:
    """The level that a person chose, unless evidence that they have not seen puts it higher."""
    approval = evidence.circumstances.approval
    levels = [approval.level if approval else Level.SAFE, *(clue_level(clue, policy) for clue in evidence.sexual)]
    return max(levels, key=lambda level: level.rank)


def by_a_minor(submission: Submission) -> bool:
    return submission.creator_age is not None and submission.creator_age < ADULT_AGE


def highest_level(policy: Policy) -> Level:
    return min(policy.levels.highest, policy.surface.highest_level, key=lambda level: level.rank)


def rejection_or_hold(clues: Sequence[GradedFinding]) -> Outcome:
    """A sound caption is wrong too often to reject anything by itself."""
    return Outcome.HOLD if all(clue.is_sound_caption for clue in clues) else Outcome.REJECT


def explicit_is_blocked(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    allowance = (policy.allowances.art or policy.allowances.medical) and not evidence.submission.sponsored
    for clue in evidence.sexual:
        if clue.grade is not Grade.STRONG:
            continue
        if allowance and clue.finding.kind in (Kind.NUDITY, Kind.GENITALS):
            explanation = "Nudity, where art or medical content is allowed."
            yield Ruling("nudity_allowance", Outcome.HOLD, explanation, Category.SEXUAL, [clue])
        elif clue.finding.source is Source.CLIENT:
            explanation = "The phone's own model scored it as explicit, which is no ground for a strike."
            yield Ruling("client_score", Outcome.REJECT, explanation, Category.SEXUAL, [clue], queue=clue.rule.queue)
        else:
            rejects = clue.rule.action is Treatment.REJECT
            yield Ruling(
                "explicit",
                Outcome.REJECT if rejects else Outcome.HOLD,
                "Explicit sexual content.",
                Category.SEXUAL,
                [clue],
                queue=clue.rule.queue,
                strike=rejects and clue.rule.strike,
            )


def doubt_goes_to_a_person(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    for clue in evidence.sexual:
        if clue.grade is not Grade.WEAK:
            continue
        found = clue.finding
        coverable = found.source is Source.PICTURE and found.box and found.kind not in (Kind.GENITALS, Kind.SEXUAL_ACT)
        if policy.surface.blur_uncertain and coverable:
            yield Ruling(
                "uncertain_blurred",
                Outcome.RESTRICT,
                "Possible nudity, blurred until it is reviewed.",
                Category.SEXUAL,
                [clue],
                queue=policy.evidence.hold_queue,
                restrictions=[Restriction.SENSITIVE_OVERLAY],
                blur=zones_of([found]),
            )
        else:
            yield Ruling("uncertain", Outcome.HOLD, "Possibly explicit.", Category.SEXUAL, [clue])


def level_limits_reach(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    level = item_level(evidence, policy)
    if level is Level.SAFE:
        return
    limits = policy.levels.restrictions
    restrictions = list(limits.mild if level is Level.MILD else limits.sexualized)
    racy = [clue for clue in evidence.clues if clue.on_sexual_scale and clue_level(clue, policy) is not Level.SAFE]
    if any(clue.finding.source in (Source.SPEECH, Source.SOUND) or clue.finding.asset == "lyrics" for clue in racy):
        restrictions.append(Restriction.NO_AUDIO_REUSE)
    clues = [clue for clue in racy if not clue.cleared]
    yield Ruling("level", Outcome.RESTRICT, f"The level is {level}.", Category.SEXUAL, clues, restrictions=restrictions)


def level_must_suit_the_surface(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    highest = highest_level(policy)
    if highest is Level.SEXUALIZED:
        return
    explanation = f"Nothing above {highest} is allowed here."
    approval = evidence.circumstances.approval
    if clues := [clue for clue in evidence.sexual if clue_level(clue, policy).rank > highest.rank]:
        doubtful = any(clue.grade is not Grade.FAINT for clue in clues)
        yield Ruling(
            "highest_level",
            rejection_or_hold(clues),
            explanation,
            Category.SEXUAL,
            clues,
            queue=policy.evidence.hold_queue if doubtful else None,
            ground=NoticeReason.TOO_SUGGESTIVE,
        )
    elif approval and approval.level.rank > highest.rank:
        explanation += f" It was approved as {approval.level} under an earlier policy."
        yield Ruling("highest_level", Outcome.HOLD, explanation, Category.SEXUAL, ground=NoticeReason.TOO_SUGGESTIVE)


def minors_are_never_sexualized(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    if not by_a_minor(evidence.submission):
        return
    clues = [clue for clue in evidence.clues if not clue.cleared and _is_sexualized(clue, policy)]
    if clues:
        yield Ruling(
            "minor_creator",
            Outcome.HOLD,
            "Sexualized content from a creator under 18.",
            Category.MINOR_SAFETY,
            clues,
            queue=Queue.A,
            child_safety=True,
        )


def _is_sexualized(clue: GradedFinding, policy: Policy) -> bool:
    if clue.finding.category is Category.SEXUAL:
        return clue_level(clue, policy).rank >= Level.SEXUALIZED.rank
    return clue.finding.category is Category.SOLICITATION and clue.grade is not Grade.FAINT
