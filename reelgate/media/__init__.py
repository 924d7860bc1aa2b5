"""Sniffing, decoding, frame picking and renditions."""
