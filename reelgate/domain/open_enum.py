"""Enums to which an operator's policy can add members."""

import re
import threading
from enum import StrEnum
from typing import Any, Self
from weakref import WeakValueDictionary

CODE = "[a-z][a-z0-9_]{0,39}"
_ADDED: WeakValueDictionary[tuple[type, str], Any] = WeakValueDictionary()
_ADDING = threading.Lock()


class OpenEnum(StrEnum):
    """Any well-formed code can be read, so that a stored one outlasts its policy. Iteration gives the built-in ones.

    Whatever takes a code from a caller must ask the policy whether it has it.
    """

    @classmethod
    def _missing_(cls, value: object) -> Self | None:
        if not (isinstance(value, str) and re.fullmatch(CODE, value)):
            return None
        member = str.__new__(cls, value)
        member._name_ = member._value_ = str(value)
        with _ADDING:
            kept: Self = _ADDED.setdefault((cls, member.value), member)
        return kept

    def __reduce_ex__(self, protocol: object) -> tuple[type, tuple[str]]:
        return type(self), (self.value,)

    @property
    def is_own(self) -> bool:
        """It is an operator's. A built-in one has its name in capitals."""
        return self.name == self.value

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        described = f"One of {', '.join(cls)}, or one that the policy adds"
        return {"type": "string", "pattern": f"^{CODE}$", "description": described, "examples": [*map(str, cls)][:1]}
