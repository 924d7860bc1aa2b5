"""Running the detectors over an item, on threads and in child processes."""
