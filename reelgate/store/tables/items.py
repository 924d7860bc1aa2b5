"""Items and their scans."""

from datetime import datetime

from sqlalchemy import REAL, BigInteger, Column, Index, TextClause, text
from sqlalchemy.dialects.postgresql import ARRAY, TSVECTOR
from sqlmodel import Field, SQLModel, col

from reelgate.domain.banks import FrameHash
from reelgate.domain.enums import Category, Outcome, PostDecision, Queue, ReportReason, Restriction, State, Surface
from reelgate.domain.facts import Fact, Sanction, Tally
from reelgate.domain.findings import Finding, Scan
from reelgate.domain.media import Asset, Rendition
from reelgate.domain.next_step import ScanScope
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Notice, Verdict
from reelgate.store.tables.columns import counter, moment, names, new_id, typed, word

_FILES, _HAS_FILES = "jsonb_path_query_array(assets, '$[*].\"sha256\"'::jsonpath)", "assets <> '[]'::jsonb"


class Item(SQLModel, table=True):
    """Whatever changes an item, its case or its strike first locks this row."""

    __tablename__ = "items"
    __table_args__ = (
        Index("items_by_creator", "creator_id", "id"),
        Index("items_by_external_id", "external_id", postgresql_where=text("external_id IS NOT NULL")),
        Index("items_by_short_id", text('"right"(id::text, 8)')),
        Index("items_by_age", "created_at"),
        Index("items_by_change", "changed_at"),
        Index("items_by_import_key", "import_key", unique=True, postgresql_where=text("import_key IS NOT NULL")),
        Index("items_by_post_key", "post_key", postgresql_where=text("post_key IS NOT NULL")),
        Index("items_erased", "erased_at", "id", postgresql_where=text("erased_at IS NOT NULL")),
        Index("items_owed", "wake_at", postgresql_where=text("wake_at IS NOT NULL")),
        Index("items_with_work", "check_run_at", postgresql_where=text("check_run_at IS NOT NULL")),
        Index("items_unscanned", "creator_id", postgresql_where=text("scan_scope IS NOT NULL")),
        Index("items_ready_to_scan", "id", postgresql_where=text("scan_scope IS NOT NULL AND media_url IS NULL")),
        Index("items_by_bank_entry", "matched_entries", postgresql_using="gin"),
        Index("items_by_file", text(_FILES), postgresql_using="gin", postgresql_where=text(_HAS_FILES)),
        Index("items_by_person_named", text("people_named(submission)"), postgresql_using="gin"),
        Index("items_marked_by_rules", "id", postgresql_where=text("rule_marks <> '{}'")),
        Index("items_by_case_queue", "case_queue", "id", postgresql_where=text("case_queue IS NOT NULL")),
        *(
            Index(
                f"items_with_{part}", "created_at", postgresql_where=text(f"{_HAS_FILES} AND {part}_erased_at IS NULL")
            )
            for part in ("originals", "transcript")
        ),
        Index("items_kept_for_account", "id", postgresql_where=text("kept_for_account")),
        Index("items_by_state", "state", "id", postgresql_where=text("state <> 'active'")),
        Index("items_by_surface", "surface", "id", postgresql_where=text("surface <> 'reel'")),
        Index("items_by_category", "category", "id", postgresql_where=text("category IS NOT NULL")),
    )

    id: str = Field(default_factory=new_id, primary_key=True)
    creator_id: str
    external_id: str | None = None
    surface: Surface = word(Surface)
    state: State = word(State, default=State.UPLOADED)
    submission: Submission = typed(Submission)
    assets: list[Asset] = typed(list[Asset], default=[])
    created_at: datetime = moment()
    revision: int = 1
    """Counts edits."""
    edited_at: dict[str, datetime] = typed(dict[str, datetime], default={})
    """For each text field that no longer reads as it was uploaded."""
    earlier_portfolio_items: int = 0
    account_age_days: float = 0
    account_strikes: int = 0
    """Both are as of the upload or the last edit."""
    accepted_collaborators: list[str] = names()
    imported_at: datetime | None = moment(default=None)
    """An imported item's `created_at` and `published_at` are its original date."""
    import_key: str | None = None
    """A hash that outlasts erasure, so that running an import again does not bring a deleted item back."""
    imported_silently: bool = False
    post_key: str | None = None
    """Once it is erased, a keyed hash of its creator, surface and `external_id`."""

    # Pending work. The reconciler wakes any item whose `wake_at` has passed.
    wake_at: datetime | None = moment(default=None)
    check_run_at: datetime | None = moment(default=None)
    """Set while its run has a step to do. At this time the reconciler checks that the run is still at work."""
    media_url: str | None = None
    """Until it has been fetched, or has failed with `fetch_error`."""
    fetch_error: str | None = None
    scan_scope: ScanScope | None = word(ScanScope, default=None)
    scan_requests: int = 0
    needs_policy: bool = False
    needs_banking: bool = False
    in_sweep: bool = False
    before_vision: bool = False
    """It was scanned before there was a vision model. What the default sentences find in it only opens a case."""

    verdict: Verdict | None = typed(Verdict, default=None)
    category: Category | None = word(Category, default=None)
    """The verdict's, for filters."""
    erased_outcome: Outcome | None = word(Outcome, default=None)
    """The verdict's when it was erased, for the figures."""
    policy_version: int | None = None
    judged_at: datetime | None = moment(default=None)
    """When the first verdict was stored."""
    checked_at: datetime | None = moment(default=None)
    """When the policy was last applied."""
    matches: list[Finding] = typed(list[Finding], default=[])
    """Findings from the banks and from other items, as of `bank_revision`."""
    matched_entries: list[str] = names()
    bank_revision: int | None = counter(default=None)
    notice: Notice | None = typed(Notice, default=None)
    restrictions: list[Restriction] = typed(list[Restriction], default=[])
    """Those in force: the verdict's, the moderators' and the reporters'."""
    blocked_in: list[str] = names()
    rule_marks: list[str] = names()
    """The verdict's rules in shadow and failed rules, for counting."""
    renditions: dict[str, Rendition] = typed(dict[str, Rendition], default={})

    fact_count: int = 0
    assessed_revision: int = 0
    """The `revision` that the policy was last applied to."""
    under_review: bool = False
    """It has an open case."""
    case_queue: Queue | None = word(Queue, default=None)
    case_language: str | None = None
    """Both are of its open case, which decides whether a confined person reads it."""
    tallies: dict[ReportReason, Tally] = typed(dict[ReportReason, Tally], default={})
    reported_at: datetime | None = moment(default=None)
    """When it was last reported."""
    sanction: Sanction | None = typed(Sanction, default=None)
    child_safety: bool = False
    confidential: bool = False
    """It is a child-safety item or an intimate image, or is reported as one. Only seniors read it."""
    confidential_at: datetime | None = moment(default=None)
    """The time of the last change that found or left it confidential."""
    legal_hold: bool = False
    kept_for_account: bool = False
    """An erasure on it waits for a case about its creator's account."""
    people_to_erase: list[str] = names()
    """Deleted people whose reports, tags or messages here are still evidence."""

    released_at: datetime | None = moment(default=None)
    published_at: datetime | None = moment(default=None)
    campaign_end: datetime | None = moment(default=None)
    taken_down_at: datetime | None = moment(default=None)
    media_erased_at: datetime | None = moment(default=None)
    originals_erased_at: datetime | None = moment(default=None)
    transcript_erased_at: datetime | None = moment(default=None)
    retained_until: datetime | None = moment(default=None)
    """Something past its retention period is still needed, so retention looks again then."""
    erased_at: datetime | None = moment(default=None)
    link_epoch: int = 0
    """Part of every link's signature, so raising it ends them all."""
    event_sequence: int = 0
    changed_at: datetime | None = moment(default=None)
    """The time of its latest event."""

    @property
    def folder(self) -> str:
        return f"items/{self.id}/"

    @property
    def received_at(self) -> datetime:
        """An imported item's `created_at` is when it was first posted elsewhere."""
        return self.imported_at or self.created_at

    def original_key(self, asset: str) -> str:
        return f"{self.folder}original/{asset}"

    def file_name(self, asset: Asset) -> str:
        """For the source in an export."""
        copy = next((made for made in self.renditions.values() if asset.kept_as and made.key == asset.kept_as), None)
        return f"{asset.name}.{copy.content_type.partition('/')[2] if copy else asset.info.format}"

    def source_key(self, asset: str) -> str:
        """The file to scan and to make renditions from: the original, until retention replaces it."""
        return next((one.kept_as for one in self.assets if one.name == asset), None) or self.original_key(asset)

    @property
    def is_taken_down(self) -> bool:
        return self.state in (State.REJECTED, State.REMOVED)

    @property
    def is_final(self) -> bool:
        """It is not live, and is not on its way to being so."""
        return self.is_taken_down or self.state in (State.EXPIRED, State.DELETED)

    @property
    def keeps_evidence(self) -> bool:
        """Neither deletion nor retention erases it yet."""
        return self.legal_hold or self.under_review or self.kept_for_account

    @property
    def is_distributed(self) -> bool:
        """Viewers' devices may hold it: it is live, or an advert released ahead of its campaign."""
        return self.state is State.ACTIVE or (self.state is State.APPROVED and self.released_at is not None)

    def want_scan(self, scope: ScanScope) -> None:
        self.scan_scope = max(scope, self.scan_scope or scope, key=lambda wanted: wanted.rank)
        self.scan_requests += 1
        self.needs_policy = True


