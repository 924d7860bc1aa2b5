"""`reelgate scan`."""
