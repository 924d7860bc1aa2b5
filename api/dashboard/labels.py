"""The pages' words for the vocabulary, and for figures."""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, date, datetime
from textwrap import shorten
from typing import Any

from reelgate.domain.enums import Category, Outcome
from reelgate.domain.review import Origin
from reelgate.domain.verdict import Reason
from reelgate.moderation.review.queues import QUEUE_NAMES as QUEUE_NAMES
from reelgate.moderation.review.queues import CaseCard

QUEUES = {
    "A": ("Queue A", "Explicit content, child safety and violent threats"),
    "B": ("Queue B", "Borderline and policy cases"),
    "C": ("Queue C", "Spam, duplicates and the accuracy sample"),
    "escalated": ("Escalated", "Passed up by a moderator, or past the deadline. Seniors decide these"),
    "appeal": ("Appeals", "Decided by a senior who had no part in the first decision"),
}
VIEWS = {"list": "List", "grid": "Grid", "text": "Alike text", "media": "Alike media", "creator": "By creator"}
MEDIA = {
    "image": ("Picture", "picture"),
    "video": ("Video", "play"),
    "audio": ("Sound", "sound"),
    "other": ("File", "policy"),
    None: ("Text", "C"),
}
"""The name of each kind, and its icon."""
ORIGINS = {
    "verdict": "Flagged by the scan",
    "report": "Reported by viewers",
    "sample": "Random sample of approvals",
    "appeal": "Appealed by the creator",
    "moderator": "Opened by a moderator",
    "order": "An authority's order",
}
ACTIONS = {
    "approve": "Approved",
    "blur_and_publish": "Blurred and published",
    "mute_and_publish": "Muted and published",
    "remove": "Removed",
    "escalate": "Escalated",
    "block": "Blocked",
    None: "Limited",
}
ACCOUNT_ACTIONS = {
    "warn": ("Warn", "The creator is told. It adds no strike, and counts for as long as one does."),
    "restrict": ("Restrict", "They cannot post or edit for some days. Their items stay up."),
    "suspend": (
        "Suspend",
        "They cannot post, and viewers get none of their items until it is lifted. They can appeal.",
    ),
    "take_down": (
        "Take down all items",
        "Each item is removed, with no strike. For child safety the account is also suspended, and copies go to the "
        "seniors. This can be reversed.",
    ),
    "lift": (
        "Lift all",
        "Ends every warning, restriction and suspension, also one from strikes. The strikes still count.",
    ),
    "restore": ("Restore items", "Reverses the takedown. An item that is down for another reason stays down."),
}
ACCOUNT_HISTORY = {
    "warn": "Warned",
    "restrict": "Restricted",
    "suspend": "Suspended",
    "lift": "Lifted",
    "take_down": "Taken down",
    "restore": "Restored",
    "appeal_won": "Suspension overturned",
    "appeal_lost": "Suspension upheld",
    None: "Note",
}
ACCOUNT_DECISIONS = {"dismiss": "Dismissed", "uphold": "Upheld", "overturn": "Overturned", "escalate": "Escalated"}
TONES = {
    **dict.fromkeys(("publish", "active", "approved", "done", "good", "delivered"), "good"),
    **dict.fromkeys(("hold", "pending_approval", "partial", "warned", "pending"), "warn"),
    **dict.fromkeys(("reject", "rejected", "removed", "failed", "restricted", "suspended"), "bad"),
    **dict.fromkeys(("restrict", "uploaded", "processing"), "info"),
}
NOTICE_TONES = {"rejected": "bad", "removed": "bad", "appeal_denied": "bad", "restored": "good"}
OUTCOMES = {
    "publish": "Published",
    "restrict": "Published with limits",
    "hold": "Held for a person",
    "reject": "Rejected",
}
LEVELS = {
    "safe": "For everyone",
    "mild": "Gym, beachwear, dance. Adults only, and not trending",
    "sexualized": "For adults who opt in. Never recommended or shared",
}
ROLES = {
    "moderator": "Decides cases in queues A, B and C",
    "senior": "Also appeals, escalated cases and child safety",
    "admin": "Runs the system, and decides all but child safety",
}
SOURCES = {
    "typed": "typed",
    "subtitle": "in subtitles",
    "speech": "spoken",
    "sound": "heard",
    "ocr": "on screen",
    "qr": "in a QR code",
    "picture": "seen",
    "bank": "matched",
    "file": "in the file",
    "client": "from the phone",
}
PASSAGES = {
    "speech": "Transcript",
    "sound": "Sounds",
    "subtitle": "Subtitles",
    "ocr": "Text in pictures",
    "qr": "QR codes",
}
SHORTCUTS = {
    "Decide": {
        "A": "Approve, or overturn",
        "1–9": "Dismiss one of several concerns",
        "Z": "Undo the last decision",
        "R 1–9": "Remove for a category",
        "R Enter": "Remove as flagged, or uphold",
        "R W": "Write your own reason",
        "L 1–3": "Approve at a level",
        "B Enter": "Blur and publish",
        "T Enter": "Mute and publish",
        "E Enter": "Escalate",
        "S": "Skip to the next case",
        "Q": "Leave the case",
        "I": "The item and its trail",
    },
    "Look": {
        "V": "Reveal, or cover again",
        "U G M": "Blur, grey, mute (kept)",
        "J K": "Next, previous finding",
        "Space": "Play or pause",
        "← →": "Back or on one second",
        ", .": "Back or on one frame",
        "X": "Speed",
        "O": "Boxes on or off",
        "F": "Full screen",
    },
    "Lists": {
        "N": "Claim the next case",
        "1–5": "Go to a queue",
        "J K": "Down, up",
        "X *": "Select this case, all",
        "D": "Decide the selected",
    },
    "Anywhere": {"/": "Search", "?": "This list", "Ctrl Enter": "Send a form from its text box"},
}
POLICY_ACTIONS = {
    "reject": "Not allowed",
    "hold": "Hidden until a person has looked",
    "redact": "Cut out, blurred or muted",
    "age_gate": "Shown to adults only",
    "limit": "Published, but not recommended",
}
DESCRIPTIONS = {
    Category.SEXUAL: "Nudity, sexual acts, and explicit words or sounds.",
    Category.SOLICITATION: "Offering or asking for sexual services.",
    Category.MINOR_SAFETY: "Anything that sexualizes or endangers a person under 18.",
    Category.INTIMATE_IMAGE: "Intimate images, real or forged, shared without the consent of the person shown.",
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
    Category.DRUG_USE: "Showing the use of illegal drugs.",
    Category.TOBACCO: "Promoting tobacco or vaping.",
    Category.ILLEGAL_CONTENT: "Anything else that is against the law.",
}
_LABELS = {
    "minor_safety": "Child safety",
    "pii": "Personal data",
    "self_harm": "Self-harm",
    "off_platform_payment": "Off-platform payment",
    "rfp_brief": "RFP brief",
    "dm_attachment": "DM attachment",
    "dm_thread": "DM thread",
    "ocr": "Text in pictures",
    "qr": "QR codes",
    "vision": "What pictures show",
    "not_configured": "Not set up",
    "opt_in_only": "Opt-in only",
    "active": "Live",
    "pending_approval": "Held",
}
_RULES = {
    "first items": "A creator's first items",
    "unfinished check": "A check could not finish",
    "failed rule": "A rule failed",
}
_MOMENT = re.compile(r"\d{4}-\d\d-\d\dT[\d:.]+(Z|\+00:00)")
_GIST = ("outcome", "action", "state", "queue", "category", "kind", "why", "asset", "limits", "restrictions")


