"""Trains the heads of the classifier."""
