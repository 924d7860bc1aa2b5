"""The default vision model, which puts pictures and sentences in one space."""
