"""Hypothesis against a running platform."""

from hypothesis import HealthCheck, Phase, settings


def unshrunk(examples: int, **more) -> settings:
    """Examples share a database, so a failing one could not be replayed to shrink it."""
    quiet = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
    return settings(max_examples=examples, phases=[Phase.generate], **quiet, **more)
