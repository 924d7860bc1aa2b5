"""Who may see an item, and the thresholds for the on-device pre-filter."""

from fastapi import APIRouter
from pydantic import BaseModel

from api.auth import AnyKey, App
from reelgate.domain.verdict import Visibility
from reelgate.moderation.items.visibility import VisibilityQuestion, visibility
from reelgate.policy.intake import prefilter_thresholds

router = APIRouter(prefix="/v1", tags=["Viewers and creators"])


class VisibilityAnswer(BaseModel):
    results: dict[str, Visibility]


class Prefilter(BaseModel):
    block_over: float
    hide_from: float
    policy_version: int


@router.post("/visibility")
async def ask_visibility(caller: App, question: VisibilityQuestion) -> VisibilityAnswer:
    async with caller.services.session() as session:
        return VisibilityAnswer(results=await visibility(session, question, caller.services.clock()))


@router.get("/prefilter")
async def get_prefilter(caller: AnyKey) -> Prefilter:
    """The thresholds for a model on the phone."""
    async with caller.services.session() as session:
        version, policy = await caller.services.policy(session)
    return Prefilter(**prefilter_thresholds(policy), policy_version=version)
