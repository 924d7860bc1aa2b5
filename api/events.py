"""The webhook payloads, for the OpenAPI document."""

from datetime import datetime
from typing import Any, Literal

from pydantic import BaseModel, Field, create_model

from reelgate.domain.enums import (
    AccountAction,
    Category,
    Queue,
    ReportOutcome,
    ReportReason,
    Restriction,
    Standing,
    State,
)
from reelgate.domain.verdict import NoticeKind
from reelgate.store.outbox import EventType

_OR_AN_ACCOUNT = Field(description="Null if it is about the account `creator_id`, whose `sequence` it then has")


class EventData(BaseModel):
    item_id: str
    external_id: str | None
    creator_id: str
    metadata: dict[str, Any]
    sequence: int = Field(description="Counts the item's events from 1. Events can come twice or out of order")


class RestrictionsData(EventData):
    restrictions: list[Restriction]
    blocked_in: list[str]


class StateData(RestrictionsData):
    previous: State
    state: State


class NoticeData(EventData):
    kind: NoticeKind
    category: Category | None
    message: str
    policy_url: str
    appeal_url: str


class PreDistributionData(EventData):
    campaign_start: datetime | None
    cache_until: datetime | None


class PurgeData(EventData):
    url_prefix: str


class CaseData(EventData):
    case_id: str
    queue: Queue


class DeadlineData(CaseData):
    item_id: str | None = _OR_AN_ACCOUNT  # type: ignore[assignment]
    due_at: datetime


class MissedDeadlineData(DeadlineData):
    escalation: int


class EscalationData(CaseData):
    why: str


class StrikeData(EventData):
    category: Category | None
    confirmed: bool
    standing: Standing
    policy_strikes: int
    restricted_until: datetime | None


class DecidedReport(BaseModel):
    id: str
    reporter_id: str
    can_contest: bool


class ReportOutcomeData(EventData):
    item_id: str | None = _OR_AN_ACCOUNT  # type: ignore[assignment]
    reason: ReportReason
    outcome: ReportOutcome
    automated: bool = Field(description="No person judged these reports")
    reports: list[DecidedReport] = Field(description="At most 500. More come in further events")


class OverdueRemovalData(EventData):
    request_id: str
    due_at: datetime


class AccountData(BaseModel):
    item_id: None
    external_id: None
    creator_id: str
    metadata: dict[str, Any] = Field(description="Always empty")
    sequence: int = Field(description="Counts the account's own events from 1")


class AccountActionData(AccountData):
    action: AccountAction
    standing: Standing
    restricted_until: datetime | None
    message: str
    policy_url: str
    appeal_url: str


class AccountEscalationData(AccountData):
    case_id: str
    queue: Queue
    due_at: datetime
    why: str


_DATA: dict[EventType, type[BaseModel]] = {
    EventType.ACCOUNT_ACTION: AccountActionData,
    EventType.ACCOUNT_CASE_ESCALATED: AccountEscalationData,
    EventType.STATE_CHANGED: StateData,
    EventType.RESTRICTIONS_CHANGED: RestrictionsData,
    EventType.NOTICE: NoticeData,
    EventType.PRE_DISTRIBUTION: PreDistributionData,
    EventType.PURGE: PurgeData,
    EventType.DEADLINE_WARNING: DeadlineData,
    EventType.DEADLINE_MISSED: MissedDeadlineData,
    EventType.ESCALATED: EscalationData,
    EventType.REPORT_DECIDED: ReportOutcomeData,
    EventType.REMOVAL_OVERDUE: OverdueRemovalData,
    EventType.STRIKE_ADDED: StrikeData,
    EventType.STRIKE_CONFIRMED: StrikeData,
    EventType.STRIKE_WITHDRAWN: StrikeData,
}


def payload_model(event: EventType) -> type[BaseModel]:
    name = event.replace(".", "_").title().replace("_", "") + "Event"
    fields: dict[str, Any] = {"type": Literal[event.value], "timestamp": datetime, "data": _DATA.get(event, EventData)}
    return create_model(name, **fields)
