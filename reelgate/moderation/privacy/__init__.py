"""Who may read what, and what a deleted person leaves behind."""
