"""Flask, less the work that it repeats on each request for features that no route uses."""

from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

from flask import Flask, Request
from flask.sessions import NullSession, SessionInterface
from werkzeug.routing import MapAdapter

# All that routing reads, but for the query, which only a redirect would repeat.
_ADDRESS = (
    *("REQUEST_METHOD", "wsgi.url_scheme", "HTTP_HOST", "SERVER_NAME", "SERVER_PORT"),
    *("SCRIPT_NAME", "PATH_INFO"),
)


class _NoSessions(SessionInterface):
    _none = NullSession()

    def open_session(self, app: Flask, request: Request) -> NullSession:
        return self._none


class LeanFlask(Flask):
    session_interface = _NoSessions()

    def __init__(self, name: str) -> None:
        super().__init__(name, static_folder=None)
        self._adapter_at = lru_cache(maxsize=256)(self._bind)

    def ensure_sync(self, func: Callable[..., Any]) -> Callable[..., Any]:
        """No view is a coroutine."""
        return func

    def create_url_adapter(self, request: Request | None) -> MapAdapter | None:
        """An address that was routed lately is not parsed and matched again."""
        if request is None:
            return None
        return self._adapter_at(*map(request.environ.get, _ADDRESS))

    def _bind(self, *address: str | None) -> MapAdapter:
        given = zip(_ADDRESS, address, strict=True)
        environ = {name: value for name, value in given if value is not None}
        adapter = self.url_map.bind_to_environ(environ, subdomain="")
        adapter.match = cache(adapter.match)  # type: ignore[method-assign]
        return adapter
