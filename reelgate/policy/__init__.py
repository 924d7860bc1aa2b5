"""Pure functions from findings and context to a verdict."""
