"""Order and time only: deterministic, with no I/O."""
