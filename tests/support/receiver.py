"""A platform's webhook endpoint, in a thread of the test."""

import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from standardwebhooks.webhooks import Webhook


class Receiver(ThreadingHTTPServer):
    """Answers with `status`, and not before `answering` is set."""

    request_queue_size = 128

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}/events"
        self.status = 204
        self.requests, self.tunnels = [], []
        self.headers = {}
        self.waits_on = lambda _body: True
        self.answering = threading.Event()
        self.answering.set()

    def events(self, secret):
        """Raises unless each request's signature verifies."""
        return [Webhook(secret).verify(body, headers) for _, body, headers in list(self.requests)]

    def __enter__(self):
        threading.Thread(target=self.serve_forever, daemon=True).start()
        return self

    def __exit__(self, *_):
        self.answering.set()
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["content-length"]))
        self.server.requests.append((self.path, body, {name.lower(): value for name, value in self.headers.items()}))
        if self.server.waits_on(body):
            self.server.answering.wait()
        self.send_response(self.server.status)
        self.send_header("location", self.server.url + "/elsewhere")
        for name, value in self.server.headers.items():
            self.send_header(name, value)
        self.send_header("content-length", "0")
        self.end_headers()

    def do_CONNECT(self):
        """As a proxy that notes where it was asked to go, and goes nowhere."""
        self.server.tunnels.append(self.path)
        self.send_error(502)

    def log_message(self, *_):
        pass
