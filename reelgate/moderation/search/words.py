"""The index of items' words, and queries of it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import ColumnElement, and_, cast, func
from sqlalchemy.dialects.postgresql import TSQUERY, insert
from sqlmodel import col, delete

from reelgate.domain.errors import Invalid
from reelgate.domain.findings import Passage
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, ItemWords
from reelgate.store.word_index import fold, index_row, is_joined, key_query, needle

_MIN_PREFIX = 3
_TERM = re.compile(r'(-?)(?:["“”]([^"“”]*)["“”]?|(\S+))')
_ROW = insert(ItemWords)
_INDEX = _ROW.on_conflict_do_update(
    index_elements=["item_id"], set_={"text": _ROW.excluded.text, "words": _ROW.excluded.words}
)
"""Built once, as every scan runs it."""


@dataclass(frozen=True)
class Term:
    text: str
    """One word, or a phrase."""
    excluded: bool
    prefix: bool


async def index_words(tx: Transaction, item: Item, passages: Sequence[Passage]) -> None:
    """Replaces what the index holds for the item."""
    text, words = index_row(item.submission.texts().values(), (passage.text for passage in passages))
    await (await tx.session.connection()).execute(_INDEX, {"item_id": item.id, "text": text, "words": words})


async def erase_words(tx: Transaction, item: Item) -> None:
    await tx.session.exec(delete(ItemWords).filter_by(item_id=item.id))


def terms_of(query: str) -> list[Term]:
    terms = [
        Term(phrase or word.rstrip("*"), excluded=bool(minus), prefix=word.endswith("*"))
        for minus, phrase, word in _TERM.findall(query)
        if fold(phrase or word)
    ]
    if all(term.excluded for term in terms):
        raise Invalid("Give at least one word or number to look for. Punctuation and emoji are not indexed.")
    prefixes = (fold(term.text).split()[-1] for term in terms if term.prefix)
    if any(len(word) < _MIN_PREFIX and not is_joined(word[0]) for word in prefixes):
        raise Invalid(f"A word that ends in * needs at least {_MIN_PREFIX} letters.")
    return terms


def has_words(query: str) -> ColumnElement[bool]:
    needles = [(needle(fold(term.text), prefix=term.prefix), term.excluded) for term in terms_of(query)]
    keys = key_query(one for one, excluded in needles if not excluded)
    places = [(func.strpos(ItemWords.text, one), excluded) for one, excluded in needles]
    return and_(
        col(ItemWords.words).bool_op("@@")(cast(keys, TSQUERY)),
        *(place == 0 if excluded else place > 0 for place, excluded in places),
    )