def has_file(sha256: str) -> TextClause:
    """The condition that one of an item's files has this hash."""
    return text(f"{_HAS_FILES} AND {_FILES} ? :sha256").bindparams(sha256=sha256)


HAS_FILES = text(_HAS_FILES)
KEEPS_EVIDENCE = col(Item.legal_hold) | col(Item.under_review) | col(Item.kept_for_account)
"""`Item.keeps_evidence`, as SQL."""


class ExpiredPost(SQLModel, table=True):
    """What an import or a new upload must still know of a deleted post whose rows are gone. `Item` has the keys."""

    __tablename__ = "expired_posts"

    item_id: str = Field(primary_key=True)
    import_key: str | None = Field(default=None, index=True)
    post_key: str | None = Field(default=None, index=True)
    decision: PostDecision | None = word(PostDecision, default=None)


class StoredFact(SQLModel, table=True):
    """A trigger refuses every change to a row but erasure's and expiry's."""

    __tablename__ = "facts"
    __table_args__ = (
        Index("deadlines_missed", text("(fact ->> 'due_at')"), postgresql_where=text("fact ->> 'stage' = 'missed'")),
    )

    item_id: str = Field(primary_key=True, foreign_key="items.id")
    position: int = Field(primary_key=True)
    fact: Fact = typed(Fact)


