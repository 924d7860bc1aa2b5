"""The decisions that the review page offers, each with what it would do."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from reelgate.domain.enums import Action, Category, Level, Queue
from reelgate.domain.errors import ReelgateError
from reelgate.domain.media import MutedSpan
from reelgate.domain.review import Decision
from reelgate.moderation.concerns.commands.approval import exposed_by, suggested_spans, suggested_zones
from reelgate.moderation.concerns.commands.decide import matches_category
from reelgate.moderation.concerns.hiding import is_beside_the_point
from reelgate.moderation.review.case_detail import CaseDetail
from reelgate.moderation.review.preview import Preview
from reelgate.moderation.review.queues import CaseCard, ConcernView
from reelgate.policy.notices import reason_for

# A removal for child safety suspends an account, so no single key makes one.
_NUMBERED = (
    *(Category.SEXUAL, Category.VIOLENCE, Category.HATE, Category.HARASSMENT, Category.ILLEGAL_GOODS),
    *(Category.PII, Category.OFF_PLATFORM_PAYMENT, Category.SPAM, Category.COPYRIGHT),
)


@dataclass(frozen=True)
class Option:
    preview: Preview | None
    """None if the decision would be refused."""
    text: str


def removal_answers(detail: CaseDetail, shown: Collection[str], category: Category | None) -> list[str]:
    """Of the concerns that the page showed, a removal upholds the appeal and those of its category."""
    case, record = detail.result.case, detail.previewer.record
    # The appeal's form takes a note for staff. It must answer that appeal or fail, or the creator would read the note.
    if all(key in record.history.appeals for key in shown):
        return list(shown)
    concerns = case.concerns if case else ()
    return [concern.id for concern in concerns if concern.id in shown and matches_category(record, concern, category)]


def decision_options(detail: CaseDetail, card: CaseCard) -> dict[str, Any]:
    """The template variables of the decision bar."""
    on_appeal = card.queue is Queue.APPEAL
    theirs = [concern for concern in card.concerns if concern.can_decide]
    shown = [concern.id for concern in theirs if not on_appeal or concern.queue is Queue.APPEAL]

    def option(action: Action, concerns: list[str], **fields: Any) -> Option:
        try:
            preview = detail.previewer.of(Decision(action=action, concerns=concerns, reason="-", **fields))
        except ReelgateError as refusal:
            return Option(None, str(refusal))
        return Option(preview, ", ".join(preview.consequences))

    def removal(category: Category | None) -> Option:
        return option(Action.REMOVE, removal_answers(detail, shown, category), category=category)

    policy, history = detail.policy, detail.previewer.record.history
    record, states = detail.previewer.record, exposed_by(history, shown)
    zones, spans = suggested_zones(history, states), suggested_spans(record, states)
    all_sound = [MutedSpan(asset=asset) for asset in record.audible]

    def left_open(action: Action) -> list[ConcernView]:
        edit = Decision(action=action, mute=spans)
        return [concern for concern in theirs if concern.id in shown and is_beside_the_point(record, concern.id, edit)]

    flagged = [concern.category for concern in card.concerns if concern.category]
    unheard = left_open(Action.MUTE_AND_PUBLISH)
    muted = [key for key in shown if key not in (concern.id for concern in unheard)] or shown
    return {
        "answers": shown,
        "left_open": {"blur_and_publish": left_open(Action.BLUR_AND_PUBLISH), "mute_and_publish": unheard},
        "approval": option(Action.APPROVE, shown),
        "dismissals": {concern.id: option(Action.APPROVE, [concern.id]) for concern in theirs},
        "levels": {level: option(Action.APPROVE, shown, level=level) for level in Level},
        "removal": removal(None if on_appeal else card.category) if on_appeal or card.category else None,
        "removal_reasons": [
            {
                "category": category,
                "key": _NUMBERED.index(category) + 1 if category in _NUMBERED else None,
                "usual": category in (*_NUMBERED, Category.MINOR_SAFETY, *flagged) or category.is_own,
                "reason": reason_for(category, policy),
                "option": removal(category),
            }
            for category in dict.fromkeys((*_NUMBERED, *policy.categories, *flagged))
        ],
        "muting": {
            "spans": [span.model_dump(mode="json") for span in spans],
            "all_sound": [span.model_dump(mode="json") for span in all_sound],
            "option": option(Action.MUTE_AND_PUBLISH, muted, mute=[] if spans else all_sound) if all_sound else None,
        },
        "zones": [zone.model_dump(mode="json") for zone in zones],
    }
