"""Who may see an item, and which renditions of its files they get."""
