"""Makes a statement of reasons for each restriction.

The format is that of the DSA Transparency Database, API v1 with the schema of 2025-07-01. A statement is built from
fixed words and the policy's own sentences, so that it cannot hold personal data.
"""

from collections.abc import Collection
from datetime import date, datetime
from typing import Any

from pydantic import BaseModel, Field

from reelgate.domain.enums import Category, Outcome, Restriction, State
from reelgate.domain.facts import Sanction
from reelgate.domain.media import MediaKind
from reelgate.domain.review import Origin
from reelgate.domain.verdict import NoticeReason
from reelgate.moderation.concerns.actions import ActionInForce
from reelgate.moderation.concerns.change import Change
from reelgate.moderation.concerns.derive import DerivedState
from reelgate.moderation.concerns.history import History
from reelgate.policy.notices import reason_for
from reelgate.policy.schema import Policy

REPORTED, LEGAL_NOTICE = "SOURCE_TYPE_OTHER_NOTIFICATION", "SOURCE_ARTICLE_16"
_EEA = "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK".split()  # noqa: SIM905
_VISIBILITY = "DECISION_VISIBILITY_"
_MONETARY, _POSTING, _ACCOUNT = "monetary", "posting", "account"
_MEASURES = {
    **dict.fromkeys((Restriction.NO_TRENDING, Restriction.NO_RECOMMENDATION), "CONTENT_DEMOTED"),
    **dict.fromkeys((Restriction.ADULTS_ONLY, Restriction.OPT_IN_ONLY), "CONTENT_AGE_RESTRICTED"),
    **dict.fromkeys(
        (Restriction.NO_REMIX, Restriction.NO_AUDIO_REUSE, Restriction.NO_SHARING), "CONTENT_INTERACTION_RESTRICTED"
    ),
    **dict.fromkeys((Restriction.NO_MONETIZATION, Restriction.NO_SPONSORSHIP), _MONETARY),
    **dict.fromkeys(
        (Restriction.BLURRED, Restriction.BLURRED_PREVIEW, Restriction.MUTED, Restriction.REDACTED), "OTHER"
    ),
    Restriction.SENSITIVE_OVERLAY: "CONTENT_LABELLED",
}
_CATEGORIES: dict[Category | None, tuple[str, ...]] = {
    Category.SEXUAL: ("OTHER_VIOLATION_TC", "ADULT_SEXUAL_MATERIAL"),
    Category.SOLICITATION: ("OTHER_VIOLATION_TC", "GOODS_SERVICES_NOT_PERMITTED"),
    Category.MINOR_SAFETY: ("PROTECTION_OF_MINORS",),
    Category.INTIMATE_IMAGE: ("CYBER_VIOLENCE", "NON_CONSENSUAL_IMAGE_SHARING"),
    Category.VIOLENCE: ("VIOLENCE",),
    Category.HATE: ("ILLEGAL_OR_HARMFUL_SPEECH", "HATE_SPEECH"),
    Category.HARASSMENT: ("CYBER_VIOLENCE", "CYBER_HARASSMENT"),
    Category.SELF_HARM: ("SELF_HARM",),
    Category.ILLEGAL_GOODS: ("UNSAFE_AND_PROHIBITED_PRODUCTS", "PROHIBITED_PRODUCTS"),
    Category.MISLEADING: ("SCAMS_AND_FRAUD",),
    Category.MALWARE: ("SCAMS_AND_FRAUD",),
    Category.PII: ("DATA_PROTECTION_AND_PRIVACY_VIOLATIONS",),
    Category.COPYRIGHT: ("INTELLECTUAL_PROPERTY_INFRINGEMENTS", "COPYRIGHT_INFRINGEMENT"),
    Category.ILLEGAL_CONTENT: ("NOT_SPECIFIED_NOTICE",),
}
_TYPES = {MediaKind.IMAGE: "IMAGE", MediaKind.VIDEO: "VIDEO", MediaKind.AUDIO: "AUDIO", MediaKind.OTHER: "OTHER"}
_NOT_ABOUT_THE_CONTENT = (
    NoticeReason.BROKEN_FILE,
    NoticeReason.ROUTINE_REVIEW,
    NoticeReason.FIRST_ITEMS,
    NoticeReason.ADVERT_CATEGORY,
)


_SOURCES = {Origin.ORDER: "an authority's order", Origin.REPORT: "a report", Origin.VERDICT: "an automatic check"}


