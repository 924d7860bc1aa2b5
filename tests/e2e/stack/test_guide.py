"""The examples in the integration guide and in the released docs, run as they are written."""

import json
import os
import re
import subprocess
from pathlib import Path

import pytest

from tests.e2e.stack.running import REELGATE, clean_environment, reelgate
from tests.support.client import jpeg
from tests.support.receiver import Receiver
from tests.upgrades.examples import RELEASED_EXAMPLES, blocks
from tests.upgrades.test_releases import contains

GUIDE = Path(__file__).parents[3] / "docs" / "integration.md"
# What the released examples on legal duties take for granted: a dismissed report, and a child-safety case.
LEGAL_SETUP = """
SENIOR=$(reelgate keys create --role senior --name sol)
ITEM=$(api $APP '/v1/items?wait=30' --json '{"creator_id": "fay", "caption": "Our street"}' | jq -r .id)
REPORT=$(api $APP /v1/items/$ITEM/reports --json '{"reporter_id": "gus", "reason": "pii"}' | jq -r .id)
api $SENIOR /v1/cases/$(api $APP /v1/items/$ITEM | jq -r .case.id)/decision --json '{"action": "approve"}'
api $APP /v1/items/$ITEM/reports --json '{"reporter_id": "hal", "reason": "minor_safety"}'
"""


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


def run_script(up, folder, script):
    (folder / "photo.jpg").write_bytes(jpeg())
    (folder / ".reelgate").symlink_to(up.data)
    environment = clean_environment(PATH=f"{REELGATE.parent}{os.pathsep}{os.environ['PATH']}", no_proxy="*")
    with Receiver() as receiver:
        script = script.replace("http://127.0.0.1:8000", up.url).replace("http://127.0.0.1:9000/reelgate", receiver.url)
        script += "api $ADMIN /v1/webhooks/$(api $ADMIN /v1/webhooks | jq -r '.items[-1].id') -X DELETE"
        command = ["bash", "-euo", "pipefail", "-c", script]
        run = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, timeout=300)
    assert run.returncode == 0, run.stdout + run.stderr
    assert (folder / "webhook-secret").read_text().startswith("whsec_")
    return list(documents(run.stdout))


def test_each_command_prints_what_the_guide_shows(up, tmp_path):
    script, shown = ("".join(blocks(GUIDE.read_text(), language)) for language in ("sh", "json"))
    assert run_script(up, tmp_path, script) == list(documents(shown))


@pytest.mark.parametrize("release", RELEASED_EXAMPLES)
def test_the_calls_in_a_released_manual_still_work(up, tmp_path, release, capsys):
    pages = RELEASED_EXAMPLES[release]
    # The stack is shared with today's guide, whose people and ids are the same.
    guide = re.sub(r"\b(ana|cy|dee|bo|brewery|backend|mo|ada|1042)\b", rf"\1-{release}", pages["integration.md"])
    script, shown = "".join(blocks(guide, "sh")), list(documents("".join(blocks(guide, "json"))))
    # A block that is a whole script takes arguments, and has a test of its own.
    script += LEGAL_SETUP + "".join(code for code in blocks(pages["legal.md"], "sh") if not code.startswith("#!"))
    others = re.findall(r"(?m)^curl (.*)", pages["README.md"] + pages["policy-changes.md"])
    script += "".join(f"KEY=$ADMIN; curl --fail {call}\n" for call in others)
    assert contains(run_script(up, tmp_path, script)[: len(shown)], shown)
    assert (tmp_path / "decided.zip").read_bytes().startswith(b"PK")

    [client] = [code for code in blocks(guide, "python") if "OpenAI" in code]
    exec(client.replace("http://127.0.0.1:8000", up.url), {"app_key": up.key})
    assert capsys.readouterr().out == "False\n"
