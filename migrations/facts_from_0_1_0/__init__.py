"""Turns what release 0.1.0 stored about an item into facts from which the same state follows.

It works on plain rows and imports nothing from the product, so that later changes to the product cannot change it.
"""
