"""Pages and their cursors."""

import base64
from collections.abc import Callable, Sequence
from typing import Any, Generic, TypeVar

from pydantic import BaseModel, TypeAdapter
from pydantic_core import to_json

from reelgate.domain.errors import Invalid

T = TypeVar("T")
Row = TypeVar("Row")


class Page(BaseModel, Generic[T]):
    items: list[T]
    next_cursor: str | None = None


def page_of(rows: Sequence[Row], limit: int, view: Callable[[Row], T], position: Callable[[Row], Any]) -> Page[T]:
    """`rows` holds one more than `limit` when there is a further page."""
    cursor = cursor_at(position(rows[limit - 1])) if len(rows) > limit else None
    return Page(items=[view(row) for row in rows[:limit]], next_cursor=cursor)


def cursor_at(position: Any) -> str:
    return base64.urlsafe_b64encode(to_json(position)).decode().rstrip("=")


def read_cursor(cursor: str, shape: Any) -> Any:
    try:
        return TypeAdapter(shape).validate_json(base64.urlsafe_b64decode(cursor + "=="))
    except ValueError:
        raise Invalid("The cursor is not one that this list gave out.") from None
