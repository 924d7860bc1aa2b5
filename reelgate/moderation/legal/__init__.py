"""Removal requests, statements of reasons, and the record of reports to the authorities."""
