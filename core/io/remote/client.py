"""Getting bytes over HTTP from a server that may be slow, busy, or changing under us."""

from __future__ import annotations

import http.client
import re
import ssl
import threading
import urllib.request
import zlib
from dataclasses import dataclass
from typing import NamedTuple
from urllib.error import HTTPError
from urllib.parse import quote, urljoin, urlsplit

from ...errors import Cancelled, InputError
from ...language import tr
from ...progress import Progress
from ..addresses import is_web_address, shown
from ..inputs import check_limit

WAITS = (0.5, 1.0, 2.0, 4.0, 8.0)  # seconds before each further try
_TIMEOUT = 30.0  # seconds of silence
_BUSY = (408, 425, 429, 500, 502, 503, 504)  # statuses that are worth another try
_BLOCK = 2**16  # bytes between looks at the Cancel button
_LOOK = 0.1  # seconds, likewise
_CONTENT_RANGE = re.compile(r"bytes (\d+)-(\d+)/(\d+)")


class Edition(NamedTuple):
    """What stays the same while a file does. `stamp` is its ETag, or else its date."""

    size: int
    stamp: str


class _Passing(Exception):
    """A failure that another try may not meet."""


@dataclass(frozen=True)
class Proxy:
    """An HTTP proxy, and the beginnings of the addresses that do not go through it."""

    address: str
    exceptions: tuple[str, ...] = ()


class Client:
    """Any thread may use it. Without a `proxy`, it takes that of the environment."""

    def __init__(self, progress: Progress, proxy: Proxy | None = None) -> None:
        self._progress, self._proxy = progress, proxy
        self.abandoned = threading.Event()  # set it to end all transfers, as when one of many has failed

    def whole(self, url: str, limit: int) -> bytes:
        """A file of at most `limit` bytes."""
        return self._get(url, None, limit)[0]

    def head(self, url: str, size: int) -> tuple[bytes, Edition]:
        """The first bytes of a file, which may be shorter than that."""
        return self._get(url, range(size), size)

    def part(self, url: str, edition: Edition, start: int, size: int) -> bytes:
        """Some bytes of a file that must still be that `edition`."""
        if not 0 <= start <= start + size <= edition.size:
            raise InputError(tr("{address} is shorter than its own index says, and so is damaged.", address=shown(url)))
        if not size:
            return b""
        content, found = self._get(url, range(start, start + size), size)
        if found != edition:
            raise changed(url)
        return content

    def _get(self, url: str, wanted: range | None, limit: int) -> tuple[bytes, Edition]:
        for wait in (*WAITS, None):
            try:
                return self._try(url, wanted, limit)
            except _Passing as failure:
                if wait is None:
                    text = tr(
                        "{address} cannot be fetched: {cause}. Check the connection and any proxy. "
                        "Running again goes on from what has arrived.",
                        address=shown(url),
                        cause=failure,
                    )
                    raise InputError(text) from failure
                for _ in range(round(wait / _LOOK)):
                    self.abandoned.wait(_LOOK)
                    self._check()
        raise RuntimeError("the last try returns or raises")

    def _try(self, url: str, wanted: range | None, limit: int) -> tuple[bytes, Edition]:
        headers = {"User-Agent": "Rooftree"} | ({"Range": f"bytes={wanted[0]}-{wanted[-1]}"} if wanted else {})
        self._check()
        try:
            request = urllib.request.Request(quote(url, "%/:?=&#+@!$,;~*'()[]"), headers=headers)
            with self._opener(url).open(request, timeout=_TIMEOUT) as response:
                stamp = response.headers.get("ETag") or response.headers.get("Last-Modified") or ""
                size, total = _sizes(url, response, wanted)
                content = self._body(url, response, limit)
                if size is not None and len(content) != size:
                    raise _Passing(tr("the answer was cut short"))
                if response.headers.get("Content-Encoding") == "gzip" and not wanted:
                    content = zlib.decompressobj(zlib.MAX_WBITS | 16).decompress(content, limit)
                return content, Edition(total or len(content), stamp)
        except HTTPError as error:
            with error:
                raise _refusal(url, error) from error
        except (OSError, http.client.HTTPException, zlib.error) as error:
            cause = getattr(error, "reason", error)
            if isinstance(cause, ssl.SSLCertVerificationError):
                raise InputError(tr("{address} cannot be trusted: {cause}", address=shown(url), cause=cause)) from error
            raise _Passing(cause) from error
        except ValueError as error:
            raise InputError(tr("{address} is not a usable address.", address=shown(url))) from error

    def _body(self, url: str, response: http.client.HTTPResponse, limit: int) -> bytes:
        content = bytearray()
        while block := response.read1(_BLOCK):
            content += block
            check_limit(shown(url), tr("size in bytes"), len(content), limit)
            self._check()
        return bytes(content)

    def _opener(self, url: str) -> urllib.request.OpenerDirector:
        """It knows the web alone, so that no redirection can lead to a file."""
        proxies = None
        if proxy := self._proxy:
            proxies = {} if url.startswith(proxy.exceptions) else dict.fromkeys(("http", "https"), proxy.address)
        opener = urllib.request.OpenerDirector()
        handlers = ("HTTPHandler", "HTTPSHandler", "HTTPRedirectHandler", "HTTPDefaultErrorHandler")
        for name in (*handlers, "HTTPErrorProcessor", "UnknownHandler"):
            opener.add_handler(getattr(urllib.request, name)())
        opener.add_handler(urllib.request.ProxyHandler(proxies))
        return opener

    def _check(self) -> None:
        if self.abandoned.is_set() or self._progress.is_cancelled():
            raise Cancelled(tr("The run was cancelled."))


def linked(index: str, href: str) -> str:
    """The address that a remote `index` means by `href`, which must be on the web too.

    A relative one inherits the index's query, which may be the key to the whole folder.
    """
    address, query = urljoin(index, href), urlsplit(index).query
    if not is_web_address(address):
        text = tr(
            "{index} lists {address}, which is not on the web, and is not read.", index=shown(index), address=href
        )
        raise InputError(text)
    is_relative = not (urlsplit(href).netloc or urlsplit(href).query)
    return f"{address}?{query}" if query and is_relative else address


def changed(url: str) -> InputError:
    return InputError(tr("{address} changed on the server while it was being fetched. Run again.", address=shown(url)))


def _sizes(url: str, response: http.client.HTTPResponse, wanted: range | None) -> tuple[int | None, int]:
    """The bytes that the answer must have, if that is known; and those of the whole file, if a part was `wanted`."""
    if not wanted:
        length = response.headers.get("Content-Length", "")
        return int(length) if length.isdecimal() else None, 0
    given = _CONTENT_RANGE.fullmatch(response.headers.get("Content-Range", "")) if response.status == 206 else None
    if given:
        first, last, total = map(int, given.groups())
        if (first, last + 1) == (wanted.start, min(wanted.stop, total)):
            return last + 1 - first, total
    text = tr(
        "The server of {address} does not answer range requests, so no part of it can be read. Download the file.",
        address=shown(url),
    )
    raise InputError(text)


def _refusal(url: str, error: HTTPError) -> Exception:
    status = f"{error.code} {http.client.responses.get(error.code, '')}".strip()
    if error.code in _BUSY:
        return _Passing(tr("the server answers {status}", status=status))
    if error.code == 416:  # the range lies beyond the end
        return InputError(tr("{address} is shorter than its own index says, and so is damaged.", address=shown(url)))
    text = tr(
        "The server answers {status} for {address}. Check the address, and that it needs no login.",
        status=status,
        address=shown(url),
    )
    return InputError(text)
