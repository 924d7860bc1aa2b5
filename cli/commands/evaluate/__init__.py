"""`reelgate evaluate`."""
