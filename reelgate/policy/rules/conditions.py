"""The operator's rules with a condition, and blocks by country."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import UTC, datetime
from typing import Any

from reelgate.domain.enums import Category, Grade, Outcome, Queue, Restriction
from reelgate.domain.findings import FOUND, Scan, Source
from reelgate.domain.links import find_links
from reelgate.domain.places import language_of
from reelgate.domain.subject import About, Subject
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Circumstances, NoticeReason
from reelgate.policy import cel
from reelgate.policy.documents import declared_restricted, declares
from reelgate.policy.evidence import Evaluated, Evidence
from reelgate.policy.intake import malware_only
from reelgate.policy.rules.harms import with_child_safety
from reelgate.policy.rules.sexual import by_a_minor
from reelgate.policy.ruling import Ruling
from reelgate.policy.schema import Policy

RULE, FAILED_RULE, BLOCKED = "rule", "failed_rule", "blocked"
IN_TEXT = "text"
_OUTCOMES = {"allow": Outcome.PUBLISH, "hold": Outcome.HOLD, "reject": Outcome.REJECT}


def evaluated(evidence: Evidence, policy: Policy) -> list[Evaluated]:
    """The rules whose conditions hold or fail. It is worked out once for an item's evidence as a whole."""
    if not policy.rules or malware_only(policy, evidence.circumstances.reported):
        return []
    if (results := evidence.evaluated.get(id(policy))) is None:
        results = evidence.evaluated[id(policy)] = []
        variables = _variables(evidence, policy)
        for rule in policy.rules:
            try:
                results += [Evaluated(rule)] if cel.holds(rule.when, variables) else []
            except cel.ConditionFailed as failure:
                results.append(Evaluated(rule, str(failure)))
    return results


def failures_on_a_bare_item(policy: Policy) -> Iterator[tuple[int, str, str]]:
    """The place, name and error of each rule that fails on a caption with nothing else."""
    bare = Evidence(Submission(creator_id="any", caption="a"), Scan(), Circumstances(now=datetime.now(UTC)), [])
    return ((policy.rules.index(rule), rule.name, failure) for rule, failure in evaluated(bare, policy) if failure)


def main_language(submission: Submission, languages: Iterable[str]) -> str | None:
    """That of the item's words or, if it has too few, that of its creator."""
    return next((language_of(code) for code in (*languages, submission.locale) if code and code != "und"), None)


def _variables(evidence: Evidence, policy: Policy) -> dict[str, Any]:
    item, scan, known = evidence.submission, evidence.scan, evidence.circumstances
    texts = (*item.texts().values(), *(passage.text for passage in scan.passages))
    links = {(link.host, link.path) for text in texts for link in find_links(text) if link.is_unambiguous}
    scores = dict.fromkeys(map(str, policy.categories), 0.0)
    for found in (graded.finding for graded in evidence.findings):
        scores[found.category.value] = max(found.score, scores.get(found.category, 0.0))
    media = scan.media.get("media")
    named = ("surface", "country", "locale", "city", "caption", "title", "declared_category", "creator_role")
    return {f"item.{name}": str(getattr(item, name) or "") for name in named} | {
        "item.language": main_language(item, scan.languages) or "",
        "item.languages": [language_of(code) for code in scan.languages],
        "item.hashtags": [tag.lstrip("#").lower() for tag in item.hashtags],
        "item.badges": item.badges,
        "item.links": len(links),
        "item.link_hosts": sorted({host.removeprefix("www.") for host, _ in links}),
        "item.media": media.kind.value if media else "",
        "item.seconds": (media.duration if media else None) or 0.0,
        "item.sponsored": item.sponsored,
        # One whole number of over 64 bits would make all of the metadata unreadable.
        "item.metadata": json.loads(json.dumps(item.metadata), parse_int=lambda n: float(n) if n[18:] else int(n)),
        "account.id": item.creator_id,
        "account.age_days": known.account_age_days,
        "account.strikes": known.account_strikes,
        "account.minor": by_a_minor(item),
        "scores": scores,
    }


def conditions_get_their_action(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    """A condition gives no strike: it says something about an item, and is no evidence of a violation."""
    for rule, failure in evaluated(evidence, policy):
        if rule.shadow:
            continue
        if failure:
            yield Ruling(
                FAILED_RULE,
                Outcome.HOLD,
                f"The condition of the rule \u201c{rule.name}\u201d failed on this item.",
                subject=Subject(About.ITEM, FAILED_RULE, (rule.name,)),
                queue=Queue.B,
                notice_reason=NoticeReason.ROUTINE_REVIEW,
            )
            continue
        explanation, about = f"It meets the rule \u201c{rule.name}\u201d.", Subject(About.ITEM, RULE, (rule.name,))
        ruling = Ruling(RULE, _OUTCOMES.get(rule.action, Outcome.RESTRICT), explanation, rule.category, subject=about)
        limits = {"limit": policy.evidence.limit_restrictions, "age_gate": [Restriction.ADULTS_ONLY]}
        if rule.action != "allow" or rule.queue:
            yield with_child_safety(replace(ruling, queue=rule.queue, restrictions=limits.get(rule.action, ())))
        countries = {*rule.blocked_in, *(policy.rule_of(rule.category).blocked_in if rule.category else ())}
        if countries:
            yield _block(rule.category, sorted(countries), (RULE, rule.name, IN_TEXT))


def categories_are_blocked_by_country(evidence: Evidence, policy: Policy) -> Iterator[Ruling]:
    """A block is a concern of its own, so that approving the item for everywhere else does not lift it."""
    blocking = {
        code: rule.blocked_in for code, rule in policy.categories.items() if rule.blocked_in and not rule.shadow
    }
    for category, countries in blocking.items():
        found = [
            graded.finding
            for graded in evidence.findings
            if graded.finding.category is category
            and (graded.grade is not Grade.LOW or (graded.on_sexual_scale and graded.finding.score >= FOUND))
        ]
        declared = declares(evidence.submission, [category]) or category in declared_restricted(
            evidence.submission, policy
        )
        if declared or any(one.source is not Source.TYPED for one in found):
            yield _block(category, countries, (category,))
        elif found:
            yield _block(category, countries, (category, IN_TEXT))


def _block(category: Category | None, countries: list[str], details: tuple[str, ...]) -> Ruling:
    explanation, about = f"Not shown in {', '.join(countries)}.", Subject(About.ITEM, BLOCKED, details)
    return Ruling(BLOCKED, Outcome.RESTRICT, explanation, category, subject=about, blocked_in=countries)


def shadowed(evidence: Evidence, policy: Policy) -> list[str]:
    found = (graded.finding.category for graded in evidence.findings if graded.grade is not Grade.LOW)
    names = {category.value for category in found if policy.rule_of(category).shadow}
    return sorted(names | {rule.name for rule, failure in evaluated(evidence, policy) if rule.shadow and not failure})
