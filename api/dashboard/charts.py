"""The figures behind a chart of stacked columns, in percent of its width and height."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

_GRID_LINES = 4
_FILLED = 0.72


@dataclass(frozen=True)
class Block:
    series: str
    day: date
    count: int
    x: float
    y: float
    width: float
    height: float


@dataclass(frozen=True)
class Columns:
    series: Sequence[str]
    rows: dict[date, list[int]]
    blocks: list[Block]
    grid: list[int]
    """From the top down."""


def columns(days: Sequence[date], series: Sequence[str], counts: Mapping[date, Mapping[Any, int]]) -> Columns:
    rows = {day: [counts.get(day, {}).get(name, 0) for name in series] for day in days}
    step = _round_step(max(map(sum, rows.values())) / _GRID_LINES)
    slot, unit = 100 / len(days), 100 / (step * _GRID_LINES)
    blocks = []
    for index, (day, row) in enumerate(rows.items()):
        x, y = slot * (index + (1 - _FILLED) / 2), 100.0
        for name, count in zip(series, row, strict=True):
            if count:
                y -= count * unit
                blocks.append(Block(name, day, count, x, y, slot * _FILLED, count * unit))
    return Columns(series, rows, blocks, [step * line for line in range(_GRID_LINES, -1, -1)])


def _round_step(least: float) -> int:
    power: int = 10 ** math.floor(math.log10(max(1, least)))
    return next(power * factor for factor in (1, 2, 3, 5, 10) if power * factor >= least)
