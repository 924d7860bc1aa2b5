"""Exposed body parts, with NudeNet."""
