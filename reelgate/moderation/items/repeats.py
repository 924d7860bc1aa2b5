"""Finds a text that many accounts have just posted, or that one account has posted many times."""

from datetime import timedelta

from sqlmodel import col, delete, select

from reelgate.detectors.text.fingerprint import nearly_the_same, text_fingerprint
from reelgate.domain.enums import PRIVATE_SURFACES, Category
from reelgate.domain.findings import Finding, Source
from reelgate.policy.schema import Policy
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, TextFingerprint

REPEATS = "repeats"

# Lyrics, hashtags and product descriptions are shared by honest posts.
_FIELDS = ("caption", "title")
_MAX_CANDIDATES = 1000


async def repeated_text(tx: Transaction, item: Item, policy: Policy) -> list[Finding]:
    """Stores the item's fingerprint too, for later items to find. Earlier ones are not judged again."""
    rules, texts = policy.text_scoring.repeats, item.submission.texts()
    own = (
        delete(TextFingerprint)
        .filter_by(item_id=item.id)
        .returning(col(TextFingerprint.keys), col(TextFingerprint.posted_at))
    )
    earlier = (await tx.session.exec(own)).all() if item.revision > 1 else []
    field = max(_FIELDS, key=lambda name: len(texts.get(name, "")))
    keys = text_fingerprint(texts.get(field, ""), rules.min_letters)
    if not (keys and rules.enabled) or item.submission.sponsored or item.surface in PRIVATE_SURFACES:
        return []
    # An import with no dates would make a whole library look like one burst.
    if item.imported_at == item.created_at and field not in item.edited_at:
        return []
    # By when it was posted, so that a backlog which is scanned at once does not look like a burst.
    written_at, window = item.edited_at.get(field, item.created_at), timedelta(minutes=rules.minutes)
    posted_at = next((at for old, at in earlier if nearly_the_same(keys, old)), written_at)
    query = (
        select(TextFingerprint.creator_id, TextFingerprint.keys)
        .where(col(TextFingerprint.keys).op("&&")(keys))
        .where(col(TextFingerprint.posted_at).between(posted_at - window, posted_at))
        .order_by(col(TextFingerprint.posted_at).desc())
        .limit(_MAX_CANDIDATES)
    )
    # Flushing here would update the item's row twice.
    with tx.session.no_autoflush:
        rows = await tx.session.exec(query)
    posters = [item.creator_id, *(creator_id for creator_id, other in rows if nearly_the_same(keys, other))]
    tx.session.add(TextFingerprint(item_id=item.id, creator_id=item.creator_id, keys=keys, posted_at=posted_at))
    exceeded = {
        "many_accounts": len(set(posters)) > rules.max_accounts,
        "many_times": posters.count(item.creator_id) > rules.max_posts,
    }
    return [
        Finding(
            category=Category.SPAM, score=rules.score, detector=REPEATS, asset=field, source=Source.TYPED, label=label
        )
        for label, over in exceeded.items()
        if over
    ]
