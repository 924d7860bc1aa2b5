"""Reading a policy file, with errors that name their line."""
