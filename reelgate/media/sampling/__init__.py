"""Choosing the frames that the models see."""
