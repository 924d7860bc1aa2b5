"""The tables. Importing this package registers every one of them."""

from reelgate.store.tables import access, accounts, items, operations, people, review

__all__ = ["access", "accounts", "items", "operations", "people", "review"]
