"""Telling the address of something on the web from the path of a file."""

from __future__ import annotations

import re
from urllib.parse import unquote

_WEB = re.compile(r"(https?://)(?:[^/?#]*@)?([^?#]*)", re.IGNORECASE)


def is_web_address(text: object) -> bool:
    return isinstance(text, str) and bool(_WEB.match(text))


def shown(address: str) -> str:
    """The address without its login and its query, which may be secrets."""
    return "".join(match.groups()) if (match := _WEB.match(address)) else address


def name_in(address: str) -> str:
    """The last part of the address, made safe as the name of a file."""
    return (
        re.sub(r"[^\w.-]", "_", unquote(shown(address).rstrip("/").rpartition("/")[2]))[-100:].lstrip(".") or "survey"
    )
