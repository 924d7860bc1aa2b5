"""Deciding many cases, or items from a search, at once: the preview, the decision, its undo, and past batches."""

from collections import Counter
from typing import Any

from fastapi import Response
from pydantic import BaseModel, Field, ValidationError

from api.auth import Cursor, Id
from api.dashboard import labels
from api.dashboard.auth import Staff
from api.dashboard.middleware import HOME, page_router
from api.dashboard.queue_filter import Working
from api.dashboard.routes.search import rows_of
from api.problems import invalid
from reelgate.domain.enums import Action, Category
from reelgate.domain.errors import Conflict, Invalid
from reelgate.domain.submission import Note, Text
from reelgate.moderation.review import bulk
from reelgate.moderation.review.bulk import BulkDecision, BulkResult
from reelgate.moderation.review.item_views import items_with_cases
from reelgate.moderation.review.queues import open_cards
from reelgate.policy.notices import reason_for

router = page_router(f"{HOME}/bulk")

_LONGEST_SEARCH_IN_A_COOKIE = 1000
_PAGE = 50


class BulkForm(BaseModel):
    cases: list[Text] = Field(default=[], description="Case ids, between spaces. From a preview, each is `id:version`")
    items: list[Text] = Field(default=[], description="In place of `cases`")
    action: Action | None = None
    category: Category | None = None
    reason: Note = ""

    def request(self, action: Action | None, **changes: Any) -> BulkDecision:
        chosen = dict(part.partition(":")[::2] for value in self.cases or self.items for part in value.split())
        if not chosen:
            raise Invalid("Select at least one case.")
        fields = {"category": self.category, "reason": self.reason} if action is Action.REMOVE else {}
        versions = {key: version for key, version in chosen.items() if version}
        try:
            return BulkDecision.model_validate(
                {"case_ids" if self.cases else "item_ids": list(chosen), "action": action, "versions": versions}
                | fields
                | changes
            )
        except ValidationError as error:
            raise invalid(error.errors()) from None


@router.post("/preview")
async def preview(staff: Staff, work: Working) -> Response:
    form, services = await staff.form(BulkForm), staff.services
    if work.search and not form.items:
        raise Invalid("Select at least one item.")
    approving = form.request(Action.APPROVE)
    # The versions are read before the rows, so that nothing can be decided which the rows did not show.
    approval = await bulk.preview_cases(services, staff.actor, approving)
    cards = await open_cards(services, staff.actor, approving.case_ids)
    async with services.session() as session:
        _, policy = await services.policy(session)
        found = await items_with_cases(session, approving.item_ids)
    if not (cards or found):
        raise Conflict("None of these cases is still open to you.")
    flagged = [*(card.category for card in cards), *(item.category for item, _ in found if not item.confidential)]
    categories = Counter(category for category in flagged if category not in (None, Category.MINOR_SAFETY))
    category, removal = form.category or next((category for category, _ in categories.most_common()), None), None
    written = form.reason.strip() not in ("", *(reason_for(one, policy) for one in (None, *policy.categories)))
    reason = form.reason if written else reason_for(category, policy)
    if category:
        removing = form.request(Action.REMOVE, category=category, reason=reason)
        removal = await bulk.preview_cases(services, staff.actor, removing)
    results = [*(removal.results if removal else ()), *approval.results]
    return await staff.page(
        "bulk.html",
        work=work,
        cards=cards,
        listed=await rows_of(staff, found),
        approval=approval,
        removal=removal,
        versions={result.item_id if found else result.case_id: result.version for result in results if result.version},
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
    saying = _said(labels.ACTIONS[request.action], result, "case" if request.case_ids else "item")
    if result.refused:
        return staff.go(work.at(f"/bulk/{batch_id}"), saying)
    # The address travels in a cookie, which a browser drops if it is too long.
    search = work.search if len(work.search) <= _LONGEST_SEARCH_IN_A_COOKIE else ""
    return staff.go(work.at(), saying, work.at(f"/bulk/{batch_id}/undo", search=search))


@router.post("/{batch_id}/undo")
async def undo(staff: Staff, batch_id: Id, work: Working) -> Response:
    result = await bulk.reverse_cases(staff.services, staff.actor, batch_id, "Undone by the person who decided")
    return staff.go(work.at(f"/bulk/{batch_id}" if result.refused else ""), _said("Reopened", result, "case"))


@router.get("")
async def batches_page(staff: Staff, cursor: Cursor = None) -> Response:
    async with staff.services.session() as session:
        page = await bulk.list_batches(session, staff.actor, staff.services.clock(), cursor, _PAGE)
    return await staff.page("batches.html", page=page, cursor=cursor)


@router.get("/{batch_id}")
async def batch_page(staff: Staff, batch_id: Id, work: Working) -> Response:
    async with staff.services.session() as session:
        detail = await bulk.batch_detail(session, staff.actor, staff.services.clock(), batch_id)
    return await staff.page("batch.html", detail=detail, work=work)


def _said(verb: str, result: BulkResult, noun: str) -> str:
    """Raises if nothing was done, so that the form stays as it is."""
    why = next((outcome.detail for outcome in result.results if outcome.detail), "")
    if not result.succeeded:
        raise Conflict(why)
    refused = f" {result.refused:,} refused, the first because: {why}" if why else ""
    return f"{verb} {labels.counted(result.succeeded, noun)}.{refused}"
