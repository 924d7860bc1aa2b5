"""The `reelgate` command and the embedded stack."""
