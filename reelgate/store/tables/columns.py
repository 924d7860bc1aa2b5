"""Column types and ids that the tables share."""

import secrets
import time
from enum import StrEnum
from functools import reduce
from operator import or_
from types import UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import AfterValidator, TypeAdapter, create_model
from sqlalchemy import BigInteger, Column, DateTime, Dialect, Enum, ForeignKey, String, Text, TypeDecorator
from sqlalchemy.dialects.postgresql import ARRAY, JSONB
from sqlmodel import Field

from reelgate.domain.open_enum import OpenEnum
from reelgate.domain.submission import Input


def new_id() -> str:
    """Sorts by time, which keeps indexes compact and lets an id serve as a cursor."""
    return f"{time.time_ns() // 1000:014x}{secrets.token_hex(9)}"


def _as_stored(shape: Any) -> Any:
    """The shape with no limits on what callers sent. A row that failed one could be neither read nor deleted."""
    if not (isinstance(shape, type) and issubclass(shape, Input)):
        return shape
    fields: dict[str, Any] = {name: (_plain(one.annotation), one.default) for name, one in shape.model_fields.items()}
    unchecked = create_model(shape.__name__, **fields)
    return Annotated[unchecked, AfterValidator(lambda read: shape.model_construct(**vars(read)))]


def _plain(annotation: Any) -> Any:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _plain(arguments[0])
    if origin in (Union, UnionType):
        return reduce(or_, map(_plain, arguments))
    return origin[tuple(map(_plain, arguments))] if origin in (list, dict) else _as_stored(annotation)


class Typed(TypeDecorator[Any]):
    """A pydantic type kept as JSONB. Changes in place go unnoticed: assign a new value."""

    impl = JSONB(none_as_null=True)
    cache_ok = True

    def __init__(self, shape: Any) -> None:
        super().__init__()
        self.shape = shape
        self._adapter: TypeAdapter[Any] = TypeAdapter(shape)
        self._reader: TypeAdapter[Any] = TypeAdapter(_as_stored(shape))

    def process_bind_param(self, value: Any, dialect: Dialect) -> Any:
        return None if value is None else self._adapter.dump_python(value, mode="json")

    def process_result_value(self, value: Any, dialect: Dialect) -> Any:
        return None if value is None else self._reader.validate_python(value)


class _Code(TypeDecorator[Any]):
    impl = String(40)
    cache_ok = True

    def __init__(self, enum: type[OpenEnum]) -> None:
        super().__init__()
        self.enum = enum

    def process_bind_param(self, value: Any, dialect: Dialect) -> Any:
        return None if value is None else str(value)

    def process_result_value(self, value: Any, dialect: Dialect) -> Any:
        return None if value is None else self.enum(value)


def _field(kind: Any, options: dict[str, Any]) -> Any:
    optional = "default" in options and options["default"] is None
    return Field(sa_column=Column(kind, nullable=optional), **options)


def typed(shape: Any, **options: Any) -> Any:
    """A `default` is copied for each row. It is quicker than a factory, whose signature pydantic reads every time."""
    return _field(Typed(shape), options)


def moment(**options: Any) -> Any:
    return _field(DateTime(timezone=True), options)


def counter(**options: Any) -> Any:
    return _field(BigInteger, options)


def word(enum: type[StrEnum], **options: Any) -> Any:
    """Stored as text, so that a new member needs no migration."""
    if issubclass(enum, OpenEnum):
        return _field(_Code(enum), options)
    kind = Enum(enum, native_enum=False, length=40, values_callable=lambda members: [m.value for m in members])
    return _field(kind, options)


def names() -> Any:
    return _field(ARRAY(Text), {"default": []})


def creator_key(on_delete: str, **options: Any) -> Any:
    """It follows a deleted account's id when that becomes a hash."""
    key = ForeignKey("creators.id", ondelete=on_delete, onupdate="CASCADE")
    return Field(sa_column=Column(String, key, nullable="default" in options, index=True), **options)
