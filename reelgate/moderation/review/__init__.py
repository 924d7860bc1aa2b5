"""Viewers' reports, the queues, moderators' decisions and appeals, and how the API shows items and cases."""
