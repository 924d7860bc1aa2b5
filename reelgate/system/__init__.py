"""Settings, logs, metrics and other process-level support."""
