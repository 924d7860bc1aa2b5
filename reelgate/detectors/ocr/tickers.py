"""Joins the pieces of a line that scrolls across the picture, which no one frame shows whole."""

from dataclasses import dataclass
from difflib import SequenceMatcher

from reelgate.domain.findings import Passage
from reelgate.domain.media import Box
from reelgate.media.boxes import grown, share_inside, union

_MIN_OVERLAP, _MIN_EXACT, _ALIKE = 4, 3, 0.75
_CUT_LETTERS = 2
_PAUSE = 1.1
_EDGE = 0.03
_RECENT = 64


@dataclass
class _Ticker:
    text: str
    pieces: list[Passage]

    def joined(self) -> list[Passage]:
        """A piece that disagrees with the whole is kept beside it, so that a misjoined line loses nothing."""
        if len(self.pieces) == 1:
            return self.pieces
        spans = [piece.seconds for piece in self.pieces if piece.seconds]
        whole = {
            "text": self.text,
            "confidence": min(piece.confidence for piece in self.pieces),
            "seconds": (min(start for start, _ in spans), max(end for _, end in spans)),
            "box": union(*(piece.box for piece in self.pieces if piece.box)),
        }
        differing = [piece for piece in self.pieces if _uncut(piece) not in _squeezed(self.text)]
        return [self.pieces[0].model_copy(update=whole), *differing]


def with_tickers_joined(passages: list[Passage]) -> list[Passage]:
    tickers: list[_Ticker] = []
    for passage in passages:
        for ticker in reversed(tickers[-_RECENT:]):
            if _follows(ticker.pieces[-1], passage) and (text := _extended(ticker.text, passage.text)):
                ticker.text = text
                ticker.pieces.append(passage)
                break
        else:
            tickers.append(_Ticker(passage.text, [passage]))
    return [passage for ticker in tickers for passage in ticker.joined()]


def _follows(last: Passage, passage: Passage) -> bool:
    if not (last.seconds and passage.seconds and last.box and passage.box):
        return False
    in_turn = last.seconds[0] <= passage.seconds[0] <= last.seconds[1] + _PAUSE and last.seconds != passage.seconds
    at_an_edge = any(_cut_sides(last.box)) or any(_cut_sides(passage.box)) or last.seconds[1] - last.seconds[0] < 2.1
    return in_turn and at_an_edge and share_inside(passage.box, grown(last.box, 1, 0)) > 0.6


def _extended(text: str, piece: str) -> str | None:
    """The text with the piece laid over one of its ends, or None if they do not overlap there."""
    if appended := _appended(text, piece):
        return appended
    prepended = _appended(text[::-1], piece[::-1])
    return prepended and prepended[::-1]


def _appended(text: str, piece: str) -> str | None:
    start = max(len(text) - len(piece) - 2 * _CUT_LETTERS, 0)
    at, own, size = SequenceMatcher(None, text, piece, autojunk=False).find_longest_match(start, len(text))
    if size < _MIN_OVERLAP or own > at + _CUT_LETTERS:
        # A fast ticker's pieces share only a few letters, which must then be exactly the two ends.
        return text + piece[_MIN_EXACT:] if len(piece) > _MIN_EXACT and text.endswith(piece[:_MIN_EXACT]) else None
    shared = text[max(at - own, 0) :]
    if SequenceMatcher(None, shared, piece[: len(shared)], autojunk=False).ratio() < _ALIKE:
        return None
    # Each is read best away from the edge that cuts it.
    return text[: at + size] + piece[own + size :] if len(piece) - own > len(text) - at else text


def _cut_sides(box: Box) -> tuple[bool, bool]:
    return box.x < _EDGE, box.x + box.width > 1 - _EDGE


def _uncut(piece: Passage) -> str:
    left, right = _cut_sides(piece.box) if piece.box else (False, False)
    text = _squeezed(piece.text)
    return text[left : len(text) - right]


def _squeezed(text: str) -> str:
    return "".join(text.lower().split())
