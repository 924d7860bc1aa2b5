"""Arithmetic on boxes."""

from reelgate.domain.media import Box

WHOLE = Box(x=0, y=0, width=1, height=1)


def between(left: float, top: float, right: float, bottom: float) -> Box:
    """The part of a rectangle that lies inside the picture."""
    left, top, right, bottom = (round(min(max(float(edge), 0.0), 1.0), 4) for edge in (left, top, right, bottom))
    return Box(x=left, y=top, width=round(max(right - left, 0), 4), height=round(max(bottom - top, 0), 4))


def strips(size: tuple[int, int], spans: list[tuple[float, float]]) -> list[Box]:
    """These spans of a picture's longer side, across all of its shorter one."""
    return [between(start, 0, end, 1) if size[0] > size[1] else between(0, start, 1, end) for start, end in spans]


def edges(box: Box) -> tuple[float, float, float, float]:
    return box.x, box.y, box.x + box.width, box.y + box.height


def area(box: Box) -> float:
    return box.width * box.height


def union(*boxes: Box) -> Box:
    lefts, tops, rights, bottoms = zip(*map(edges, boxes), strict=True)
    return between(min(lefts), min(tops), max(rights), max(bottoms))


def share_inside(box: Box, other: Box) -> float:
    """How much of `box` lies in `other`."""
    width = min(box.x + box.width, other.x + other.width) - max(box.x, other.x)
    height = min(box.y + box.height, other.y + other.height) - max(box.y, other.y)
    return width * height / area(box) if width > 0 and height > 0 and area(box) else 0.0


def grown(box: Box, across: float, down: float) -> Box:
    left, top, right, bottom = edges(box)
    return between(left - across, top - down, right + across, bottom + down)


def placed(box: Box, window: Box) -> Box:
    """A box that was found in a window of the picture, in fractions of the whole picture."""
    left, top = window.x + box.x * window.width, window.y + box.y * window.height
    return between(left, top, left + box.width * window.width, top + box.height * window.height)


def rows_and_columns(box: Box, shape: tuple[int, ...]) -> tuple[slice, slice]:
    """Slices that select the box in an array. They cover at least one pixel."""
    left, top, right, bottom = edges(box)
    column, row = min(round(left * shape[1]), shape[1] - 1), min(round(top * shape[0]), shape[0] - 1)
    return slice(row, max(round(bottom * shape[0]), row + 1)), slice(column, max(round(right * shape[1]), column + 1))


def merged(boxes: list[Box]) -> list[Box]:
    """Boxes that overlap become one."""
    apart: list[Box] = []
    for box in boxes:
        while touching := [other for other in apart if share_inside(other, box)]:
            apart, box = [other for other in apart if other not in touching], union(box, *touching)
        apart.append(box)
    return apart
