"""The integration guide's commands, run as they are written."""

import json
import os
import re
import subprocess
from pathlib import Path

from tests.e2e.stack.running import REELGATE, clean_environment
from tests.support.client import jpeg
from tests.support.receiver import Receiver

GUIDE = Path(__file__).parents[3] / "docs" / "integration.md"


def blocks(language):
    return "".join(re.findall(rf"^```{language}\n(.*?)^```", GUIDE.read_text(), re.MULTILINE | re.DOTALL))


def documents(text):
    while text := text.lstrip():
        document, end = json.JSONDecoder().raw_decode(text)
        yield document
        text = text[end:]


def test_each_command_prints_what_the_guide_shows(up, tmp_path):
    (tmp_path / "photo.jpg").write_bytes(jpeg())
    (tmp_path / ".reelgate").symlink_to(up.data)
    environment = clean_environment(PATH=f"{REELGATE.parent}{os.pathsep}{os.environ['PATH']}", no_proxy="*")
    with Receiver() as receiver:
        script = blocks("sh").replace("http://127.0.0.1:8000", up.url)
        script = script.replace("http://127.0.0.1:9000/reelgate", receiver.url)
        script += "api $ADMIN /v1/webhooks/$(api $ADMIN /v1/webhooks | jq -r '.items[-1].id') -X DELETE"
        command = ["bash", "-euo", "pipefail", "-c", script]
        run = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=300)
    assert run.returncode == 0, run.stdout + run.stderr
    assert list(documents(run.stdout)) == list(documents(blocks("json")))
    assert (tmp_path / "webhook-secret").read_text().startswith("whsec_")
