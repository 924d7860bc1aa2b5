"""Editing the policy, in a form or as YAML: a draft is replayed, and only then applied."""

import asyncio
from difflib import unified_diff
from typing import Any

from fastapi import Response
from pydantic import BaseModel, Field

from api.auth import Cursor
from api.dashboard import policy_form
from api.dashboard.auth import Admin, StaffRequest
from api.dashboard.forms import form_fields
from api.dashboard.middleware import HOME, page_router
from api.middleware import allow_body
from reelgate.domain.enums import OlderItems
from reelgate.domain.errors import Conflict, Invalid
from reelgate.domain.submission import PolicyText, ShortText
from reelgate.moderation.policies import versions as policies
from reelgate.moderation.policies.everyday import drafted, everyday_settings, set_elsewhere
from reelgate.moderation.policies.replay import MAX_ITEMS, replay
from reelgate.moderation.policies.rule_counts import rule_counts
from reelgate.moderation.policies.sweeps import recent_sweeps
from reelgate.policy.loading.editing import rebased
from reelgate.policy.loading.loader import read_draft, read_policy
from reelgate.policy.schema.rules import Treatment
from reelgate.runtime.policies import Policies

router = page_router(f"{HOME}/policy")

_LISTED_VERSIONS = 20
_LARGEST_FORM = 8 * 2**20
"""It holds the terms three times: in their fields, in the YAML, and in the text that both were filled from."""


class Draft(BaseModel):
    text: PolicyText = ""
    shown: PolicyText = ""
    """The text that the form's other fields were filled from."""
    based_on: int
    restores: int | None = None
    """The version to roll back to, whose text is then the draft."""
    limit: int = Field(default=1000, ge=1, le=MAX_ITEMS)


class Replayed(Draft):
    proof: str = ""
    note: ShortText = ""
    older_items: OlderItems | None = None


async def _page(staff: StaffRequest, version: int | None = None, cursor: str | None = None, **context: Any) -> Response:
    async with staff.services.session() as session:
        current = await policies.show_policy(session)
        opened = current if version is None else await policies.show_policy(session, version)
        versions = await policies.list_versions(session, cursor, _LISTED_VERSIONS)
        sweeps = [sweep for sweep in await recent_sweeps(session) if not sweep.finished_at]
        counts = await rule_counts(session)
        unenforced = bool((await staff.services.policies(session)).spans)
    context = {"draft": Draft(text=opened.text, based_on=current.version), "replay": None, "clashes": None} | context
    lines = unified_diff(current.text.splitlines(), context["draft"].text.splitlines(), lineterm="", n=2)
    read = await asyncio.to_thread(read_policy, context["draft"].text, "Draft")
    return await staff.page(
        "policy.html",
        current=current,
        opened=opened,
        versions=versions,
        cursor=cursor,
        sweeps=sweeps,
        unenforced=unenforced,
        counts=counts,
        diff=list(lines)[2:],
        read=read,
        settings=everyday_settings(read.policy),
        elsewhere={category: set_elsewhere(read.policy, category) for category in read.policy.categories},
        actions=list(Treatment),
        strengths=policy_form.STRENGTHS,
        levels=policy_form.LEVELS,
        max_items=MAX_ITEMS,
        **context,
    )


@router.get("")
async def policy_page(staff: Admin, version: int | None = None, cursor: Cursor = None) -> Response:
    return await _page(staff, version, cursor)


@router.post("/replay")
async def replay_draft(staff: Admin) -> Response:
    """A draft that started from an earlier version is carried over to the one in force."""
    allow_body(staff.request.scope, _LARGEST_FORM)
    draft = await staff.form(Draft)
    restored = clashes = None
    async with staff.services.session() as session:
        current, base = await policies.show_policy(session), await policies.show_policy(session, draft.based_on)
        if draft.restores is not None:
            draft.text = (await policies.show_policy(session, draft.restores)).text
            restored = await policies.policies_of(session, draft.restores)
    if restored is None:
        draft.text = await asyncio.to_thread(_with_form, draft, await form_fields(staff.request))
        if base.version != current.version:
            await asyncio.to_thread(read_draft, draft.text, "Draft")
            draft.text, clashes = await asyncio.to_thread(rebased, draft.text, base.text, current.text)
    draft.based_on = current.version
    return await replayed(staff, draft, restored, clashes)


async def replayed(
    staff: StaffRequest, draft: Draft, restored: Policies | None = None, clashes: list[str] | None = None
) -> Response:
    """The policy's page, with what the draft would do and the form that applies it."""
    reader = staff.runtime.screening.read_words
    result = await replay(
        staff.services, restored or draft.text, draft.limit, name="Draft", actor=staff.actor, reader=reader
    )
    proof = staff.services.links.sign("replayed", *_signed(draft))
    return await _page(staff, draft=draft, replay=result, proof=proof, clashes=clashes)


def _with_form(draft: Draft, fields: dict[str, list[str]]) -> str:
    try:
        read_policy(draft.text, "Draft")
    except Invalid as error:
        raise Invalid(str(error), error.extra | {"fields": ["text"]}) from None
    try:
        wanted = policy_form.settings_from(fields)
        return drafted(draft.text, wanted, draft.shown) if wanted.model_fields_set else draft.text
    except Invalid as error:
        raise policy_form.in_its_words(error) from None


@router.post("/apply")
async def apply_draft(staff: Admin) -> Response:
    draft = await staff.form(Replayed)
    if not staff.services.links.verify(draft.proof, "replayed", *_signed(draft)):
        raise Conflict("Replay this draft before you apply it.")
    async with staff.transaction() as tx:
        if draft.restores is None:
            if (in_force := tx.policies.version) != draft.based_on:
                raise Conflict(
                    f"The policy is now at version {in_force}. Preview again: your changes carry over to it."
                )
            version = await policies.apply_policy(
                tx, draft.text, draft.note, name="Draft", based_on=draft.based_on, older_items=draft.older_items
            )
        else:
            version = await policies.roll_back(tx, draft.restores, draft.based_on)
        applied = await policies.show_policy(tx.session, version)
    return staff.go(f"{HOME}/policy", f"Version {version} is in force. {applied.older_items.consequence}")


def _signed(draft: Draft) -> tuple[str, str]:
    return str(draft.restores), draft.text
