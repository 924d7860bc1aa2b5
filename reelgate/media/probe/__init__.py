"""Identify a file from its bytes, and check it against the policy's limits."""
