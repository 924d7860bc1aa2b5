"""Trains the heads of the meaning model."""
