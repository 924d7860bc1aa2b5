"""Stores the new facts of an item or an account, and updates the rows that follow from them."""
