"""The text classifier: a sentence encoder with trained heads."""
