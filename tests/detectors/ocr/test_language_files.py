from pathlib import Path

import pytest

from reelgate.detectors.ocr import other_scripts
from reelgate.detectors.ocr.models import OcrSettings
from reelgate.detectors.ocr.other_scripts import OtherScripts, language_file
from reelgate.domain.errors import Unavailable
from reelgate.inference.onnx import RuntimeSettings


def test_the_ten_languages_are_loaded_from_the_model_folder():
    folders = [Path(engine.GetDatapath()) for engine in OtherScripts().engines.values()]
    assert [folder.parent for folder in folders] == [RuntimeSettings().model_dir] * 10


def test_a_further_language_needs_only_its_name_and_an_unknown_one_is_refused():
    assert list(OtherScripts(OcrSettings(ocr_languages=["kat"])).engines) == ["kat"]
    with pytest.raises(Unavailable, match="names klingon"):
        _ = OtherScripts(OcrSettings(ocr_languages=["klingon"])).engines


def test_an_operators_own_file_comes_first(tmp_path):
    (own := tmp_path / "rus.traineddata").touch()
    assert language_file("rus", tmp_path) == own
    assert language_file("ara", tmp_path) == language_file("ara", None)


@pytest.mark.parametrize(("offline", "cause"), [(True, "HF_HUB_OFFLINE"), (False, "connection reset")])
def test_a_failed_download_is_an_error_and_is_tried_again(tmp_path, monkeypatch, offline, cause):
    async def broken(_folder):
        raise OSError("connection reset")

    monkeypatch.setenv("REELGATE_MODEL_DIR", str(tmp_path))
    monkeypatch.setattr("huggingface_hub.constants.HF_HUB_OFFLINE", offline)
    monkeypatch.setattr(other_scripts, "_unpack", broken)
    for _ in range(2):
        with pytest.raises(Unavailable, match=f"Could not fetch Tesseract's languages.*{cause}"):
            language_file("rus", None)
