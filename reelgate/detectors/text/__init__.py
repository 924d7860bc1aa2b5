"""Reading text as a person would, and judging it."""
