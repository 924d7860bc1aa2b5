"""Deadlines, reports, strikes, campaigns and retention."""

from typing import Annotated

from pydantic import Field

from reelgate.domain.enums import Category, Queue, ReportReason
from reelgate.policy.schema.section import Score, Section

Count = Annotated[int, Field(ge=1, le=1_000_000)]
Period = Annotated[float, Field(gt=0, le=1_000_000)]
Days = Annotated[float, Field(gt=0, le=36_500)]


class Deadline(Section):
    minutes: Period
    escalate_again_minutes: Period | None = None


class QueueRules(Section):
    deadlines: dict[Queue, Deadline]
    warn_at: Score
    sample_rate: Score
    second_review_rate: Score
    daily_cap_a: Count | None
    claim_minutes: Period


class ReportRoute(Section):
    queue: Queue
    category: Category | None


class ReportRules(Section):
    reasons: dict[ReportReason, ReportRoute]
    sexual_reporters_for_queue_a: Count
    reporters_to_stop_recommending: Count
    daily_cap: Count
    distrust_after_dismissals: Count
    distrust_dismissed_share: Score
    reopen_factor: Annotated[float, Field(ge=1)]


class StrikeRules(Section):
    expire_days: Days
    restrict_at: Count
    restrict_days: Days
    suspend_at: Count


class BankingRules(Section):
    never: list[Category]
    without_findings: list[Category]
    text_suspected_from: Score


class CampaignRules(Section):
    pre_distribution_hours: Annotated[float, Field(ge=0, le=8760)]


class LinkRules(Section):
    lifetime_hours: Annotated[float, Field(gt=0, le=8760)]
    cdn_cache_hours: Annotated[float, Field(ge=0, le=8760)]


class RetentionRules(Section):
    rejected_media_days: Days
    original_days: Days | None
    transcript_days: Days | None
    report_days: Days | None
    # The figures reach back 366 days, and read cases that opened up to 30 days before that.
    erased_record_days: Annotated[float, Field(ge=400, le=36_500)]


class LifecyclePolicy(Section):
    queues: QueueRules
    reports: ReportRules
    strikes: StrikeRules
    banking: BankingRules
    campaigns: CampaignRules
    links: LinkRules
    retention: RetentionRules
