"""How far a measured rate can be trusted."""

from statistics import NormalDist

_Z = NormalDist().inv_cdf(0.975)


def wilson_interval(hits: int, trials: int) -> tuple[float, float]:
    """At 95%."""
    centre = (hits + _Z**2 / 2) / (trials + _Z**2)
    spread = _Z * (hits * (trials - hits) / trials + _Z**2 / 4) ** 0.5 / (trials + _Z**2)
    return round(max(centre - spread, 0.0), 4), round(centre + spread, 4)
