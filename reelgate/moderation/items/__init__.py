"""An item from upload to erasure, and how the API reads it."""
