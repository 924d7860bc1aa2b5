"""Tokenizing text and undoing obfuscation."""
