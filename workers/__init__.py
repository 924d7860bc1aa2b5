"""What each task queue hosts, and how it is sized."""
