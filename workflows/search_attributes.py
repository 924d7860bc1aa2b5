"""The attributes by which ops find an item's run in the Temporal UI."""

from typing import Any

from temporalio.common import SearchAttributeKey, SearchAttributeUpdate, TypedSearchAttributes

from reelgate.domain.next_step import NextStep

STATE = SearchAttributeKey.for_keyword("ItemState")
SURFACE = SearchAttributeKey.for_keyword("Surface")
QUEUE = SearchAttributeKey.for_keyword("ReviewQueue")
DEADLINE = SearchAttributeKey.for_datetime("Deadline")
CAUSE = SearchAttributeKey.for_keyword("RunCause")
ATTRIBUTES: tuple[SearchAttributeKey[Any], ...] = (STATE, SURFACE, QUEUE, DEADLINE, CAUSE)


def attribute_updates(
    item: NextStep, cause: str | None, current: TypedSearchAttributes
) -> list[SearchAttributeUpdate[Any]]:
    values = (item.state.value, item.surface.value, item.queue.value if item.queue else None, item.due_at, cause)
    return [
        key.value_unset() if value is None else key.value_set(value)
        for key, value in zip(ATTRIBUTES, values, strict=True)
        if current.get(key) != value
    ]
