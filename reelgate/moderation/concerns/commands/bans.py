"""Which of an item's files a removal bans."""

from collections.abc import Sequence

from reelgate.domain.enums import Category, Level
from reelgate.domain.errors import Invalid
from reelgate.domain.facts import Ban
from reelgate.domain.findings import FOUND, Finding, Source
from reelgate.domain.review import Actor, Decision
from reelgate.domain.submission import Submission
from reelgate.moderation.concerns.history import Status
from reelgate.moderation.concerns.record import Record
from reelgate.policy.schema import Policy
from reelgate.policy.schema.rules import Treatment

ALWAYS_BANNED = (Category.MINOR_SAFETY, Category.INTIMATE_IMAGE)
"""Every file of such a removal is banned, unless a senior says otherwise."""
_SHOWN = (Source.PICTURE, Source.OCR, Source.QR)
_NOT_THE_FILE = (Source.TYPED, Source.CLIENT, Source.BANK)


def bans_for(record: Record, request: Decision, category: Category, actor: Actor, whole_policy: Policy) -> list[Ban]:
    """`whole_policy` still has its overrides, as a ban applies on every surface."""
    if unknown := [name for name in request.bank_files if name not in record.assets]:
        raise Invalid(f"This item has no file named {unknown[0][:50]!r} to ban.")
    if request.bank is False and request.bank_files:
        raise Invalid("`bank` is false, but `bank_files` names files to ban.")
    always = category in ALWAYS_BANNED
    if always and not actor.handles_child_safety:
        request = request.model_copy(update={"bank": None, "bank_files": []})
    if request.bank is False or not record.assets or record.media_erased:
        return []
    if request.bank_files:
        return [Ban(asset=name, category=category) for name in dict.fromkeys(request.bank_files)]
    findings = record.findings
    in_files = [found for found in findings if found.score >= FOUND and found.source not in _NOT_THE_FILE]
    if always:
        suspect = {found.asset for found in in_files if found.category in (category, Category.SEXUAL)}
        stickers = {name for name in record.assets if name.startswith("overlays.")} - suspect
        return [Ban(asset=name, category=category, unless_shared=name in stickers) for name in record.assets]
    in_files = [found for found in in_files if found.category is category]
    policy = whole_policy.for_item(record.submission)
    allowed = category not in policy.banking.never and _forbidden_everywhere(
        category, request.level, in_files, whole_policy
    )
    if not (request.bank or allowed):
        return []
    if in_files:
        assets = dict.fromkeys(found.asset for found in in_files if found.asset in record.assets)
        return [_ban(asset, category, [found for found in in_files if found.asset == asset]) for asset in assets]
    if request.bank or _about_the_picture(record, category, policy):
        return [Ban(asset=record.assets[0], category=category)]
    return []


def _forbidden_everywhere(category: Category, level: Level | None, findings: Sequence[Finding], whole: Policy) -> bool:
    if category is Category.SEXUAL:
        return level in (None, Level.EXPLICIT)
    for surface in whole.surfaces:
        policy = whole.for_item(Submission(creator_id="anyone", surface=surface))
        rules = [policy.rule_of(category), *(policy.kinds[f.kind] for f in findings if f.kind in policy.kinds)]
        if not any(rule.action in (Treatment.REJECT, Treatment.HOLD) for rule in rules):
            return False
    return True


def _ban(asset: str, category: Category, findings: Sequence[Finding]) -> Ban:
    """The pictures under an abusive voice-over may be someone else's, so then only that very file is banned."""
    shown = [found for found in findings if found.source in _SHOWN]
    spans = [found.seconds for found in shown if found.seconds]
    whole = len(spans) < len(shown)
    return Ban(asset=asset, category=category, seconds=[] if whole else spans, exact_file_only=not shown)


def _about_the_picture(record: Record, category: Category, policy: Policy) -> bool:
    """With no finding in a file, the picture is blamed only if no version of the text could have been the offence."""
    rules, findings = policy.banking, record.findings
    concerns = list(record.history.with_status(Status.OPEN, Status.APPEALED, Status.SET_ASIDE, Status.UPHELD))
    if any(state.concern.bank_entry and state.concern.category is category for state in concerns):
        return False
    if not (record.submission.texts() or record.edited):
        return True
    typed = (found.score for found in findings if found.source is Source.TYPED and found.category is category)
    suspected = max(typed, default=0) >= rules.text_suspected_from or any(not state.current for state in concerns)
    return category in rules.without_findings and not suspected
