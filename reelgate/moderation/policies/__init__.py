"""Policy versions, replay of a draft, and sweeps."""
