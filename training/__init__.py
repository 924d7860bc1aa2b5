"""Trains the text classifier."""
