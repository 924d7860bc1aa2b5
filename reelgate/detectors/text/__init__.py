"""The text detector: lexicon, personal-data rules and classifier."""
