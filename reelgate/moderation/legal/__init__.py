"""Requests to remove an intimate image, from the public form to their answer."""
