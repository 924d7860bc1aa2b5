"""The models that score a whole frame: one runner, and an adapter for each kind of model."""
