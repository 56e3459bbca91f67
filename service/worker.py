"""`larzeh worker`: a process that runs jobs and answers no requests."""

import logging.config
import signal
import time

from service import metrics
from service.app import create_app
from service.jobs.backend import Backend
from service.jobs.embedded import EmbeddedWorkers
from service.jobs.runner import Runner
from service.logs import logging_config
from service.memory import settle_memory
from service.probes import warm_up
from service.settings import Settings


def run_worker(settings: Settings) -> int:
    """Work until SIGTERM, and return the exit status."""
    logging.config.dictConfig(logging_config(settings))
    app = create_app(settings)
    warm_up(app)
    settle_memory()
    if settings.metrics_port:
        metrics.serve_alone(settings.host, settings.metrics_port)
    backend: Backend = app.extensions["jobs"]
    count = max(1, settings.job_workers)
    if backend.queue:
        from service.jobs.celery_worker import run_celery_worker

        return run_celery_worker(backend.queue, Runner(backend.store, backend.workshop), count)

    workers = EmbeddedWorkers(backend.store, backend.workshop, count)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        while True:
            workers.keep_up()
            time.sleep(1)
    except KeyboardInterrupt:
        workers.stop()
    return 0
