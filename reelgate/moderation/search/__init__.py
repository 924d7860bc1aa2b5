"""Finding items by their words, and cases that are alike."""
