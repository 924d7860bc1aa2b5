"""Finding items by their words and by sight, and cases that are alike."""
