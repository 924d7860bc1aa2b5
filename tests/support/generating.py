"""Generated tests: Hypothesis against a running platform, and proof that a check can fail."""

import inspect
import textwrap

from hypothesis import HealthCheck, Phase, settings


def unshrunk(examples: int, **more) -> settings:
    """Examples share a database, so a failing one could not be replayed to shrink it."""
    quiet = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
    return settings(max_examples=examples, phases=[Phase.generate], **quiet, **more)


def break_in_code(function, right: str, wrong: str, monkeypatch) -> None:
    """Replaces a piece of the function's source, to show that a check can fail."""
    source, names = textwrap.dedent(inspect.getsource(function)), dict(function.__globals__)
    assert right in source
    exec(source.replace(right, wrong), names)
    monkeypatch.setattr(function, "__code__", names[function.__name__].__code__)
