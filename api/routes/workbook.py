"""The workbook of live formulas. It holds no secret, so it is served without a key."""

from flask import Response, request

from api import workbook  # it imports the routes too, so its names may not exist yet
from api.blueprint import Blueprint, runtime
from api.renderers.xlsx.file import MEDIA_TYPE

blp = Blueprint("workbook", "", "A workbook whose formulas call this service")

_SECONDS_TO_BUILD = 0.1
_FILE = {
    "description": "OK",
    "content": {MEDIA_TYPE: {"schema": {"type": "string", "format": "binary"}}},
}


@blp.plain("GET", "/workbook.xlsx", {"responses": {"200": _FILE, "503": "Busy"}})
def get_workbook() -> Response:
    """Loads, a design spectrum and R as live formulas, with this service's address filled in."""
    runtime().engine.admit(_SECONDS_TO_BUILD)
    address = request.url_root
    # Behind a proxy that ends TLS, the formulas must not send their key by plain HTTP.
    if request.headers.get("X-Forwarded-Proto", "").casefold().startswith("https"):
        address = address.replace("http://", "https://", 1)
    response = Response(workbook.workbook_bytes(address), mimetype=MEDIA_TYPE)
    response.headers.set("Content-Disposition", "attachment", filename="larzeh.xlsx")
    # The address comes from the request, so no cache may hand this copy to another caller.
    response.cache_control.no_store = True
    return response
