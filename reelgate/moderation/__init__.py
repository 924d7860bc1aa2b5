"""Items, their review, and everything that follows from a verdict or a decision."""
