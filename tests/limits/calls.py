"""A client that can send a body in chunks, and hears a refusal that comes before its end."""

import http.client
from contextlib import closing, suppress

_CHUNK_BYTES = 1 << 20


def call(url, path, body=None, headers=None):
    """The status and the content of the reply."""
    headers = dict(headers or {})
    content = body
    if headers.pop("Transfer-Encoding", None):
        content = (body[at : at + _CHUNK_BYTES] for at in range(0, len(body), _CHUNK_BYTES))
    with closing(http.client.HTTPConnection(url.removeprefix("http://"), timeout=120)) as link:
        with suppress(BrokenPipeError, ConnectionResetError):
            link.request("GET" if body is None else "POST", path, content, headers)
        response = link.getresponse()
        return response.status, response.read()
