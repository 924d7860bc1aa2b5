"""Matching listed terms and patterns."""
