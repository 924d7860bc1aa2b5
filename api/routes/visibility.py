"""Who may see an item, and the thresholds for the on-device pre-filter."""

from fastapi import APIRouter
from pydantic import BaseModel

from api.auth import AnyKey, App
from reelgate.domain.enums import Surface
from reelgate.domain.verdict import Visibility
from reelgate.moderation.serving.visibility import VisibilityQuestion, visibility
from reelgate.policy.prefilter import Prefilter, prefilter

router = APIRouter(prefix="/v1", tags=["Viewers and creators"])


class VisibilityAnswer(BaseModel):
    results: dict[str, Visibility]


@router.post("/visibility")
async def ask_visibility(caller: App, question: VisibilityQuestion) -> VisibilityAnswer:
    async with caller.services.reader() as session:
        return VisibilityAnswer(results=await visibility(session, question, caller.services.clock()))


@router.get("/prefilter")
async def get_prefilter(caller: AnyKey, surface: Surface = Surface.REEL) -> Prefilter:
    """The thresholds and scores for the model on a phone. Your backend passes them on, as a phone has no key."""
    async with caller.services.reader() as session:
        version, policy = await caller.services.policy(session)
    policy.check_has(surface)
    known = caller.runtime.prefilters
    if surface not in known or known[surface].policy_version != version:
        known[surface] = prefilter(policy, version, surface)
    return known[surface]
