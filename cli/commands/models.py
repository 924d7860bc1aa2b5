"""`reelgate models`."""

import os
import sys
from pathlib import Path
from typing import Annotated

import typer

app = typer.Typer(help="The detectors' models.", no_args_is_help=True)

_DOWNLOADS = """\
The default models are downloaded once, about 3.9 GB in all: SigLIP 2 for pictures (1.5 GB), LaBSE and E5 for text
(2 GB) and Whisper for speech (0.3 GB) from huggingface.co, and Tesseract's languages from conda.anaconda.org."""


@app.command()
def fetch() -> None:
    """Download and load every model once, so that later runs need no network."""
    if not sys.stderr.isatty():
        # Otherwise the hub's client shows progress only on a terminal. It reads these when it is imported.
        os.environ.update(TQDM_POSITION="-1", TQDM_MININTERVAL="10")
    from reelgate.scanning.scanner import Scanner

    typer.echo(_DOWNLOADS, err=True)
    Scanner().warm(lambda step: typer.echo(f"    loading {step}", err=True))
    typer.echo("The models are ready.", err=True)


@app.command()
def export(file: Annotated[Path, typer.Argument(help="The ONNX file to write.")] = Path("prefilter.onnx")) -> None:
    """Write the nudity model, with its preprocessing inside, for the pre-filter in a browser or on a phone."""
    from reelgate.detectors.nudity.model import NudityModel
    from reelgate.domain.errors import Invalid
    from reelgate.inference.convert.prefilter import prefilter_model

    nudity = NudityModel()
    try:
        size = file.write_bytes(prefilter_model(nudity.file, nudity.side).SerializeToString())
    except OSError as error:
        raise Invalid(f"{error.filename}: {error.strerror}.") from None
    typer.echo(f"Wrote {file} ({size / 1e6:.1f} MB) from {nudity.version}.", err=True)
    typer.echo("The model keeps its licence. NudeNet's is AGPL-3.0: see docs/prefilter.md.", err=True)
