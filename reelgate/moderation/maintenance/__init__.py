"""The reconciler, worker heartbeats and backlog gauges."""
