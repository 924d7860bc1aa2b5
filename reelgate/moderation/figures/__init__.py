"""Figures on the queues, on deadlines and on the quality of decisions."""
