"""A scan's findings, weighed: which of them the policy acts on, and how strong each is."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from reelgate.domain.enums import Category, Grade, Level
from reelgate.domain.findings import FOUND, JUDGE, TOPIC, VISION, Finding, Kind, Scan, Source
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Circumstances
from reelgate.policy.intake import malware_only
from reelgate.policy.nudity import nudity_findings
from reelgate.policy.rules.quality import quality_findings
from reelgate.policy.schema import Policy
from reelgate.policy.schema.conditions import ConditionalRule
from reelgate.policy.schema.rules import LevelRules, Rule, Treatment

_SEEN = (Source.PICTURE, Source.CLIENT)


@dataclass(frozen=True, eq=False)
class GradedFinding:
    """A finding, with the policy's view of it."""

    finding: Finding
    rule: Rule
    grade: Grade
    key: str
    banned: bool
    """Part of a match in a ban bank, which says what the bank holds and not what a detector saw."""

    @property
    def acted_on(self) -> bool:
        return self.banned or self.rule.action is not Treatment.ALLOW

    @property
    def on_sexual_scale(self) -> bool:
        redactable = self.rule.action is Treatment.REDACT and self.finding.span is not None
        return self.finding.category is Category.SEXUAL and self.acted_on and not self.banned and not redactable

    @property
    def never_rejects(self) -> bool:
        return _is_error_prone(self.finding) and not self.finding.strong


class Evaluated(NamedTuple):
    rule: ConditionalRule
    failure: str | None = None
    """None if its condition holds."""


@dataclass(frozen=True)
class Evidence:
    submission: Submission
    scan: Scan
    circumstances: Circumstances
    findings: list[GradedFinding]
    evaluated: dict[int, list[Evaluated]] = field(default_factory=dict)
    """By the policy's `id`. A copy with fewer findings shares it, so a rule sees the item's scores as a whole."""

    @cached_property
    def actionable(self) -> list[GradedFinding]:
        return [graded for graded in self.findings if graded.acted_on]

    @cached_property
    def sexual(self) -> list[GradedFinding]:
        return [graded for graded in self.actionable if graded.on_sexual_scale]


def level_of(score: float, levels: LevelRules) -> Level:
    if score > levels.explicit_over:
        return Level.EXPLICIT
    if score > levels.mild_up_to:
        return Level.SEXUALIZED
    return Level.MILD if score > levels.safe_up_to else Level.SAFE


def shows_nudity(finding: Finding) -> bool:
    return finding.strong and finding.kind in (Kind.NUDITY, Kind.GENITALS)


def shows_sexual_act(finding: Finding) -> bool:
    return finding.strong and finding.kind is Kind.SEXUAL_ACT


def weigh(submission: Submission, scan: Scan, policy: Policy, circumstances: Circumstances) -> Evidence:
    findings = _gathered(submission, scan, policy)
    if malware_only(policy, circumstances.reported):
        findings = [finding for finding in findings if finding.category is Category.MALWARE]
    bans = {(finding.asset, finding.label) for finding in findings if finding.category is Category.BANNED_MEDIA}
    graded_findings = []
    for finding in findings:
        if not _counts(finding, policy):
            continue
        rule = _rule_for(finding, submission.sponsored, policy)
        if rule.action is Treatment.ALLOW and (finding.category is Category.PROFANITY or finding.kind in policy.kinds):
            continue
        banned = finding.category is Category.BANNED_MEDIA or (
            finding.source is Source.BANK and (finding.asset, finding.label) in bans
        )
        if finding.category is Category.SEXUAL and not banned:
            finding, grade = _graded_on_sexual_scale(finding, policy)
        else:
            grade = _graded(finding, policy)
        if (regraded := _regraded(finding, grade, policy)) is not grade:
            # A lowered threshold can reject an item, but a strike still needs strong evidence.
            grade, rule = regraded, rule.model_copy(update={"strike": False})
        graded_findings.append(GradedFinding(finding, rule, grade, _key(finding, grade), banned))
    return Evidence(submission, scan, circumstances, graded_findings)


def _counts(finding: Finding, policy: Policy) -> bool:
    """A bank's entry outlasts the category that it was banned for."""
    if finding.source is Source.BANK or not finding.category.is_own:
        return True
    rule = policy.categories.get(finding.category)
    return rule is not None and (not rule.found_in or finding.source in rule.found_in)


