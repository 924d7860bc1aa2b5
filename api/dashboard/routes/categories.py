"""Writing a category of one's own: sentences, the live items that they match, and marks on those."""

import asyncio
import re
from typing import Annotated, Any

from fastapi import Response
from pydantic import BaseModel, BeforeValidator, Field, ValidationError

from api.dashboard.auth import Admin, StaffRequest
from api.dashboard.forms import TypedCodes, form_fields
from api.dashboard.middleware import HOME, page_router
from api.dashboard.routes.policy import Draft, replayed
from api.dashboard.routes.search import rows_of
from api.problems import invalid
from reelgate.domain.enums import Category
from reelgate.domain.errors import Conflict, Invalid
from reelgate.domain.open_enum import CODE
from reelgate.domain.places import Countries
from reelgate.domain.submission import Note, ShortText
from reelgate.moderation.policies.picture_matches import Described, PictureMatches, picture_matches
from reelgate.moderation.policies.versions import show_policy
from reelgate.moderation.review.item_views import items_with_cases
from reelgate.policy.loading.editing import with_settings
from reelgate.policy.loading.yaml import Place
from reelgate.policy.schema.rules import CategoryRule, ReviewQueue, Treatment

router = page_router(f"{HOME}/policy/category")

_MARK = "mark."
_Lines = Annotated[
    list[ShortText], BeforeValidator(lambda typed: [line.strip() for line in typed[-1].splitlines() if line.strip()])
]


class Sentences(BaseModel):
    code: Category | None = None
    """None for a new category."""
    shows: _Lines = []
    does_not_show: _Lines = []
    threshold: float | None = Field(default=None, allow_inf_nan=False)


class CategoryForm(Sentences):
    name: ShortText
    notice: Note = ""
    action: Treatment
    queue: ReviewQueue | None = None
    strike: bool = False
    shadow: bool = False
    about: _Lines = []
    blocked_in: Annotated[Countries, TypedCodes] = []


@router.get("")
async def category_page(staff: Admin, code: Category | None = None) -> Response:
    async with staff.services.session() as session:
        _, policy = await staff.services.policy(session)
    policy.check_has(code)
    rule = policy.rule_of(code) if code else CategoryRule(action=Treatment.HOLD)
    return await staff.page("category.html", code=code, rule=rule, actions=list(Treatment))


async def _matches(staff: StaffRequest, form: Sentences) -> PictureMatches:
    fields = await form_fields(staff.request)
    marks = {name.removeprefix(_MARK): given[-1] for name, given in fields.items() if name.startswith(_MARK)}
    sides = {side: [key for key, mark in marks.items() if mark == side] for side in ("right", "wrong")}
    try:
        wanted = Described.model_validate(form.model_dump(include={*Described.model_fields}) | sides)
    except ValidationError as error:
        raise invalid(error.errors()) from None
    if not (wanted.shows or marks):
        return PictureMatches(items=[], threshold=wanted.threshold, examples=[])
    model, code = staff.runtime.query_model, form.code or Category("new")
    return await picture_matches(staff.services, staff.actor, model, code, wanted)


@router.post("/matches")
async def matches(staff: Admin) -> Response:
    found = await _matches(staff, await staff.form(Sentences))
    async with staff.services.session() as session:
        rows = await items_with_cases(session, [match.item_id for match in found.items])
    listed = await rows_of(staff, rows) | {"matches": {match.item_id: match for match in found.items}}
    marks = {example.item: example.right for example in found.examples}
    return await staff.page("parts/matches.html", **listed, marks=marks, threshold=found.threshold)


@router.post("")
async def replay_category(staff: Admin) -> Response:
    form = await staff.form(CategoryForm)
    async with staff.services.session() as session:
        current, (_, policy) = await show_policy(session), await staff.services.policy(session)
    code = form.code or _code_for(form.name)
    if form.code is None and code in policy.categories:
        raise Conflict(f"There is a category {code} already. Change that one, or choose another name.")
    found = await _matches(staff, form)
    keys: dict[str, Any] = form.model_dump(mode="json", exclude={"code"}) | found.model_dump(exclude={"items"})
    unset = {key for key, value in keys.items() if value in ("", []) or (key == "shadow" and not value)}
    changes: dict[Place, Any] = {
        ("categories", code.value, key): None if key in unset else value for key, value in keys.items()
    }
    text = await asyncio.to_thread(with_settings, current.text, changes)
    return await replayed(staff, Draft(text=text, based_on=current.version))


def _code_for(name: str) -> Category:
    from anyascii import anyascii

    if not (found := re.search(CODE, re.sub("[^a-z0-9]+", "_", anyascii(name).lower()))):
        raise Invalid("The name needs a letter, as the category's code is made from it.", {"fields": ["name"]})
    return Category(found[0].rstrip("_"))
