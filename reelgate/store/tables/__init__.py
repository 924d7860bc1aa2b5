"""The tables. Importing this package registers every one of them."""

from reelgate.store.tables import access, accounts, items, legal, operations, people, review

__all__ = ["access", "accounts", "items", "legal", "operations", "people", "review"]