def _gathered(submission: Submission, scan: Scan, policy: Policy) -> list[Finding]:
    objects = policy.objects.apply_to(submission.sponsored)
    findings = [_located(finding, scan) for finding in scan.findings if objects or finding.kind is not Kind.OBJECT]
    findings += [*nudity_findings(scan.sightings, policy), *quality_findings(submission, scan, findings, policy)]
    if submission.client_nsfw_score is not None:
        findings.append(
            Finding(
                category=Category.SEXUAL,
                score=submission.client_nsfw_score,
                detector="client",
                asset="client_nsfw_score",
                source=Source.CLIENT,
            )
        )
    return findings


def _located(finding: Finding, scan: Scan) -> Finding:
    """Words that were read or heard are wherever their passage is."""
    if finding.passage is None or finding.passage >= len(scan.passages):
        return finding
    passage = scan.passages[finding.passage]
    return finding.model_copy(update={"box": finding.box or passage.box, "seconds": finding.seconds or passage.seconds})


def _rule_for(finding: Finding, sponsored: bool, policy: Policy) -> Rule:
    rule = policy.rule_of(finding.category)
    if rule.shadow:
        return rule.model_copy(update={"action": Treatment.ALLOW})
    if finding.category is Category.MINOR_SAFETY:
        return rule
    if finding.category is Category.SEXUAL and finding.source in _SEEN:
        return rule.model_copy(update={"action": Treatment.REJECT})
    if finding.kind is not None and finding.kind in policy.kinds:
        return policy.kinds[finding.kind]
    if sponsored and finding.kind is Kind.OBJECT:
        # It goes to review as a restricted category does, and is no risk in itself.
        return rule.model_copy(update={"action": Treatment.ALLOW})
    if sponsored and finding.category is Category.SEXUAL:
        return rule.model_copy(update={"action": Treatment.REJECT})
    return policy.sponsored.categories.get(finding.category, rule) if sponsored else rule


def _is_error_prone(finding: Finding) -> bool:
    """A sound caption, a topic, or what the vision model or the judge saw. Its score is no guide to its errors."""
    return finding.source is Source.SOUND or finding.detector in (JUDGE, VISION, TOPIC)


def _is_decisive(finding: Finding, policy: Policy) -> bool:
    return finding.strong or (finding.score >= policy.evidence.high_score and not _is_error_prone(finding))


def _graded(finding: Finding, policy: Policy) -> Grade:
    if finding.score < FOUND:
        return Grade.LOW
    return Grade.STRONG if _is_decisive(finding, policy) else Grade.WEAK


def _regraded(finding: Finding, grade: Grade, policy: Policy) -> Grade:
    """The grade under the operator's thresholds for the finding's category."""
    limits = policy.thresholds.get(finding.category)
    seen = finding.category is Category.SEXUAL and finding.source in _SEEN
    if limits is None or seen or finding.source is Source.BANK:
        return grade
    if limits.reject is not None:
        if finding.score >= limits.reject:
            return Grade.WEAK if _is_error_prone(finding) else Grade.STRONG
        grade = min(grade, Grade.WEAK, key=lambda grade: grade.rank)
    if limits.hold is None:
        return grade
    return Grade.LOW if finding.score < limits.hold else max(grade, Grade.WEAK, key=lambda grade: grade.rank)


def _graded_on_sexual_scale(finding: Finding, policy: Policy) -> tuple[Finding, Grade]:
    """Strong is explicit and weak is uncertain. Indecisive evidence scores no higher than the uncertain band."""
    levels = policy.levels
    from_client = finding.source is Source.CLIENT
    if shows_nudity(finding) or shows_sexual_act(finding):
        return finding, Grade.STRONG
    if finding.score > levels.explicit_over:
        if from_client or _is_decisive(finding, policy):
            return finding, Grade.STRONG
        return finding.model_copy(update={"score": levels.explicit_over}), Grade.WEAK
    # Phones hide an upload from the threshold itself, and the server must not be laxer than they are.
    uncertain = finding.score >= levels.sexualized_up_to if from_client else finding.score > levels.sexualized_up_to
    return finding, Grade.WEAK if uncertain else Grade.LOW


def _key(finding: Finding, grade: Grade) -> str:
    entry = f"|{finding.label}" if finding.source is Source.BANK else ""
    return f"{finding.asset}|{finding.category}|{grade}{entry}"
