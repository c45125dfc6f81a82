"""The proxy that QGIS would use for each service."""

from __future__ import annotations

from typing import TYPE_CHECKING
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkProxy, QNetworkProxyQuery

if TYPE_CHECKING:
    from ....core.io.download.settings import Mirrors


def qgis_proxies(mirrors: Mirrors) -> dict[str, str]:
    """As `WebClient` takes them. QGIS applies its exclusions, its logins and the system's proxy."""
    from ....core.io.download.offers import SERVICES

    kinds, found = QNetworkProxy.ProxyType, {}
    factory = QgsNetworkAccessManager.instance().proxyFactory()
    for service in SERVICES:
        proxy = factory.queryProxy(QNetworkProxyQuery(QUrl(service.base(mirrors))))[0]
        if proxy.type() == kinds.NoProxy:
            found[service.setting] = ""
        elif proxy.hostName():
            scheme = "socks5h" if proxy.type() == kinds.Socks5Proxy else "http"
            user, secret = (quote(text, safe="") for text in (proxy.user(), proxy.password()))
            login = f"{user}:{secret}@" if user else ""
            found[service.setting] = f"{scheme}://{login}{proxy.hostName()}:{proxy.port()}"
    return found
