import json
import subprocess
import sys

SCRIPT = """
import logging, structlog
from reelgate.system.logs import configure_logging

configure_logging()
configure_logging()
structlog.contextvars.bind_contextvars(item_id="i1")
logging.getLogger("httpx2").info("GET /media?signature=abc")
logging.getLogger("library").warning("from %s", "stdlib")
try:
    caption = "private" + " words"
    int(caption[0])
except ValueError:
    structlog.get_logger().exception("scan_failed", asset="media")
"""


def test_off_a_terminal_every_log_is_one_json_line_with_its_context_and_no_locals():
    run = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, text=True, check=True)
    foreign, ours = map(json.loads, run.stderr.splitlines())

    assert run.stdout == ""
    assert (foreign["event"], foreign["level"], foreign["item_id"]) == ("from stdlib", "warning", "i1")
    assert (ours["event"], ours["asset"], ours["item_id"]) == ("scan_failed", "media", "i1")
    assert "ValueError" in ours["exception"]
    assert "private words" not in run.stderr
