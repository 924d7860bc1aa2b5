"""Pages, their cursors, and filters by time."""

import base64
import re
from collections.abc import Callable, Sequence
from typing import Annotated, Any, Generic, TypeVar

from pydantic import AfterValidator, AwareDatetime, BaseModel, BeforeValidator, TypeAdapter
from pydantic_core import to_json

from reelgate.domain.errors import Invalid

T = TypeVar("T")
Row = TypeVar("Row")


def plus_restored(value: Any) -> Any:
    """A `+` that was not escaped in a query string arrives as a space."""
    return re.sub(r"(:\d\d(?:\.\d+)?) (\d\d:?\d\d)$", r"\1+\2", value) if isinstance(value, str) else value


def _comparable(value: AwareDatetime) -> AwareDatetime:
    """Converting the first or last day of the calendar to UTC would overflow."""
    return value.replace(year=min(max(value.year, 2), 9998))


TimeFilter = Annotated[AwareDatetime, BeforeValidator(plus_restored), AfterValidator(_comparable)]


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
