"""The routes and pages of docs/legal.md."""
