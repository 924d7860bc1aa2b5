"""Tables, queries and the media store."""
