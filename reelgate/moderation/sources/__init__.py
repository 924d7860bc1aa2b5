"""Ways for files to arrive other than in the request: by address, by upload link and by import."""
