"""A platform's file server, in a thread of the test."""

import threading
from dataclasses import dataclass, field
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


@dataclass
class Reply:
    body: bytes = b""
    status: int = 200
    headers: dict[str, str] = field(default_factory=dict)


class Origin(ThreadingHTTPServer):
    """Gives each path's replies in turn and then repeats the last, but not before `answering` is set."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.host = f"127.0.0.1:{self.server_port}"
        self.replies: dict[str, list[Reply]] = {}
        self.requests: list[str] = []
        self.answering = threading.Event()
        self.answering.set()

    def serve(self, *replies: bytes | Reply, path: str | None = None) -> str:
        path = path or f"/file-{len(self.replies)}"
        self.replies[path] = [reply if isinstance(reply, Reply) else Reply(reply) for reply in replies]
        return f"http://{self.host}{path}"

    def handle_error(self, *_):
        """A client that has read enough closes its connection."""

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.answering.set()
        self.shutdown()
        self.server_close()


def redirect(to: str) -> Reply:
    return Reply(status=302, headers={"location": to})


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        replies = self.server.replies.get(self.path.partition("?")[0], [Reply(status=404)])
        reply = replies.pop(0) if len(replies) > 1 else replies[0]
        self.server.answering.wait()
        self.send_response(reply.status)
        for name, value in ({"content-length": str(len(reply.body))} | reply.headers).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(reply.body)

    def log_message(self, *_):
        pass
