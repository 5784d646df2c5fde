"""One try at one address, over HTTP."""

import time
from dataclasses import dataclass
from urllib.parse import urljoin, urlsplit

import requests
from urllib3.exceptions import ConnectTimeoutError

from suikei import __version__
from suikei.errors import InputError, Problem
from suikei.readers.formats import limits

MOST_BYTES = 128 * limits.MEGABYTE

_CONNECT_SECONDS = 5
_SILENT_SECONDS = 30
_MOST_SECONDS = 600
_MOST_REDIRECTS = 5
_FINAL_STATUSES = (401, 407, 410)


class TryError(Exception):
    """A try that failed for a reason that may pass, after at least `wait` seconds."""

    def __init__(self, cause: str, wait: float = 0) -> None:
        super().__init__(cause)
        self.wait = wait


class FinalError(TryError):
    """Another try would end the same way."""


class UnreachableError(TryError):
    """No connection could be made."""


@dataclass(frozen=True)
class Body:
    data: bytes
    disposition: str


class _Session(requests.Session):
    def get_redirect_target(self, resp: requests.Response) -> None:
        """Redirects are followed in `get`, which keeps them to the mirror and leaves their bodies unread."""


def check_mirror(mirror: str) -> str:
    try:
        parts = urlsplit(mirror)
        if (
            parts.scheme in ("http", "https")
            and parts.hostname
            and parts.port != 0
            and not parts.query + parts.fragment
        ):
            return mirror.rstrip("/")
    except ValueError:
        pass
    raise InputError(Problem(f"--mirror cannot be {mirror!r}", "Give an address that starts with http:// or https://"))


def host_of(url: str) -> str:
    return urlsplit(url).netloc.rpartition("@")[2].lower()


def routed(url: str, mirror: str | None) -> str:
    """Where an address is asked for: with a mirror M, https://host/path is M/host/path."""
    return url if mirror is None or host_of(url) == host_of(mirror) else f"{mirror}/{url.partition('://')[2]}"


def _read(response: requests.Response) -> bytes:
    too_large = FinalError(f"it is past the limit of {MOST_BYTES // limits.MEGABYTE:,} MB, and was cut off")
    if (length := response.headers.get("Content-Length", "")).isdecimal() and int(length) > MOST_BYTES:
        raise too_large
    data, deadline = bytearray(), time.monotonic() + _MOST_SECONDS
    for piece in response.iter_content(1 << 14):
        data += piece
        if len(data) > MOST_BYTES:
            raise too_large
        if time.monotonic() > deadline:
            raise FinalError(f"it was still arriving after {_MOST_SECONDS // 60} minutes")
    return bytes(data)


def _refusal(response: requests.Response) -> TryError:
    cause = f"the server answered with status {response.status_code}"
    wait = response.headers.get("Retry-After", "")
    kind = FinalError if response.status_code in _FINAL_STATUSES else TryError
    return kind(cause, float(wait) if wait.isdecimal() else 0)


def _failure(error: Exception, host: str) -> TryError:
    if isinstance(error, requests.exceptions.ProxyError):
        return UnreachableError(f"the proxy does not connect to {host}. Check HTTPS_PROXY")
    if isinstance(error, requests.exceptions.SSLError):
        remedy = "If your network inspects traffic, name its certificate's file in REQUESTS_CA_BUNDLE"
        return UnreachableError(f"no secure connection to {host} could be made. {remedy}")
    if error.args and isinstance(getattr(error.args[0], "reason", None), ConnectTimeoutError):  # or refused, or no name
        return UnreachableError(f"there is no connection to {host}. Check the network, or name a proxy in HTTPS_PROXY")
    if isinstance(error, ValueError):
        return FinalError("the address of the proxy or of a redirect is not valid")
    return TryError("the answer was cut off, or did not come")


def get(url: str, mirror: str | None) -> Body:
    """The body, whole and in memory. Proxies are taken from the environment and the system's settings."""
    url = routed(url, mirror)
    try:
        with _Session() as session:
            session.headers["User-Agent"] = f"suikei/{__version__}"
            for _ in range(_MOST_REDIRECTS + 1):
                with session.get(url, stream=True, timeout=(_CONNECT_SECONDS, _SILENT_SECONDS)) as response:
                    if response.status_code == requests.codes.ok:
                        return Body(_read(response), response.headers.get("Content-Disposition", ""))
                    if not response.is_redirect:
                        raise _refusal(response)
                    onward = routed(urljoin(url, response.headers["Location"]), mirror)
                if urlsplit(onward).scheme not in ("https", urlsplit(url).scheme):
                    raise FinalError("the server redirects to an address that is not secure")
                url = onward
    except (OSError, ValueError) as error:
        raise _failure(error, host_of(url)) from error
    raise TryError("the server redirects too often")
