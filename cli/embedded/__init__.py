"""The servers and processes that `reelgate up` runs on one machine."""
