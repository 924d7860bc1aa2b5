"""Which providers a model is opened with. No test has a GPU, so onnxruntime's answers about one are injected."""

from types import SimpleNamespace

import onnxruntime
import pytest

from reelgate.domain.errors import Unavailable
from reelgate.inference.onnx import open_session

CPU, CUDA = "CPUExecutionProvider", "CUDAExecutionProvider"


@pytest.fixture
def started(monkeypatch):
    """The providers that a session says it has."""
    providers = [CUDA, CPU]
    monkeypatch.setenv("REELGATE_ONNX_PROVIDERS", CUDA)
    monkeypatch.setattr(onnxruntime, "get_available_providers", lambda: [CUDA, CPU])
    monkeypatch.setattr(
        onnxruntime, "InferenceSession", lambda *_, **asked: SimpleNamespace(get_providers=lambda: providers, **asked)
    )
    return providers


def test_a_provider_that_is_listed_and_does_not_start_is_an_error(started):
    started.remove(CUDA)
    with pytest.raises(Unavailable, match=f"{CUDA}.*did not start"):
        open_session(b"")


def test_cuda_does_not_time_every_algorithm_and_8_bit_models_stay_on_the_cpu(started):
    assert open_session(b"").providers == [(CUDA, {"cudnn_conv_algo_search": "HEURISTIC"})]
    assert open_session(b"", int8=True).providers == [(CPU, {})]
