import httpx2
import pytest
from huggingface_hub.utils import _http

from reelgate.domain.errors import Unavailable
from reelgate.inference.onnx import model_file


def test_with_no_network_the_model_is_named_and_the_retries_are_not_logged(monkeypatch, caplog, tmp_path):
    def no_network(_request):
        raise httpx2.ConnectError("The network is unreachable")

    monkeypatch.setattr(_http, "get_session", lambda: httpx2.Client(transport=httpx2.MockTransport(no_network)))
    monkeypatch.setattr("huggingface_hub.constants.HF_HUB_CACHE", str(tmp_path))
    monkeypatch.setattr("time.sleep", lambda _seconds: None)
    with pytest.raises(Unavailable, match="of the model made-up/model"):
        model_file("made-up/model", "model.safetensors")
    assert caplog.messages == []
