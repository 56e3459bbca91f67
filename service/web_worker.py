"""gunicorn's threaded worker, which refuses malformed HTTP in our form and not as a web page."""

from contextlib import suppress
from typing import Any

from gunicorn import util
from gunicorn.http import errors
from gunicorn.workers.gthread import ThreadWorker

from api.problems import RefusalError, problem
from api.renderers.json_text import json_bytes
from api.responses import PROBLEM_TYPE

LONGEST_REQUEST_LINE = 8190  # the most that gunicorn allows

# None quotes the request, as gunicorn's own pages do: it may hold a key.
_REFUSALS = {
    errors.InvalidRequestLine: RefusalError(
        400,
        "path",
        "The address is malformed, or has a character that is not ASCII. Percent-encode Persian "
        "digits and the like, as curl -G --data-urlencode does, or POST the fields as JSON.",
    ),
    errors.InvalidHTTPVersion: RefusalError(
        400, "path", "The address has a space, or this is not HTTP/1.1. Write a space as %20."
    ),
    errors.LimitRequestLine: RefusalError(
        414,
        "path",
        f"The address is longer than {LONGEST_REQUEST_LINE:,} bytes. POST the fields as JSON.",
    ),
    errors.LimitRequestHeaders: RefusalError(
        431, "request", "The headers are too long or too many. Send fewer or shorter ones."
    ),
}


class WebWorker(ThreadWorker):
    def handle_error(self, req: Any, client: Any, addr: Any, exc: BaseException) -> None:
        refusal = next((r for kind, r in _REFUSALS.items() if isinstance(exc, kind)), None)
        if refusal is None:
            super().handle_error(req, client, addr, exc)
            return
        self.log.warning("Refused a malformed request: %s", exc)
        details = problem(refusal)
        body = json_bytes(details)
        head = (
            f"HTTP/1.1 {refusal.status} {details['title']}\r\nConnection: close\r\n"
            f"Content-Type: {PROBLEM_TYPE}\r\nContent-Length: {len(body)}\r\n\r\n"
        )
        with suppress(OSError):
            util.write_nonblock(client, head.encode() + body)
