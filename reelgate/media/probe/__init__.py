"""Identifying a file from its bytes, and checking it against the policy's limits."""
