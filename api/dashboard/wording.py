"""The pages' words for the vocabulary, and for figures."""

from collections.abc import Callable
from typing import Any

from reelgate.domain.vocabulary import Category

QUEUES = {
    "A": ("Queue A", "Explicit content, child safety and violent threats"),
    "B": ("Queue B", "Borderline and policy cases"),
    "C": ("Queue C", "Spam, duplicates and the accuracy sample"),
    "escalated": ("Escalated", "Passed up by a moderator, or past the deadline. Seniors decide these"),
    "appeal": ("Appeals", "Decided by a senior who had no part in the first decision"),
}
ORIGINS = {
    "verdict": "Flagged by the scan",
    "report": "Reported by viewers",
    "sample": "Random sample of approvals",
    "appeal": "Appealed by the creator",
    "moderator": "Opened by a moderator",
}
ACTIONS = {"approve": "Approved", "blur_and_publish": "Blurred and published", "remove": "Removed"}
TONES = {
    **dict.fromkeys(("publish", "active", "approved", "done", "good", "delivered"), "good"),
    **dict.fromkeys(("hold", "pending_approval", "partial", "warned", "pending"), "warn"),
    **dict.fromkeys(("reject", "rejected", "removed", "failed", "restricted", "suspended"), "bad"),
    **dict.fromkeys(("restrict", "uploaded", "processing"), "info"),
}
DESCRIPTIONS = {
    Category.SEXUAL: "Nudity, sexual acts, and explicit words or sounds.",
    Category.SOLICITATION: "Offering or asking for sexual services.",
    Category.MINOR_SAFETY: "Anything that sexualizes or endangers a person under 18.",
    Category.VIOLENCE: "Threats of violence, and gore.",
    Category.HATE: "Slurs, hate symbols, and attacks on people for who they are.",
    Category.HARASSMENT: "Insulting or intimidating someone.",
    Category.SELF_HARM: "Showing or encouraging self-harm.",
    Category.ILLEGAL_GOODS: "Offering illegal goods or services.",
    Category.MISLEADING: "Claims that are likely to deceive.",
    Category.PII: "Email addresses, phone numbers, home addresses and payment details.",
    Category.OFF_PLATFORM_PAYMENT: "Asking to be paid outside the platform.",
    Category.SPAM: "Repetitive promotion, or posting in the wrong category.",
    Category.ALCOHOL: "Promoting alcohol.",
    Category.GAMBLING: "Promoting betting or casinos.",
    Category.PHARMACEUTICAL: "Promoting medicines.",
    Category.POLITICAL: "Political campaigning.",
    Category.BANNED_MEDIA: "Copies of media that has been removed before.",
    Category.COPYRIGHT: "Someone else's copyrighted work.",
    Category.DUPLICATE: "Repeats of your own uploads.",
    Category.MALWARE: "Files with harmful software.",
    Category.PROFANITY: "Swearing.",
    Category.WEAPONS: "Showing weapons.",
}
_LABELS = {
    "minor_safety": "Child safety",
    "pii": "Personal data",
    "self_harm": "Self-harm",
    "off_platform_payment": "Off-platform payment",
    "rfp_brief": "RFP brief",
    "dm_attachment": "DM attachment",
    "ocr": "Text in pictures",
    "qr": "QR codes",
    "not_configured": "Not set up",
    "opt_in_only": "Opt-in only",
}


def label(value: object) -> str:
    """Also for a numbered field or file: `overlays.0` is the first."""
    name, _, index = str(value).partition(".")
    if index.isdecimal():
        return f"{label(name).removesuffix('s')} {int(index) + 1}"
    text = str(value).replace("_", " ")
    return _LABELS.get(str(value), text[:1].upper() + text[1:])


def percent(share: float) -> str:
    """Never rounded to all or nothing when it is not."""
    rounded = round(share * 100)
    return f"{min(99, max(1, rounded)) if 0.0005 < share < 1 else rounded}%"


def playtime(seconds: float) -> str:
    minutes, tenths = divmod(round(seconds * 10), 600)
    return f"{minutes}:{tenths / 10:04.1f}"


def period(seconds: float) -> str:
    if seconds < 60:
        return f"{seconds:.0f} s"
    hours, minutes = divmod(round(seconds / 60), 60)
    return f"{hours} h {minutes} min".removeprefix("0 h ").removesuffix(" 0 min")


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def plainly(value: Any) -> str:
    """A value from the audit trail."""
    if isinstance(value, dict):
        return ", ".join(f"{name}: {plainly(part)}" for name, part in value.items())
    if isinstance(value, list):
        return "; ".join(map(plainly, value))
    if isinstance(value, float):
        return f"{value:.3g}"
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)


FILTERS: dict[str, Callable[..., str]] = {
    function.__name__: function for function in (label, percent, playtime, period, counted, plainly)
}
