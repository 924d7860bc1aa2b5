"""Alembic migrations, applied on start under a lock."""
