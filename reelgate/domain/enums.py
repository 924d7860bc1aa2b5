"""The words that code, API and database share. Their values are stored, so they are never renamed."""

from enum import StrEnum
from functools import cached_property
from typing import Self

from reelgate.domain.open_enum import OpenEnum


class Ranked(StrEnum):
    """An enum whose members are listed from least to most severe."""

    @cached_property
    def rank(self: Self) -> int:
        return list(type(self)).index(self)


class Outcome(Ranked):
    PUBLISH = "publish"
    RESTRICT = "restrict"
    HOLD = "hold"
    REJECT = "reject"


class Level(Ranked):
    SAFE = "safe"
    MILD = "mild"
    SEXUALIZED = "sexualized"
    EXPLICIT = "explicit"


class Grade(Ranked):
    """How strong a finding is. Coarse, so that a denser scan of the same content grades it the same."""

    LOW = "faint"
    WEAK = "weak"
    STRONG = "strong"


class Queue(Ranked):
    C = "C"
    B = "B"
    A = "A"
    APPEAL = "appeal"


class Category(OpenEnum):
    SEXUAL = "sexual"
    SOLICITATION = "solicitation"
    MINOR_SAFETY = "minor_safety"
    VIOLENCE = "violence"
    HATE = "hate"
    HARASSMENT = "harassment"
    SELF_HARM = "self_harm"
    ILLEGAL_GOODS = "illegal_goods"
    MISLEADING = "misleading"
    PII = "pii"
    OFF_PLATFORM_PAYMENT = "off_platform_payment"
    SPAM = "spam"
    ALCOHOL = "alcohol"
    GAMBLING = "gambling"
    PHARMACEUTICAL = "pharmaceutical"
    POLITICAL = "political"
    BANNED_MEDIA = "banned_media"
    COPYRIGHT = "copyright"
    DUPLICATE = "duplicate"
    MALWARE = "malware"
    PROFANITY = "profanity"
    WEAPONS = "weapons"
    INTIMATE_IMAGE = "intimate_image"
    DRUG_USE = "drug_use"
    TOBACCO = "tobacco"
    ILLEGAL_CONTENT = "illegal_content"


class Surface(OpenEnum):
    REEL = "reel"
    AVATAR = "avatar"
    COVER = "cover"
    GIG_CARD = "gig_card"
    STUDIO_PAGE = "studio_page"
    SERVICE_PROFILE = "service_profile"
    BIO = "bio"
    PORTFOLIO = "portfolio"
    FEED_POST = "feed_post"
    REVIEW = "review"
    REVIEW_RESPONSE = "review_response"
    RFP_BRIEF = "rfp_brief"
    DM_ATTACHMENT = "dm_attachment"
    DELIVERABLE_MANIFEST = "deliverable_manifest"
    HOUSE_RULES = "house_rules"
    COMMENT = "comment"
    USERNAME = "username"
    DM_THREAD = "dm_thread"


PRIVATE_SURFACES = frozenset({Surface.DM_ATTACHMENT, Surface.DM_THREAD, Surface.DELIVERABLE_MANIFEST})
"""Their items are never recommended or found by search."""


class State(StrEnum):
    UPLOADED = "uploaded"
    PROCESSING = "processing"
    PENDING_APPROVAL = "pending_approval"
    APPROVED = "approved"
    ACTIVE = "active"
    REJECTED = "rejected"
    REMOVED = "removed"
    EXPIRED = "expired"
    DELETED = "deleted"


class Check(StrEnum):
    NUDITY = "nudity"
    OCR = "ocr"
    QR = "qr"
    SPEECH = "speech"
    TEXT = "text"
    BANKS = "banks"
    MALWARE = "malware"
    OBJECTS = "objects"
    SECOND_OPINION = "second_opinion"
    CLASSIFIERS = "classifiers"
    SEXUAL_ACTS = "sexual_acts"
    GORE = "gore"
    HATE_SYMBOLS = "hate_symbols"
    JUDGE = "judge"
    QUALITY = "quality"
    VISION = "vision"


class CheckStatus(Ranked):
    NOT_APPLICABLE = "not_applicable"
    DONE = "done"
    UNSUPPORTED_LANGUAGE = "unsupported_language"
    NOT_CONFIGURED = "not_configured"
    PARTIAL = "partial"
    FAILED = "failed"


