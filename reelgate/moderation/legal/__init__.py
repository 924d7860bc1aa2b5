"""Removal requests, and the record of reports to the authorities."""