class StoredScan(SQLModel, table=True):
    """An item's latest scan."""

    __tablename__ = "scans"
    __table_args__ = (Index("scans_to_retry", "retry_at", postgresql_where=text("retry_at IS NOT NULL")),)

    item_id: str = Field(primary_key=True, foreign_key="items.id")
    scan: Scan = typed(Scan)
    outline: list[FrameHash] = typed(list[FrameHash], default=[])
    """The first hashes of `media`, to compare with the creator's next uploads."""
    scanned_at: datetime = moment()
    request: int
    models_stamp: str
    lexicon_stamp: str
    retry_at: datetime | None = moment(default=None)
    """When to scan again, because a check failed."""


class ItemWords(SQLModel, table=True):
    """The search index of an item's typed, heard and shown words."""

    __tablename__ = "item_words"
    __table_args__ = (Index("items_by_word", "words", postgresql_using="gin"),)

    item_id: str = Field(primary_key=True, foreign_key="items.id")
    words: str = Field(sa_column=Column(TSVECTOR, nullable=False))
    text: str
    """`word_index.py` makes both."""


class StoredEmbedding(SQLModel, table=True):
    """One of a scan's embeddings. The vector is a plain array, so that a database without pgvector can hold it."""

    __tablename__ = "embeddings"

    item_id: str = Field(primary_key=True, foreign_key="items.id")
    position: int = Field(primary_key=True)
    asset: str
    start_second: float | None = None
    end_second: float | None = None
    vector: list[float] = Field(sa_column=Column(ARRAY(REAL), nullable=False))


class StoredScanPart(SQLModel, table=True):
    """The scan of a video's pictures or of its sound, until the other part has finished."""

    __tablename__ = "scan_parts"

    item_id: str = Field(primary_key=True, foreign_key="items.id")
    part: str = Field(primary_key=True)
    request: int
    scan: Scan = typed(Scan)


class TextFingerprint(SQLModel, table=True):
    """Of a recent item's text. The reconciler deletes it after a day."""

    __tablename__ = "text_fingerprints"
    __table_args__ = (
        Index("text_fingerprints_by_key", "keys", postgresql_using="gin"),
        Index("text_fingerprints_by_age", "posted_at"),
    )

    item_id: str = Field(primary_key=True, foreign_key="items.id")
    creator_id: str
    keys: list[int] = Field(sa_column=Column(ARRAY(BigInteger), nullable=False))
    posted_at: datetime = moment()


class OrphanedUpload(SQLModel, table=True):
    """Files in the media store whose item is not committed yet. If it never is, the reconciler deletes them."""

    __tablename__ = "loose_uploads"

    folder: str = Field(primary_key=True)
    created_at: datetime = moment()


class UploadLink(SQLModel, table=True):
    __tablename__ = "upload_links"
    __table_args__ = (Index("upload_links_by_expiry", "expires_at"),)

    id: str = Field(default_factory=new_id, primary_key=True)
    submission: Submission | None = typed(Submission, default=None)
    """None once the link has been used."""
    created_by: str
    expires_at: datetime = moment()
    item_id: str | None = None
