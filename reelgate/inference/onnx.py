"""Fetching models and opening them in onnxruntime."""

import logging
from importlib.metadata import distribution
from pathlib import Path
from typing import Annotated, Any, Literal

from platformdirs import user_cache_path
from pydantic import BeforeValidator, Field
from pydantic_settings import NoDecode

from reelgate.domain.errors import Unavailable
from reelgate.system.settings import EnvSettings

CommaList = Annotated[
    list[str],
    NoDecode,
    BeforeValidator(lambda value: [part.strip() for part in value.split(",")] if isinstance(value, str) else value),
]
_CPU = "CPUExecutionProvider"
REVISIONS = {
    "google/siglip2-base-patch16-224": "75de2d55ec2d0b4efc50b3e9ad70dba96a7b2fa2",
    "intfloat/e5-small-v2": "ffb93f3bd4047442299a41ebb6fa998a38507c52",
    "openai/whisper-base": "e37978b90ca9030d5170a5c07aadb050351a65bb",
    "sentence-transformers/LaBSE": "836121a0533e5664b21c7aacc5d22951f2b8b25b",
}
"""The commits of the default models, so that every installation gets the weights that were measured."""


class RuntimeSettings(EnvSettings):
    model_dir: Path = Field(
        default_factory=lambda: user_cache_path("reelgate"), description="Where converted models are kept"
    )
    onnx_providers: CommaList = Field(default=[_CPU], description="onnxruntime's providers, in order of preference")
    # onnxruntime's own default, EXHAUSTIVE, times every algorithm for each new shape, and nearly every input has one.
    onnx_cudnn_search: Literal["HEURISTIC", "DEFAULT", "EXHAUSTIVE"] = Field(
        default="HEURISTIC", description="How CUDA's provider chooses its algorithms for convolutions"
    )
    onnx_threads: int = Field(default=1, ge=1, description="Threads for each ONNX model")


def model_file(model: str, filename: str) -> Path:
    """A file of a model given by folder or by hub name. A file fetched before needs no network."""
    if Path(model).is_dir():
        path = Path(model) / filename
        if not path.is_file():
            raise Unavailable(f"The model folder {model} has no {filename}.")
        return path

    from huggingface_hub import hf_hub_download, try_to_load_from_cache

    # It logs two lines for each retry, and the error below gives the cause once.
    logging.getLogger("huggingface_hub.utils._http").setLevel(logging.ERROR)
    revision = REVISIONS.get(model)
    try:
        cached = try_to_load_from_cache(model, filename, revision=revision)
        return Path(cached if isinstance(cached, str) else hf_hub_download(model, filename, revision=revision))
    except Exception as error:
        raise Unavailable(f"Could not fetch {filename} of the model {model}: {error}") from error


def open_session(model: Path | bytes, *, int8: bool = False) -> Any:
    """Threads do not spin between runs, because several models share the cores.

    An `int8` model stays on the CPU. CUDA has no kernels for its layers, so each would copy its data there and back.
    """
    import onnxruntime

    settings = RuntimeSettings()
    if missing := set(settings.onnx_providers) - set(onnxruntime.get_available_providers()):
        raise Unavailable(f"REELGATE_ONNX_PROVIDERS names {', '.join(sorted(missing))}, which onnxruntime lacks here.")
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = settings.onnx_threads
    options.inter_op_num_threads = 1
    options.log_severity_level = 3
    # Nearly every input has a new shape, and a memory plan kept for each costs time and grows without end.
    options.enable_mem_pattern = False
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    source = model if isinstance(model, bytes) else str(model)
    names = [_CPU] if int8 else settings.onnx_providers
    tuning = {"CUDAExecutionProvider": {"cudnn_conv_algo_search": settings.onnx_cudnn_search}}
    session = onnxruntime.InferenceSession(source, options, providers=[(name, tuning.get(name, {})) for name in names])
    # A provider is listed as available even if its libraries are missing, and the session then runs on the CPU.
    if failed := set(names) - set(session.get_providers()):
        raise Unavailable(
            f"REELGATE_ONNX_PROVIDERS names {', '.join(sorted(failed))}, which did not start. "
            "Check its driver and libraries, such as CUDA and cuDNN."
        )
    return session


def packaged_file(package: str, name: str) -> Path:
    """A model that comes inside a package. The package is not imported: its own loader is slow and unused."""
    return Path(str(distribution(package).locate_file(f"{package}/{name}")))
