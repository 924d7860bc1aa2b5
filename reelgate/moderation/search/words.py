"""The index of items' words, and queries of it. A migration defines `search_text`, which normalizes both."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

from sqlalchemy import ColumnElement, func, literal_column
from sqlalchemy.dialects.postgresql import insert
from sqlmodel import col, delete

from reelgate.domain.errors import Invalid
from reelgate.domain.findings import Passage
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, ItemWords

# A tsvector holds at most 1 MB.
_MAX_CHARACTERS = 100_000
_MIN_PREFIX = 3
_SIMPLE: Any = literal_column("'simple'::regconfig")
_TERM = re.compile(r'(-?)(?:["“”]([^"“”]*)["“”]?|(\S+))')


@dataclass(frozen=True)
class Term:
    text: str
    """One word, or a phrase."""
    excluded: bool
    prefix: bool


async def index_words(tx: Transaction, item: Item, passages: Sequence[Passage]) -> None:
    """Replaces what the index holds for the item."""
    typed = " ".join(item.submission.texts().values())[: _MAX_CHARACTERS // 2]
    text = " ".join([typed, *dict.fromkeys(passage.text for passage in passages)])[:_MAX_CHARACTERS]
    # Text that a decoder read from a file can hold NUL or half a surrogate pair.
    text = text.replace("\0", "").encode(errors="replace").decode()
    row = insert(ItemWords).values(item_id=item.id, words=func.to_tsvector(_SIMPLE, func.search_text(text)))
    await tx.session.exec(row.on_conflict_do_update(index_elements=["item_id"], set_={"words": row.excluded.words}))


async def erase_words(tx: Transaction, item: Item) -> None:
    await tx.session.exec(delete(ItemWords).filter_by(item_id=item.id))


def terms_of(query: str) -> list[Term]:
    terms = [
        Term(phrase or word.rstrip("*"), excluded=bool(minus), prefix=word.endswith("*"))
        for minus, phrase, word in _TERM.findall(query)
        if any(map(str.isalnum, phrase or word))
    ]
    if all(term.excluded for term in terms):
        raise Invalid("Give at least one word or number to look for. Punctuation and emoji are not indexed.")
    if any(term.prefix and len(re.split(r"[\W_]", term.text)[-1]) < _MIN_PREFIX for term in terms):
        raise Invalid(f"A word that ends in * needs at least {_MIN_PREFIX} letters.")
    return terms


def has_words(query: str) -> ColumnElement[bool]:
    every = reduce(lambda left, right: func.tsquery_and(left, right), map(_tsquery, terms_of(query)))
    return col(ItemWords.words).bool_op("@@")(every)


def _tsquery(term: Term) -> Any:
    query: Any = func.phraseto_tsquery(_SIMPLE, func.search_text(term.text))
    if term.prefix:
        query = func.search_prefix(query)
    return func.tsquery_not(query) if term.excluded else query
