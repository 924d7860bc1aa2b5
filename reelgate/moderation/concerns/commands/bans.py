"""Which of an item's files a removal bans."""

from collections.abc import Sequence

from reelgate.domain.enums import Category, Level, Surface
from reelgate.domain.facts import Ban
from reelgate.domain.findings import FOUND, Finding, Source
from reelgate.domain.review import Decision
from reelgate.domain.submission import Submission
from reelgate.moderation.concerns.history import Status
from reelgate.moderation.concerns.record import Record
from reelgate.policy.schema import Policy
from reelgate.policy.schema.rules import Treatment

_SHOWN = (Source.PICTURE, Source.OCR, Source.QR)
_NOT_THE_FILE = (Source.TYPED, Source.CLIENT, Source.BANK)


def bans_for(
    record: Record, request: Decision, category: Category, child_safety: bool, whole_policy: Policy
) -> list[Ban]:
    """`whole_policy` still has its overrides, as a ban applies on every surface."""
    if request.bank is False or not record.assets or record.media_erased:
        return []
    if category is Category.INTIMATE_IMAGE:
        return _intimate_image(
            record, Category.MINOR_SAFETY if child_safety else category, child_safety or bool(request.bank)
        )
    findings = record.verdict.findings if record.verdict else []
    categories: set[Category] = {category, Category.SEXUAL, Category.SOLICITATION} if child_safety else {category}
    in_files = [
        found
        for found in findings
        if found.category in categories and found.score >= FOUND and found.source not in _NOT_THE_FILE
    ]
    policy = whole_policy.for_item(record.submission)
    allowed = child_safety or _forbidden_everywhere(category, request.level, in_files, whole_policy)
    if not request.bank and (category in policy.banking.never or not allowed):
        return []
    banned_as = Category.MINOR_SAFETY if child_safety else category
    if in_files:
        assets = dict.fromkeys(found.asset for found in in_files if found.asset in record.assets)
        return [_ban(asset, banned_as, [found for found in in_files if found.asset == asset]) for asset in assets]
    if request.bank or _about_the_picture(record, categories, banned_as, policy):
        return [Ban(asset=record.assets[0], category=banned_as)]
    return []


def _intimate_image(record: Record, banned_as: Category, even_a_copy: bool) -> list[Ban]:
    """It is about the picture, whatever the text says. A copy adds no ban, so that it follows the original's."""
    matches = (state for state in record.history.concerns.values() if state.concern.bank_entry and not state.ban_lifted)
    is_copy = any(state.concern.category is banned_as and state.status is not Status.DISMISSED for state in matches)
    return [Ban(asset=record.assets[0], category=banned_as)] if even_a_copy or not is_copy else []


def _forbidden_everywhere(category: Category, level: Level | None, findings: Sequence[Finding], whole: Policy) -> bool:
    if category is Category.SEXUAL:
        return level in (None, Level.EXPLICIT)
    for surface in Surface:
        policy = whole.for_item(Submission(creator_id="anyone", surface=surface))
        rules = [policy.categories[category], *(policy.kinds[f.kind] for f in findings if f.kind in policy.kinds)]
        if not any(rule.action in (Treatment.REJECT, Treatment.HOLD) for rule in rules):
            return False
    return True


def _ban(asset: str, category: Category, findings: Sequence[Finding]) -> Ban:
    """The pictures under an abusive voice-over may be someone else's, so then only that very file is banned."""
    shown = [found for found in findings if found.source in _SHOWN]
    spans = [found.seconds for found in shown if found.seconds]
    whole = len(spans) < len(shown)
    return Ban(asset=asset, category=category, seconds=[] if whole else spans, exact_file_only=not shown)


def _about_the_picture(record: Record, categories: set[Category], banned_as: Category, policy: Policy) -> bool:
    """With no finding in a file: false if the offence was, or may have been, the text as it now reads or once read."""
    rules, findings = policy.banking, record.verdict.findings if record.verdict else []
    typed = (found for found in findings if found.source is Source.TYPED)
    if any(found.score >= (rules.text_suspected_from if found.category in categories else FOUND) for found in typed):
        return False
    concerns = list(record.history.with_status(Status.OPEN, Status.APPEALED, Status.SET_ASIDE, Status.UPHELD))
    concerns = [state for state in concerns if not (state.answer and state.answer.id in record.history.corrected)]
    if any(not state.current for state in concerns):
        return False
    # A child-safety copy gets an entry of its own, which outlasts an admin's deletion of the one that it matched.
    if banned_as is not Category.MINOR_SAFETY and any(state.concern.bank_entry for state in concerns):
        return False
    return banned_as in rules.without_findings or not (record.submission.texts() or record.edited)
