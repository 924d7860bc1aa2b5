"""Reading, previewing and applying policy versions, and the sweeps that follow a change."""

import asyncio
from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import BaseModel, Field

from api.auth import Admin, Caller, Cursor, Limit, Moderator
from reelgate.domain.enums import Category, OlderItems
from reelgate.domain.submission import Input, PolicyText, ShortText
from reelgate.moderation.policies import sweeps, versions
from reelgate.moderation.policies.difference import SettingChange, setting_changes
from reelgate.moderation.policies.everyday import EverydaySettings, drafted, everyday_settings
from reelgate.moderation.policies.picture_matches import Described, PictureMatches, picture_matches
from reelgate.moderation.policies.replay import MAX_ITEMS, Replay, replay
from reelgate.moderation.policies.rule_counts import RuleCounts, rule_counts
from reelgate.moderation.policies.sweeps import SweepView
from reelgate.moderation.policies.versions import PolicyView, VersionView
from reelgate.moderation.sweep_requests import request_sweep
from reelgate.policy.loading.loader import read_draft, read_policy
from reelgate.runtime.transaction import Transaction
from reelgate.store.paging import Page

router = APIRouter(prefix="/v1", tags=["Policy"])


class Draft(Input):
    text: PolicyText = Field(description="YAML with what differs from the default policy. `{}` for nothing")


class NewVersion(Draft):
    note: ShortText = ""
    based_on: int | None = Field(default=None, description="409 unless this is still the version in force")
    older_items: OlderItems | None = Field(
        default=None,
        description="`keep` leaves items posted before now as they are; `review` also opens a case on each match. "
        "By default `enforce`, but a change that judges no content never enforces an earlier one",
    )


class Rollback(Input):
    version: int


class Valid(BaseModel):
    valid: bool = True
    terms: dict[str, list[str]] = Field(default={}, description="Your terms as they were understood, by setting")
    warnings: list[str] = Field(default=[], description="Lines that load, but could have been meant another way")


class Drafted(Valid):
    text: str = Field(description="For `POST /v1/policy/replay` and `POST /v1/policy`")
    based_on: int
    settings: list[SettingChange]


async def _shown(caller: Caller, version: int | None) -> PolicyView:
    async with caller.services.session() as session:
        return await versions.show_policy(session, version)


@router.get("/policy")
async def get_policy(caller: Moderator, version: int | None = None) -> PolicyView:
    return await _shown(caller, version)


@router.get("/policy/versions")
async def list_policy_versions(caller: Moderator, cursor: Cursor = None, limit: Limit = 50) -> Page[VersionView]:
    async with caller.services.session() as session:
        return await versions.list_versions(session, cursor, limit)


@router.post("/policy/validate")
def validate_policy(_caller: Admin, draft: Draft) -> Valid:
    """An invalid policy is 422, with each error's line in `errors`."""
    read = read_draft(draft.text)
    return Valid(terms=read.terms, warnings=read.warnings)


@router.get("/policy/settings")
async def get_policy_settings(caller: Moderator) -> EverydaySettings:
    """The preset, terms, actions, thresholds and deadlines in force."""
    async with caller.services.session() as session:
        return everyday_settings((await caller.services.policy(session))[1])


@router.post("/policy/draft")
async def draft_policy(caller: Admin, wanted: EverydaySettings) -> Drafted:
    """The policy in force with these settings changed, as a draft to replay and apply. Nothing is written."""
    async with caller.services.session() as session:
        version, policy = await caller.services.policy(session)
    text = await asyncio.to_thread(drafted, (await _shown(caller, version)).text, wanted)
    read = await asyncio.to_thread(read_policy, text)
    text = "{}\n" if read.blank else text
    settings = setting_changes(policy, read.policy)
    return Drafted(text=text, based_on=version, settings=settings, terms=read.terms, warnings=read.warnings)


@router.post("/policy/replay")
async def replay_policy(
    caller: Admin, draft: Draft, cursor: Cursor = None, limit: Annotated[int, Query(ge=1, le=MAX_ITEMS)] = 1000
) -> Replay:
    """What enforcing the draft would do to the newest items, whose words are read again. Nothing is written."""
    reader = caller.runtime.screening.read_words
    return await replay(caller.services, draft.text, limit, cursor, actor=caller.actor, reader=reader)


@router.post("/policy/categories/{code}/matches")
async def try_category(caller: Admin, code: Category, wanted: Described) -> PictureMatches:
    """The live items whose pictures fit a category's sentences and examples best. Nothing is written."""
    return await picture_matches(caller.services, caller.actor, caller.runtime.query_model, code, wanted)


@router.get("/policy/counts")
async def get_rule_counts(caller: Admin) -> RuleCounts:
    """How many items each rule in shadow would act on, and on how many each rule's condition failed."""
    async with caller.services.session() as session:
        return await rule_counts(session)


@router.post("/policy", status_code=201)
async def apply_policy(caller: Admin, new: NewVersion) -> PolicyView:
    async def apply(tx: Transaction) -> str:
        return str(
            await versions.apply_policy(tx, new.text, new.note, based_on=new.based_on, older_items=new.older_items)
        )

    return await _shown(caller, int(await caller.once(new, apply)))


@router.post("/policy/rollback", status_code=201)
async def roll_policy_back(caller: Admin, to: Rollback) -> PolicyView:
    """Applies an earlier version's text as a new version, with its choice for older items. Version 0 is the default."""

    async def roll_back(tx: Transaction) -> str:
        return str(await versions.roll_back(tx, to.version))

    return await _shown(caller, int(await caller.once(to, roll_back)))


@router.post("/sweeps", status_code=202)
async def start_sweep(caller: Admin) -> SweepView:
    """Checks live items again now. A change of policy, banks or models also starts a sweep, after a delay."""

    async def request(tx: Transaction) -> str:
        return SweepView(**dict(await request_sweep(tx, "requested", at_once=True))).model_dump_json()

    return SweepView.model_validate_json(await caller.once(None, request))


@router.get("/sweeps")
async def list_sweeps(caller: Admin) -> Page[SweepView]:
    """The 20 most recent sweeps."""
    async with caller.services.session() as session:
        return Page(items=await sweeps.recent_sweeps(session))
