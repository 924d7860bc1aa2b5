"""Each side effect, as a thin call into the core."""
