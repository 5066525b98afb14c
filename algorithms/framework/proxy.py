"""The proxy that is set under Settings ▸ Options ▸ Network."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtNetwork import QNetworkProxy

from ...core.language import tr
from ...core.progress import Progress
from ..installer.pip import proxy_variables

if TYPE_CHECKING:
    from ...core.io.remote.client import Proxy


def qgis_proxy(progress: Progress) -> Proxy | None:
    """None if QGIS has none of its own, and so the system's applies."""
    from ...core.io.remote.client import Proxy

    manager = QgsNetworkAccessManager.instance()
    if manager.fallbackProxy().type() == QNetworkProxy.ProxyType.Socks5Proxy:
        progress.assume(tr("QGIS's proxy is of the type SOCKS, which Rooftree cannot use."), warn=True)
    address = proxy_variables(manager.fallbackProxy()).get("https_proxy")
    exceptions = filter(None, map(str.strip, (*manager.noProxyList(), *manager.excludeList())))
    return Proxy(address, tuple(exceptions)) if address else None
