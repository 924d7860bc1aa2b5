"""The attributes by which ops find an item's run in the Temporal UI."""

from typing import Any

from temporalio.common import SearchAttributeKey, SearchAttributeUpdate, TypedSearchAttributes

from reelgate.domain.next_step import NextStep

STATE = SearchAttributeKey.for_keyword("ItemState")
SURFACE = SearchAttributeKey.for_keyword("Surface")
QUEUE = SearchAttributeKey.for_keyword("ReviewQueue")
DEADLINE = SearchAttributeKey.for_datetime("Deadline")
ATTRIBUTES: tuple[SearchAttributeKey[Any], ...] = (STATE, SURFACE, QUEUE, DEADLINE)


def attribute_updates(owed: NextStep, current: TypedSearchAttributes) -> list[SearchAttributeUpdate[Any]]:
    values = (owed.state.value, owed.surface.value, owed.queue.value if owed.queue else None, owed.due_at)
    return [
        key.value_unset() if value is None else key.value_set(value)
        for key, value in zip(ATTRIBUTES, values, strict=True)
        if current.get(key) != value
    ]
