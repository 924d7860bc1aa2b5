"""The integration guide's commands, run as they are written."""

import json
import os
import re
import subprocess
from pathlib import Path

from tests.e2e.stack.running import REELGATE, clean_environment, reelgate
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


def test_a_library_is_imported_once(up, tmp_path):
    (tmp_path / "old.jpg").write_bytes(jpeg())
    (tmp_path / "library.csv").write_text("id,creator,file,date\nold-1,eve,old.jpg,2019-03-04\nold-2,eve,gone.jpg,")
    first, second = (reelgate("import", tmp_path / "library.csv", "--data-dir", up.data) for _ in range(2))
    assert (first.returncode, first.stdout.splitlines()[-1]) == (1, "1 imported, 0 already there, 1 failed.")
    assert second.stdout.splitlines()[-1] == "0 imported, 1 already there, 1 failed."
    [item] = up.request("GET", "/v1/items?creator_id=eve").json()["items"]
    assert up.request("GET", f"/v1/items/{item['id']}?wait=60").json()["outcome"] == "publish"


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
