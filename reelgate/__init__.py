"""The core of Reelgate, which imports neither Temporal nor FastAPI."""