class Statement(BaseModel):
    puid: str = ""
    decision_visibility: list[str] | None = None
    decision_visibility_other: str | None = None
    decision_monetary: str | None = None
    decision_provision: str | None = None
    decision_account: str | None = None
    end_date_service_restriction: date | None = None
    decision_ground: str = "DECISION_GROUND_INCOMPATIBLE_CONTENT"
    decision_ground_reference_url: str | None = None
    incompatible_content_ground: str | None = None
    incompatible_content_explanation: str | None = None
    illegal_content_legal_ground: str | None = None
    illegal_content_explanation: str | None = None
    content_type: list[str]
    content_type_other: str | None = None
    category: str
    category_specification: list[str] | None = None
    territorial_scope: list[str] = _EEA
    content_date: date
    application_date: date
    decision_facts: str
    source_type: str
    automated_detection: str
    automated_decision: str
    code: Category | None = Field(default=None, exclude=True)
    """Reelgate's own category, which the database does not take."""


def scope_for(country: str | None) -> list[str]:
    """The Act owes statements to people in the EEA. Someone whose country is unknown may be there."""
    return _EEA if country is None or country in _EEA else []


def eu_category(category: Category | None, policy: Policy) -> tuple[str, ...]:
    """The EU's category, and then its keywords."""
    chosen = category and policy.rule_of(category).dsa_category
    kind, *keywords = (chosen,) if chosen else _CATEGORIES.get(category, ("OTHER_VIOLATION_TC",))
    return f"STATEMENT_CATEGORY_{kind}", *(f"KEYWORD_{keyword}" for keyword in keywords)


def statement_for(
    change: Change, sanction: Sanction, kinds: Collection[MediaKind], posted_at: datetime, policy: Policy, now: datetime
) -> Statement | None:
    """Returns None unless the change adds a restriction. `sanction` is what the item's strike does after it."""
    before, after = change.before, change.after
    measures = _measures(after, sanction)
    same_ground = after.outcome.rank < Outcome.HOLD.rank or after.category is before.category
    new = measures - _measures(before, change.previous.sanction) if same_ground else measures
    if not new:
        return None
    earlier = {action.id for action in before.actions}
    leading = [one for one in _against_the_content(after) if one.outcome is after.outcome and not one.blocked_in]
    lead = next((action for action in leading if action.id not in earlier), leading[0] if leading else None)
    return _statement(change, lead, new, sanction, kinds, posted_at, policy, now)


def block_statement(
    change: Change, kinds: Collection[MediaKind], posted_at: datetime, policy: Policy, now: datetime
) -> Statement | None:
    """For the EEA's countries in which the change hides an item that is shown elsewhere."""
    before, after = (
        {*result.blocked_in} if result.outcome.rank < Outcome.HOLD.rank else set()
        for result in (change.before, change.after)
    )
    if not (countries := after - before) or change.after.state in (State.DELETED, State.EXPIRED):
        return None
    scope = [country for country in _EEA if country in countries]
    lead = next(action for action in change.after.actions if action.blocked_in.intersection(scope or countries))
    statement = _statement(change, lead, {"CONTENT_DISABLED"}, Sanction(), kinds, posted_at, policy, now)
    return statement.model_copy(update={"territorial_scope": scope})


