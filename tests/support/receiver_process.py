"""A platform's webhook endpoint, as a process of its own. It writes each request down before it answers.

It also serves the files of its folder, as a platform's media host.
"""

import json
import os
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from standardwebhooks.webhooks import Webhook, WebhookVerificationError


class Handler(SimpleHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def do_POST(self):
        length = int(self.headers["content-length"])
        if len(body := self.rfile.read(length)) < length:
            return
        try:
            Webhook(Path("secret").read_text()).verify(body, dict(self.headers))
            verified = True
        except WebhookVerificationError:
            verified = False
        line = json.dumps({"id": self.headers["webhook-id"], "verified": verified, "event": json.loads(body)})
        with Path("received.jsonl").open("ab", buffering=0) as file:
            file.write(f"\n{line}".encode())
        self.send_response(204 if verified else 401)
        self.send_header("content-length", "0")
        self.end_headers()

    def log_message(self, *_):
        pass


class Server(ThreadingHTTPServer):
    request_queue_size = 128


if __name__ == "__main__":
    server = Server(("127.0.0.1", int(os.environ["REELGATE_PORT"])), Handler)
    print("listening", flush=True)
    server.serve_forever()
