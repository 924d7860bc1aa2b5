"""The ban and copyright banks: their entries, and matching items against them."""