class Restriction(StrEnum):
    NO_TRENDING = "no_trending"
    NO_RECOMMENDATION = "no_recommendation"
    ADULTS_ONLY = "adults_only"
    OPT_IN_ONLY = "opt_in_only"
    NO_REMIX = "no_remix"
    NO_AUDIO_REUSE = "no_audio_reuse"
    NO_SHARING = "no_sharing"
    NO_MONETIZATION = "no_monetization"
    NO_SPONSORSHIP = "no_sponsorship"
    BLURRED = "blurred"
    BLURRED_PREVIEW = "blurred_preview"
    MUTED = "muted"
    SENSITIVE_OVERLAY = "sensitive_overlay"
    REDACTED = "redacted"
    BLOCKED_IN_COUNTRY = "blocked_in_country"


class Role(StrEnum):
    APP = "app"
    MODERATOR = "moderator"
    SENIOR = "senior"
    ADMIN = "admin"


class Action(StrEnum):
    APPROVE = "approve"
    BLUR_AND_PUBLISH = "blur_and_publish"
    MUTE_AND_PUBLISH = "mute_and_publish"
    REMOVE = "remove"
    ESCALATE = "escalate"
    BLOCK = "block"
    """A block in some countries that answered an order or a report."""


class PostDecision(StrEnum):
    """What a person decided about a post, as far as it bears on a later upload with the same `external_id`."""

    REMOVED = "removed"
    REMOVED_FOR_CHILD_SAFETY = "removed_for_child_safety"
    APPROVED_AGAIN = "approved_again"


class ReportReason(OpenEnum):
    MINOR_SAFETY = "minor_safety"
    VIOLENT_THREAT = "violent_threat"
    SEXUAL_CONTENT = "sexual_content"
    INAPPROPRIATE = "inappropriate"
    HATE = "hate"
    PII = "pii"
    COPYRIGHT = "copyright"
    SPAM = "spam"
    SELF_HARM = "self_harm"
    HARASSMENT = "harassment"
    SCAM = "scam"
    WRONG_CATEGORY = "wrong_category"
    OTHER = "other"
    INTIMATE_IMAGE = "intimate_image"
    ILLEGAL_CONTENT = "illegal_content"


class ReportOutcome(StrEnum):
    REMOVED = "removed"
    RESTRICTED = "restricted"
    NO_ACTION = "no_action"
    DELETED = "deleted"
    """Its creator deleted the item before anyone judged the report."""
    UPHELD = "upheld"
    """A report of an account was right, and no action on the account is in force."""

    @property
    def can_be_contested(self) -> bool:
        return self in (ReportOutcome.RESTRICTED, ReportOutcome.NO_ACTION)


class Standing(Ranked):
    GOOD = "good"
    WARNED = "warned"
    RESTRICTED = "restricted"
    SUSPENDED = "suspended"


class ViewContext(StrEnum):
    FEED = "feed"
    TRENDING = "trending"
    SEARCH = "search"
    PROFILE = "profile"
    DIRECT = "direct"
    SHARE = "share"
    REMIX = "remix"
    AUDIO_REUSE = "audio_reuse"
    MONETIZE = "monetize"
    SPONSOR = "sponsor"


class OlderItems(StrEnum):
    """What a new policy version does to the items that were posted before it."""

    KEEP = "keep"
    REVIEW = "review"
    ENFORCE = "enforce"

    @property
    def consequence(self) -> str:
        return {
            OlderItems.KEEP: "It applies to new uploads.",
            OlderItems.REVIEW: "A sweep follows, and sends older matches to review.",
            OlderItems.ENFORCE: "A sweep of live items follows.",
        }[self]


class AccountAction(StrEnum):
    WARN = "warn"
    RESTRICT = "restrict"
    SUSPEND = "suspend"
    LIFT = "lift"
    TAKE_DOWN = "take_down"
    RESTORE = "restore"
    APPEAL_WON = "appeal_won"
    APPEAL_LOST = "appeal_lost"


class AccountDecision(StrEnum):
    """The answer to a report of an account, or to the appeal of its suspension."""

    DISMISS = "dismiss"
    UPHOLD = "uphold"
    OVERTURN = "overturn"
    ESCALATE = "escalate"
