"""The tables. Importing this package registers every one of them."""

from reelgate.store.tables import access, items, operations, people, review

__all__ = ["access", "items", "operations", "people", "review"]
