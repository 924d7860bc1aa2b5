"""Perceptual hashes, and finding them among those of known media."""
