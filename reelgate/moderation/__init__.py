"""What happens to items and accounts, from an upload to its erasure.

The folders are layers, and each imports only those below it. `pyproject.toml` lists them, and `make lint` checks it.
Start at the bottom with `concerns`, which holds the rules, and then read `writer`, which stores what the rules return.
"""
