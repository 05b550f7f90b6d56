"""One kept-alive HTTP connection, as gateways treat it: TLS, idle closes and rate limits.

`http.client` follows no redirect and reads no proxy setting, so requests and their headers go to
the given address and nowhere else.
"""

import email.utils
import http.client
import socket
import ssl
import threading
import time
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import urlsplit

from b3_adapters.protocol import framing
from b3_adapters.transports.connection import NO_TLS_FILES, AdapterError, TlsFiles

MAX_WAIT_SECONDS = 120
"""The longest that one request is put off in all, by answers of 429 and 503."""
MAX_WAITS = 20
_CLOSED_WHILE_IDLE = (ConnectionError, ssl.SSLEOFError, ssl.SSLZeroReturnError, ssl.SSLSyscallError)


class NoResponse(Exception):
    """The connection failed, or the time ran out."""


class Response(NamedTuple):
    status: int
    body: bytes
    retry_after: str = ""


class Line:
    def __init__(self, url: str, headers: Mapping[str, str], tls: TlsFiles) -> None:
        try:
            parts = urlsplit(url)
            if not parts.hostname or parts.username:
                raise ValueError("it needs a host, and credentials go in a header")
            if parts.scheme == "https":
                self._http: http.client.HTTPConnection = http.client.HTTPSConnection(
                    parts.hostname, parts.port or 443, context=_context(tls)
                )
            elif tls != NO_TLS_FILES:
                raise ValueError("certificates need https")
            else:
                self._http = http.client.HTTPConnection(parts.hostname, parts.port or 80)
        except (ValueError, http.client.InvalidURL) as error:
            raise AdapterError(f"the adapter's URL is not usable: {error}") from None
        self._target = (parts.path or "/") + (f"?{parts.query}" if parts.query else "")
        json = "application/json"
        self._headers = {"Content-Type": json, "Accept": json, **headers}
        self._patient = True

    def close(self) -> None:
        self._http.close()

    def post(self, body: bytes, seconds: float) -> Response:
        waited = 0.0
        for attempt in range(MAX_WAITS + 1):
            response = self._exchange(body, seconds)
            pause = _pause(response, attempt)
            if pause is None:
                self._patient = True
                return response
            waited += pause
            if not self._patient or waited > MAX_WAIT_SECONDS or attempt == MAX_WAITS:
                break
            time.sleep(pause)
        # A server that stays busy must not cost the whole wait again for every case.
        self._patient = False
        raise NoResponse(
            f"HTTP {response.status}: the server put the request off for longer than the limit "
            f"of {MAX_WAIT_SECONDS} s or {MAX_WAITS} times"
        )

    def _exchange(self, body: bytes, seconds: float) -> Response:
        reused, expired, response = self._http.sock is not None, threading.Event(), None
        try:
            if not reused:
                self._http.timeout = seconds
                self._http.connect()
            # A socket's own time-out restarts with every byte; this bounds the whole exchange.
            self._http.sock.settimeout(None)
            watchdog = threading.Timer(seconds, _cut, [self._http.sock, expired])
            watchdog.start()
            try:
                self._http.request("POST", self._target, body, self._headers)
                with self._http.getresponse() as response:
                    content = response.read(framing.MAX_MESSAGE_BYTES + 1)
                    if expired.is_set() or not response.isclosed() or response.status == 408:
                        self._http.close()
            finally:
                watchdog.cancel()
            if expired.is_set():
                raise TimeoutError
        except (OSError, ValueError, http.client.HTTPException) as error:
            self._http.close()
            if expired.is_set() or isinstance(error, TimeoutError):
                raise NoResponse(f"the adapter gave no answer in {seconds:g} s") from None
            if reused and response is None and isinstance(error, _CLOSED_WHILE_IDLE):
                return self._exchange(body, seconds)
            untrusted = isinstance(error, ssl.SSLCertVerificationError)
            hint = "; give a private authority with --ca-cert" if untrusted else ""
            raise NoResponse(f"the connection failed: {error}{hint}") from None
        if reused and response.status == 408:  # Some servers say so as they close an idle one.
            return self._exchange(body, seconds)
        return Response(response.status, content, response.getheader("Retry-After", "").strip())


def _pause(response: Response, attempt: int) -> float | None:
    """The seconds for which the server asks to be left alone, if it does."""
    if response.status not in (429, 503):
        return None
    if response.retry_after.isascii() and response.retry_after.isdigit():
        return max(float(response.retry_after), 0.05)
    if moment := email.utils.parsedate_tz(response.retry_after):
        with suppress(OverflowError, ValueError):
            return max(email.utils.mktime_tz(moment) - time.time(), 1)
    # A 503 that names no time is a server's failure, and a 429 is not.
    return 2.0**attempt if response.status == 429 else None


def _context(tls: TlsFiles) -> ssl.SSLContext:
    context, reading = ssl.create_default_context(), tls.authority
    try:
        if tls.authority:
            context.load_verify_locations(tls.authority)
        if tls.key and not tls.certificate:
            raise AdapterError("a client key needs its certificate: give --client-cert")
        if tls.certificate:
            reading = " and ".join(filter(None, (tls.certificate, tls.key)))
            # With no password of ours, OpenSSL would ask on the terminal and hang a CI job.
            context.load_cert_chain(tls.certificate, tls.key, password=lambda: tls.password)
    except ssl.SSLError:
        raise AdapterError(
            f"cannot use {reading}: expected PEM, and for a client the certificate with its own "
            "key. The password of an encrypted key goes in B3_CLIENT_KEY_PASSWORD"
        ) from None
    except OSError as error:
        raise AdapterError(f"cannot read {reading}: {error.strerror}") from None
    return context


def _cut(connection: socket.socket, expired: threading.Event) -> None:
    expired.set()
    with suppress(OSError):
        connection.shutdown(socket.SHUT_RDWR)