def _statement(
    change: Change,
    lead: ActionInForce | None,
    new: set[str],
    sanction: Sanction,
    kinds: Collection[MediaKind],
    posted_at: datetime,
    policy: Policy,
    now: datetime,
) -> Statement:
    after, origins = change.after, _origins(lead, change.record.history)
    by_a_person = lead is not None and (lead.by_a_person or lead.final)
    # A removal under another category neither upholds nor dismisses the report that brought the item to review.
    if by_a_person and any(state.concern.origin is Origin.REPORT for state in change.previous.history.waiting):
        origins.add(Origin.REPORT)
    reported = after.case.concerns[0].category if after.case else None
    category = Category.MINOR_SAFETY if lead and lead.rulings[0].child_safety else lead.category if lead else reported
    visibility = sorted(_VISIBILITY + measure for measure in new - {_MONETARY, _POSTING, _ACCOUNT})
    types = {_TYPES[kind] for kind in kinds} | ({"TEXT"} if change.record.submission.texts() or not kinds else set())
    source = next((words for origin, words in _SOURCES.items() if origin in origins), "a review")
    decider = "a moderator" if by_a_person else "an automatic rule"
    return Statement(
        decision_visibility=visibility or None,
        decision_visibility_other="Part of it was blurred, muted or cut out" if "OTHER" in new else None,
        decision_monetary="DECISION_MONETARY_SUSPENSION" if _MONETARY in new else None,
        decision_provision="DECISION_PROVISION_PARTIAL_SUSPENSION" if _POSTING in new else None,
        decision_account="DECISION_ACCOUNT_SUSPENDED" if _ACCOUNT in new else None,
        end_date_service_restriction=sanction.restricted_until.date()
        if _POSTING in new and sanction.restricted_until
        else None,
        **_grounds(lead, category, policy),
        content_type=sorted(f"CONTENT_TYPE_{name}" for name in types),
        content_type_other="A file" if "OTHER" in types else None,
        territorial_scope=scope_for(change.record.submission.country),
        content_date=max(posted_at.date(), date(2000, 1, 1)),
        application_date=now.date(),
        decision_facts=f"After {source}, {decider} applied the content policy.",
        source_type=REPORTED if origins & {Origin.REPORT, Origin.ORDER} else "SOURCE_VOLUNTARY",
        automated_detection="Yes" if Origin.VERDICT in origins else "No",
        automated_decision=f"AUTOMATED_DECISION_{'NOT_AUTOMATED' if by_a_person else 'FULLY'}",
    )


def account_statement(category: Category | None, until: datetime | None, policy: Policy, now: datetime) -> Statement:
    """Makes the statement for a senior's suspension of an account, or for a posting ban that lasts `until`."""
    return Statement(
        decision_provision="DECISION_PROVISION_PARTIAL_SUSPENSION" if until else None,
        decision_account=None if until else "DECISION_ACCOUNT_SUSPENDED",
        end_date_service_restriction=until.date() if until else None,
        **_grounds(None, category, policy),
        content_type=["CONTENT_TYPE_OTHER"],
        content_type_other="An account",
        content_date=now.date(),
        application_date=now.date(),
        decision_facts="After a review of the account, a senior moderator applied the content policy.",
        source_type="SOURCE_VOLUNTARY",
        automated_detection="No",
        automated_decision="AUTOMATED_DECISION_NOT_AUTOMATED",
    )


def _against_the_content(result: DerivedState) -> list[ActionInForce]:
    """A broken file, or a routine wait for a moderator, is no decision against the content."""
    return [action for action in result.actions if action.rulings[0].notice_reason not in _NOT_ABOUT_THE_CONTENT]


def _measures(result: DerivedState, sanction: Sanction) -> set[str]:
    account = {name for name, on in ((_ACCOUNT, sanction.suspended), (_POSTING, sanction.restricted_until)) if on}
    if result.state in (State.DELETED, State.EXPIRED):
        return account
    if result.outcome.rank < Outcome.HOLD.rank:
        return account | {_MEASURES[one] for one in result.restrictions if one is not Restriction.BLOCKED_IN_COUNTRY}
    if not any(action.outcome is result.outcome for action in _against_the_content(result)):
        return account
    return account | {"CONTENT_REMOVED" if result.outcome is Outcome.REJECT else "CONTENT_DISABLED"}


def _origins(lead: ActionInForce | None, history: History) -> set[Origin]:
    """An item with no action in force can be limited only by the number of its reporters."""
    if lead is None or lead.origin:
        return {lead.origin if lead and lead.origin else Origin.REPORT}
    decision = history.standing[lead.id]
    return {history.concerns[key].concern.origin for key in (*decision.upheld, *decision.dismissed)}


def _grounds(lead: ActionInForce | None, category: Category | None, policy: Policy) -> dict[str, Any]:
    reason = lead.rulings[0].notice_reason if lead else None
    explanation = policy.notices.reasons[reason] if reason else reason_for(category, policy)
    kind, *keywords = eu_category(category, policy)
    grounds = {
        "incompatible_content_ground": "Content policy" + (f": {policy.name_of(category)}" if category else ""),
        "incompatible_content_explanation": explanation,
    }
    if category is Category.ILLEGAL_CONTENT:
        grounds = {
            "decision_ground": "DECISION_GROUND_ILLEGAL_CONTENT",
            "illegal_content_legal_ground": "The law that the notice or the order cites",
            "illegal_content_explanation": explanation,
        }
    return grounds | {"code": category, "category": kind, "category_specification": keywords or None}
