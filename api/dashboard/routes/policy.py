"""Editing the policy, in a form or as YAML: a draft is replayed, and only then applied."""

import asyncio
from difflib import unified_diff
from typing import Any

from fastapi import Response
from pydantic import BaseModel, Field

from api.dashboard import policy_form
from api.dashboard.auth import Admin, StaffRequest
from api.dashboard.forms import form_fields
from api.dashboard.middleware import HOME, page_router
from reelgate.domain.enums import Category, OlderItems
from reelgate.domain.errors import Conflict
from reelgate.domain.submission import PolicyText, ShortText
from reelgate.moderation.policies import versions as policies
from reelgate.moderation.policies.everyday import drafted, everyday_settings, set_elsewhere
from reelgate.moderation.policies.replay import MAX_ITEMS, replay
from reelgate.policy.loading.loader import read_policy
from reelgate.policy.schema.rules import Treatment

router = page_router(f"{HOME}/policy")

_LISTED_VERSIONS = 20


class Draft(BaseModel):
    text: PolicyText = ""
    based_on: int
    restores: int | None = None
    """The version to roll back to, whose text is then the draft."""
    limit: int = Field(default=1000, ge=1, le=MAX_ITEMS)


class Replayed(Draft):
    proof: str = ""
    note: ShortText = ""
    older_items: OlderItems = OlderItems.ENFORCE


async def _page(staff: StaffRequest, version: int | None = None, **context: Any) -> Response:
    async with staff.services.session() as session:
        current = await policies.show_policy(session)
        opened = current if version is None else await policies.show_policy(session, version)
        versions = await policies.list_versions(session, None, _LISTED_VERSIONS)
        unenforced = bool((await staff.services.policies(session)).spans)
    context = {"draft": Draft(text=opened.text, based_on=current.version), "replay": None} | context
    lines = unified_diff(current.text.splitlines(), context["draft"].text.splitlines(), lineterm="", n=2)
    read = await asyncio.to_thread(read_policy, context["draft"].text, "Draft")
    return await staff.page(
        "policy.html",
        current=current,
        opened=opened,
        versions=versions.items,
        unenforced=unenforced,
        diff=list(lines)[2:],
        read=read,
        settings=everyday_settings(read.policy),
        elsewhere={category: set_elsewhere(read.policy, category) for category in Category},
        actions=list(Treatment),
        strengths=policy_form.STRENGTHS,
        levels=policy_form.LEVELS,
        max_items=MAX_ITEMS,
        **context,
    )


@router.get("")
async def policy_page(staff: Admin, version: int | None = None) -> Response:
    return await _page(staff, version)


@router.post("/replay")
async def replay_draft(staff: Admin) -> Response:
    draft = await staff.form(Draft)
    restored = None
    if draft.restores is None:
        wanted = policy_form.settings_from(await form_fields(staff.request))
        if wanted.model_fields_set:
            draft.text = await asyncio.to_thread(drafted, draft.text, wanted)
    else:
        async with staff.services.session() as session:
            draft.text = (await policies.show_policy(session, draft.restores)).text
            restored = await policies.policies_of(session, draft.restores)
    reader = staff.runtime.screening.read_words
    result = await replay(
        staff.services, restored or draft.text, draft.limit, name="Draft", actor=staff.actor, reader=reader
    )
    proof = staff.services.links.sign("replayed", *_signed(draft))
    return await _page(staff, draft=draft, replay=result, proof=proof)


@router.post("/apply")
async def apply_draft(staff: Admin) -> Response:
    draft = await staff.form(Replayed)
    if not staff.services.links.verify(draft.proof, "replayed", *_signed(draft)):
        raise Conflict("Replay this draft before you apply it.")
    async with staff.transaction() as tx:
        if draft.restores is None:
            version = await policies.apply_policy(
                tx, draft.text, draft.note, name="Draft", based_on=draft.based_on, older_items=draft.older_items
            )
        else:
            version = await policies.roll_back(tx, draft.restores, draft.based_on)
    return staff.go(f"{HOME}/policy", f"Version {version} is in force. {draft.older_items.consequence}")


def _signed(draft: Draft) -> tuple[str, str]:
    return str(draft.restores), draft.text
