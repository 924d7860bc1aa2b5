"""The script that a team would write: OpenCV, a frame a second, and each library on its defaults."""

from pathlib import Path

import cv2
from faster_whisper import WhisperModel
from nudenet import NudeDetector
from rapidocr import RapidOCR

from reelgate.detectors.speech.whisper import WhisperSettings
from reelgate.inference.convert.whisper_weights import whisper_folder


class Baseline:
    """It is given the same Whisper weights as Reelgate."""

    def __init__(self) -> None:
        self._nudity = NudeDetector()
        self._ocr = RapidOCR(params={"Global.log_level": "error"})
        self._speech = WhisperModel(str(whisper_folder(WhisperSettings().whisper_model)))

    def photo(self, path: Path) -> None:
        self._look(cv2.imread(str(path)))

    def video(self, path: Path) -> None:
        capture = cv2.VideoCapture(str(path))
        step, index = round(capture.get(cv2.CAP_PROP_FPS)), 0
        while capture.grab():
            if index % step == 0:
                self._look(capture.retrieve()[1])
            index += 1
        capture.release()
        list(self._speech.transcribe(str(path))[0])

    def _look(self, frame: cv2.typing.MatLike) -> None:
        self._nudity.detect(frame)
        self._ocr(frame)
