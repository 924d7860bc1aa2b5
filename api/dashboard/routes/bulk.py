"""Deciding many cases at once: the preview, the decision and its undo."""

from collections import Counter
from typing import Any

from fastapi import Response
from pydantic import BaseModel, Field, ValidationError

from api.auth import Id
from api.dashboard import labels
from api.dashboard.auth import Staff
from api.dashboard.middleware import HOME, page_router
from api.dashboard.queue_filter import Working
from api.problems import invalid
from reelgate.domain.enums import Action, Category
from reelgate.domain.errors import Conflict, Invalid
from reelgate.domain.submission import Note, Text
from reelgate.domain.verdict import NoticeReason
from reelgate.moderation.review import bulk
from reelgate.moderation.review.bulk import BulkDecision, BulkResult
from reelgate.moderation.review.queues import open_cards

router = page_router(f"{HOME}/bulk")


class BulkForm(BaseModel):
    cases: list[Text] = Field(default=[], description="Case ids, between spaces. From a preview, each is `id:version`")
    action: Action | None = None
    category: Category | None = None
    reason: Note = ""

    def request(self, action: Action | None, **changes: Any) -> BulkDecision:
        chosen = dict(one.partition(":")[::2] for value in self.cases for one in value.split())
        if not chosen:
            raise Invalid("Select at least one case.")
        fields = {"category": self.category, "reason": self.reason} if action is Action.REMOVE else {}
        versions = {case_id: version for case_id, version in chosen.items() if version}
        try:
            return BulkDecision.model_validate(
                {"case_ids": list(chosen), "action": action, "versions": versions} | fields | changes
            )
        except ValidationError as error:
            raise invalid(error.errors()) from None


@router.post("/preview")
async def preview(staff: Staff, work: Working) -> Response:
    form, services = await staff.form(BulkForm), staff.services
    approving = form.request(Action.APPROVE)
    # The versions are read before the rows, so that nothing can be decided which the rows did not show.
    approval = await bulk.preview_cases(services, staff.actor, approving)
    cards = await open_cards(services, staff.actor, approving.case_ids)
    if not cards:
        raise Conflict("None of these cases is still open to you.")
    categories = Counter(card.category for card in cards if card.category not in (None, Category.MINOR_SAFETY))
    category, removal = form.category or next((one for one, _ in categories.most_common()), None), None
    async with services.session() as session:
        notices = (await services.policy(session))[1].notices
    generic = notices.reasons[NoticeReason.GENERIC]
    written = form.reason.strip() not in ("", generic, *notices.categories.values())
    reason = form.reason if written else notices.categories.get(category, generic) if category else generic
    if category:
        removing = form.request(Action.REMOVE, category=category, reason=reason)
        removal = await bulk.preview_cases(services, staff.actor, removing)
    results = [*(removal.results if removal else ()), *approval.results]
    return await staff.page(
        "bulk.html",
        work=work,
        cards=cards,
        approval=approval,
        removal=removal,
        versions={one.case_id: one.version for one in results if one.version},
        category=category,
        reason=reason,
    )


@router.post("/decision")
async def decide(staff: Staff, work: Working) -> Response:
    form = await staff.form(BulkForm)
    request = form.request(form.action)
    async with staff.transaction() as tx:
        batch_id = await bulk.open_batch(tx, request)
    result = await bulk.decide_cases(staff.services, staff.actor, request, batch_id)
    saying = _said(labels.ACTIONS[request.action], result)
    return staff.go(work.at(), saying, work.at(f"/bulk/{batch_id}/undo"))


@router.post("/{batch_id}/undo")
async def undo(staff: Staff, batch_id: Id, work: Working) -> Response:
    result = await bulk.reverse_cases(staff.services, staff.actor, batch_id, "Undone by the person who decided")
    return staff.go(work.at(), _said("Reopened", result))


def _said(verb: str, result: BulkResult) -> str:
    """Raises if nothing was done, so that the form stays as it is."""
    why = next((one.detail for one in result.results if one.detail), "")
    if not result.succeeded:
        raise Conflict(why)
    refused = f" {result.refused:,} refused, the first because: {why}" if why else ""
    return f"{verb} {labels.counted(result.succeeded, 'case')}.{refused}"
