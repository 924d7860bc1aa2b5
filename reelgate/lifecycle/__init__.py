"""What happens to an item, from upload to erasure. Each function works inside one `Change`."""
