"""Today's whole public interface."""

from pathlib import Path

import orjson

from service.calc import Calculations
from service.cli import main
from service.settings import Settings
from tests.contract.baseline import process, python
from tests.contract.baseline.routes import mark_examples, route_terms

ROOT = Path(__file__).parents[3]


def todays_interface(app, released):
    client = app.test_client()
    spec = orjson.loads(client.get("/openapi.json").data)
    routes = route_terms(spec)
    mark_examples(routes, spec, client)
    calculations = process.command_terms(Calculations(Settings()), "larzeh calc")
    pages = [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]
    # A name stays released when the docs stop naming it.
    names = {place for place, _, _ in released if place.startswith("compute.")}
    names |= python.documented_names("\n".join(page.read_text("utf-8") for page in pages))
    sources = [path for package in ("api", "compute") for path in (ROOT / package).rglob("*.py")]
    codes = [name.removeprefix("gives ") for place, name, _ in released if place == "warnings"]
    return {
        **routes,
        **process.page_terms(app, spec),
        **process.without_fields(calculations, routes),
        **process.command_terms(main),
        **process.setting_terms(Settings),
        **process.metric_terms(client.get("/metrics").text),
        **python.python_terms(names),
        **python.warning_terms([path.read_text("utf-8") for path in sources], codes),
    }
