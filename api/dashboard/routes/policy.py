"""Editing the policy: a draft is replayed, and only then applied."""

from difflib import unified_diff
from typing import Any

from fastapi import Response
from pydantic import BaseModel

from api.dashboard.auth import Admin, StaffRequest
from api.dashboard.middleware import HOME, page_router
from reelgate.domain.errors import Conflict
from reelgate.domain.submission import PolicyText, ShortText
from reelgate.moderation.policies import versions as policies
from reelgate.moderation.policies.replay import replay
from reelgate.policy.loading.loader import read_policy

router = page_router(f"{HOME}/policy")

_REPLAYED_ITEMS = 1000
_LISTED_VERSIONS = 20


class Draft(BaseModel):
    text: PolicyText = ""
    based_on: int


class Replayed(Draft):
    proof: str = ""
    note: ShortText = ""


async def _page(staff: StaffRequest, version: int | None = None, **context: Any) -> Response:
    async with staff.services.session() as session:
        current = await policies.show_policy(session)
        opened = current if version is None else await policies.show_policy(session, version)
        versions = await policies.list_versions(session, None, _LISTED_VERSIONS)
    context = {"draft": Draft(text=opened.text, based_on=current.version), "replay": None} | context
    lines = unified_diff(current.text.splitlines(), context["draft"].text.splitlines(), lineterm="", n=2)
    return await staff.page(
        "policy.html", current=current, opened=opened, versions=versions.items, diff=list(lines)[2:], **context
    )


@router.get("")
async def policy_page(staff: Admin, version: int | None = None) -> Response:
    return await _page(staff, version)


@router.post("/replay")
async def replay_draft(staff: Admin) -> Response:
    draft = await staff.form(Draft)
    result = await replay(staff.services, draft.text, _REPLAYED_ITEMS, name="Draft")
    proof = staff.services.links.sign("replayed", draft.text)
    return await _page(staff, draft=draft, replay=result, proof=proof, read=read_policy(draft.text, "Draft"))


@router.post("/apply")
async def apply_draft(staff: Admin) -> Response:
    draft = await staff.form(Replayed)
    if not staff.services.links.verify(draft.proof, "replayed", draft.text):
        raise Conflict("Replay this draft before you apply it.")
    async with staff.transaction() as tx:
        version = await policies.apply_policy(tx, draft.text, draft.note, name="Draft", based_on=draft.based_on)
    return staff.go(f"{HOME}/policy", f"Version {version} is in force. A sweep of live items follows.")
