"""The one writer: it stores an item's new facts, and applies the difference that they make to what is stored."""
