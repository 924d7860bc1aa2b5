"""Finding items by their words and by what their pictures show."""
