"""`reelgate import`."""
