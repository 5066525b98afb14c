"""A web server on loopback that serves a folder, and can be made to misbehave."""

import re
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlsplit


class Server(ThreadingHTTPServer):
    """`fault` is asked about each request, by its number, and may give a status, "short", "whole" or an address."""

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.folder, self.requests, self.sent, self.fault = folder, [], 0, lambda number: None
        self.address = f"http://127.0.0.1:{self.server_port}"

    def handle_error(self, request, client_address):
        """A client that cancels hangs up."""


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server = self.server
        server.requests.append(self.path)
        fault, path = server.fault(len(server.requests)), server.folder / unquote(urlsplit(self.path).path)[1:]
        if isinstance(fault, int) or not path.is_file():
            return self.send_error(fault or 404)
        if fault and ":" in fault:
            return self._answer(302, {"Location": fault}, b"")
        content, headers = path.read_bytes(), {"ETag": f'"{path.stat().st_mtime_ns}"'}
        wanted = re.fullmatch(r"bytes=(\d+)-(\d+)", self.headers.get("Range", ""))
        if not wanted or fault == "whole":
            return self._answer(200, headers, content, fault == "short")
        first, last = int(wanted[1]), min(int(wanted[2]), len(content) - 1)
        if first > last:
            return self.send_error(416)
        headers["Content-Range"] = f"bytes {first}-{last}/{len(content)}"
        return self._answer(206, headers, content[first : last + 1], fault == "short")

    def _answer(self, status, headers, content, is_short=False):
        self.send_response(status)
        for name, value in {**headers, "Content-Length": len(content)}.items():
            self.send_header(name, value)
        self.end_headers()
        self.server.sent += len(content)
        self.wfile.write(content[: len(content) // 2] if is_short else content)

    def log_message(self, *_):
        pass


@contextmanager
def serving(folder):
    with Server(folder) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
