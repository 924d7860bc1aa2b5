"""The steps that an item goes through, from its upload to its erasure."""
