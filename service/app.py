"""The Flask application."""

from flask import Flask

from api.context import Runtime
from api.contract import Contract
from compute.records.p695 import Catalog
from service import access, probes, workbench
from service.admission import AdmittingEngine
from service.environment import source_digest
from service.jobs import routes as job_routes
from service.jobs.backend import choose_backend
from service.jobs.work import Workshop
from service.lean_flask import LeanFlask
from service.logs import JsonFormatter
from service.observed import observed
from service.settings import Settings


def create_app(settings: Settings) -> Flask:
    """Build the app. `/readyz` fails until `probes.warm_up` has run on it."""
    app = LeanFlask("larzeh")
    app.url_map.merge_slashes = False  # its redirect would repeat a key that is in the query
    runtime = Runtime(settings.limits, Catalog(settings.data_dir), AdmittingEngine(app, settings))
    contract = app.extensions["contract"] = Contract(app, runtime)
    contract.register_blueprint(job_routes.blp)
    contract.register_blueprint(probes.blp)
    app.register_blueprint(workbench.blp)

    workshop = Workshop(contract.calculations, runtime, source_digest("api", "compute"))
    app.extensions["jobs"] = choose_backend(settings, workshop)
    app.extensions["submit_job"] = job_routes.submit
    app.config["KEEP_JOBS_SECONDS"] = settings.keep_jobs_seconds

    app.wsgi_app = observed(app.wsgi_app, JsonFormatter(settings.api_keys))  # type: ignore[method-assign,assignment]
    access.allow_origins(app, settings.cors_origins)
    access.require_keys(app, settings.api_keys)
    return app
