"""What a folder of a service holds. A listed name is only ever compared with those we expect."""

from __future__ import annotations

import io
import re
from email.utils import mktime_tz, parsedate_tz
from typing import NamedTuple
from urllib.parse import urlencode

from ...support.errors import ServiceError
from ...support.text import tr
from ..shared.safe_xml import elements
from .client import NotThere, Service, WebClient

_TITLE = re.compile(r"Index of|Directory listing", re.IGNORECASE)
_LINK = re.compile(r'<a href="(?:\./)?([^"/?]+)"[^>]*>.*?</a>([^\n]*)', re.IGNORECASE)
_DATE = re.compile(r"\d\d-[A-Za-z]{3}-\d{4} \d\d:\d\d(?::\d\d)?")
_SIZE = re.compile(r":\d\d\s+(\d+(?:\.\d+)?)([KMG]?)(?:\s|$)")
_MOST_PAGES = 100


class Listed(NamedTuple):
    """`size` in bytes and `changed` in seconds since 1970 are None if the listing lacks them."""

    size: int | None = None
    exact: bool = False
    changed: int | None = None


Listing = dict[str, Listed]


def index_page(client: WebClient, service: Service, folder: str) -> Listing:
    """The HTML page that nginx or Apache makes of a folder. One that is not there is empty."""
    try:
        return client.page(service, folder, _links)
    except NotThere:
        return {}


def _links(content: bytes) -> Listing:
    text = content.decode("latin-1")
    if not (_TITLE.search(text) and "</html>" in text[-1000:].lower()):
        raise ValueError
    return {name: _listed(re.sub(r"<[^>]*>|&nbsp;", " ", t)) for name, t in _LINK.findall(text)}


def _listed(columns: str) -> Listed:
    date, size = _DATE.search(columns), _SIZE.search(columns)
    parts = parsedate_tz(f"{date[0].replace('-', ' ')} GMT") if date else None
    changed = mktime_tz(parts) if parts else None
    if not size:
        return Listed(changed=changed)
    return Listed(
        round(float(size[1]) * 1024 ** " KMG".index(size[2] or " ")), not size[2], changed
    )


def bucket_keys(client: WebClient, service: Service, folder: str) -> Listing:
    """S3's ListObjectsV2, page by page."""
    found: Listing = {}
    query = {"prefix": folder, "list-type": "2"}
    for _ in range(_MOST_PAGES):
        sizes, token = client.page(service, f"?{urlencode(query, safe='/')}", _keys)
        found.update({key.removeprefix(folder): Listed(size, True) for key, size in sizes.items()})
        if not token:
            return found
        query["continuation-token"] = token
    raise ServiceError(tr("The listing of {folder} does not end.").format(folder=folder))


def _keys(content: bytes) -> tuple[dict[str, int], str]:
    [page] = elements(io.BytesIO(content), ["ListBucketResult"])
    sizes = {one.text_of("Key"): int(one.text_of("Size")) for one in page.all("Contents")}
    return sizes, page.text_of("NextContinuationToken")
