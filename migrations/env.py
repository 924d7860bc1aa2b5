"""Run by Alembic, on the connection that `runner` hands it."""

from typing import Any, Literal

from alembic import context
from sqlalchemy import Enum
from sqlmodel import AutoString, SQLModel

import reelgate.store.tables  # noqa: F401
from reelgate.store.tables.columns import Typed


def _plain_type(kind: str, thing: Any, _context: Any) -> str | Literal[False]:
    """Render our column types as plain SQLAlchemy types, so that a migration does not import application code."""
    if kind == "type":
        for ours, plain in ((Typed, "postgresql.JSONB()"), (Enum, "sa.String(40)"), (AutoString, "sa.String()")):
            if isinstance(thing, ours):
                return plain
    return False


context.configure(
    connection=context.config.attributes["connection"], target_metadata=SQLModel.metadata, render_item=_plain_type
)
with context.begin_transaction():
    context.run_migrations()
