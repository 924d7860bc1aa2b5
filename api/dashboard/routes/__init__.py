"""The routes of the dashboard, one module for each group of pages."""
