"""Decoding pictures, video and sound as a viewer gets them."""
