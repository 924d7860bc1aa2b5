"""Second opinions on frames that the nudity model finds uncertain."""
