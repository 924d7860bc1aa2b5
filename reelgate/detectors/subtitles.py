"""The words of a file's subtitle tracks."""

import re

import av
from av.subtitles.stream import SubtitleStream
from av.subtitles.subtitle import AssSubtitle

from reelgate.detectors.protocol import FileDetector, Job
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Passage, Scan, Source
from reelgate.domain.media import MediaKind
from reelgate.media.decode.container import open_container, origin

_STYLING = re.compile(r"\{\\[^{}]*\}")
_BREAK = re.compile(r"\\[Nnh]")
_FIELDS_BEFORE_TEXT = 8


class SubtitleDetector(FileDetector):
    check = Check.TEXT

    def scan(self, job: Job) -> Scan:
        return Scan() if job.info.kind is MediaKind.IMAGE else _read(job)


def _read(job: Job) -> Scan:
    """Cues that are bitmaps or damaged are skipped, as no rendition has subtitles. Too many make the check partial."""
    scan, remaining = Scan(), job.policy.formats.max_subtitle_characters
    with open_container(job.path) as container:
        streams, start = container.streams.subtitles, origin(container)
        for packet in container.demux(streams) if streams else ():
            try:
                text = _words(packet) if packet.size else ""
            except (av.FFmpegError, ValueError):
                text = ""
            if text:
                tick = float(packet.time_base or 0)
                shown = max((packet.pts or 0) * tick - start, 0.0)
                seconds = round(shown, 3), round(shown + (packet.duration or 0) * tick, 3)
                # One character past the limit is kept, so that a later reading of the stored words is partial too.
                text = text[: remaining + 1]
                scan.passages.append(Passage(asset=job.asset, source=Source.SUBTITLE, text=text, seconds=seconds))
            remaining -= len(text or " ")
            if remaining < 0:
                scan.checks[Check.TEXT] = CheckStatus.PARTIAL
                scan.check_notes[Check.TEXT] = f"A subtitle track of {job.asset} is too long."
                break
    return scan


def _words(packet: "av.Packet[SubtitleStream]") -> str:
    if packet.stream.codec_context is None:
        return ""
    lines = []
    for cue in packet.decode():
        if isinstance(cue, AssSubtitle):
            dialogue = cue.ass.decode(errors="replace").split(",", _FIELDS_BEFORE_TEXT)[-1]
            lines.append(_BREAK.sub(" ", _STYLING.sub("", dialogue)))
    return " ".join(lines).strip()
