"""An injected fault, for processes that have this folder on their PYTHONPATH.

A decoding process that opens a file whose last bytes are `poison:SIGNAL` sends itself that signal.
"""

import os
import signal
import sys

_ENDINGS = {b"poison:SIGSEGV": signal.SIGSEGV, b"poison:SIGSTOP": signal.SIGSTOP}
_LENGTH = len(next(iter(_ENDINGS)))


def _on_event(event, arguments):
    # `os.open` gives no mode, which keeps this hook from answering itself.
    if event == "open" and arguments[1] == "r" and str(arguments[0]).startswith(os.environ["REELGATE_SCRATCH_DIR"]):
        descriptor = os.open(arguments[0], os.O_RDONLY)
        ending = os.pread(descriptor, _LENGTH, max(0, os.fstat(descriptor).st_size - _LENGTH))
        os.close(descriptor)
        if ending in _ENDINGS:
            os.kill(os.getpid(), _ENDINGS[ending])


if "reelgate.scanning.process_child" in sys.orig_argv:
    sys.addaudithook(_on_event)
