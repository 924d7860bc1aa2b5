"""A creator's account: its strikes, its standing, its notices, and whether it may post."""