def label(value: object) -> str:
    """Also for a numbered field or file: `overlays.0` is the first."""
    name, _, index = str(value).partition(".")
    if index.isdecimal():
        return f"{label(name).removesuffix('s')} {int(index) + 1}"
    text = str(value).replace("_", " ")
    return _LABELS.get(str(value), text[:1].upper() + text[1:])


def subject(card: CaseCard) -> str:
    """Names a case with no category. One that a process rule opened is named after the rule."""
    if card.origin == "verdict" and card.concerns:
        rule = card.concerns[0].name.removesuffix(" finding").strip()
        return _RULES.get(rule, sentence(rule)) or ORIGINS[card.origin]
    return ORIGINS[card.origin]


def on_this_host(media_url: str) -> str:
    """Links name the public host, and the pages load nothing from any host but their own."""
    return media_url[media_url.index("/media/") :]


def in_our_words(explanation: str) -> str:
    """A rule's explanation names a category by its key."""
    return re.sub(r"\w+", lambda word: label(word[0]).lower() if word[0] in DESCRIPTIONS else word[0], explanation)


def explained(reason: Reason) -> str:
    """What people did to an item comes with no explanation of its own."""
    if reason.explanation:
        return in_our_words(reason.explanation)
    if reason.outcome is Outcome.REJECT:
        return f"A person removed it: {label(reason.category).lower()}." if reason.category else "A person removed it."
    cause = "a report" if reason.rule == Origin.REPORT else "an escalation"
    return f"{'Hidden' if reason.outcome is Outcome.HOLD else 'Limited'} after {cause}, until a person decides."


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


def counted(count: float, noun: str) -> str:
    return f"{count:,.12g} {noun}{'s' * (count != 1)}"


def day(when: date) -> str:
    return f"{when.day} {when:%b}"


def in_utc(moment: datetime) -> str:
    moment = moment.astimezone(UTC)
    return f"{day(moment)} {moment:%Y, %H:%M} UTC"


def gist(detail: dict[str, Any]) -> str:
    """A row of the audit trail in one line: our words for what happened, then what a person wrote."""
    values = [detail.get(name) or [] for name in _GIST]
    ours = [label(word) for value in values for word in (value if isinstance(value, list) else [value])]
    written = [shorten(str(detail[name]), 120, placeholder="…") for name in ("reason", "message") if detail.get(name)]
    return " · ".join(ours + written)


def plainly(value: Any) -> str:
    """A value from the audit trail."""
    if isinstance(value, dict):
        return ", ".join(f"{name}: {plainly(part)}" for name, part in value.items())
    if isinstance(value, list):
        return "; ".join(map(plainly, value))
    if isinstance(value, float):
        return f"{value:.3g}"
    if isinstance(value, str) and _MOMENT.fullmatch(value):
        # People's own words are in the trail too, and may only look like a time.
        with suppress(ValueError, OverflowError):
            return in_utc(datetime.fromisoformat(value))
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


FILTERS: dict[str, Callable[..., str]] = {
    function.__name__: function
    for function in (
        on_this_host,
        label,
        in_our_words,
        explained,
        percent,
        playtime,
        period,
        counted,
        day,
        in_utc,
        gist,
        plainly,
        sentence,
    )
}
