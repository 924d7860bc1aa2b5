"""The types that everything shares. Nothing here imports anything heavy."""
