"""gunicorn, set up for this service."""

import logging
import sys
import time
from typing import Any

from gunicorn.app.base import BaseApplication
from gunicorn.arbiter import Arbiter
from prometheus_client import multiprocess

from service.access import is_loopback
from service.app import create_app
from service.jobs.backend import Backend
from service.jobs.embedded import EmbeddedWorkers
from service.logs import logging_config
from service.memory import settle_memory
from service.probes import warm_up
from service.settings import Settings
from service.web_worker import LONGEST_REQUEST_LINE, WebWorker

_log = logging.getLogger("larzeh")

# A light request waits this long for a heavy one's Python code each time it needs the GIL.
_SWITCH_SECONDS = 0.0005


class Server(BaseApplication):
    """Loads and warms the app once, then forks workers that share its compiled code."""

    def __init__(self, settings: Settings, scratch: str) -> None:
        self._settings, self._scratch = settings, scratch
        self._app = create_app(settings)
        super().__init__()

    def load_config(self) -> None:
        settings = self._settings
        host = f"[{settings.host}]" if ":" in settings.host else settings.host
        options = {
            "bind": f"{host}:{settings.port}",
            "workers": settings.workers,
            "worker_class": WebWorker,
            "threads": settings.threads,
            "preload_app": True,
            "worker_tmp_dir": self._scratch,
            "keepalive": 75,  # longer than a proxy's, so that it is the proxy that hangs up
            "limit_request_line": LONGEST_REQUEST_LINE,
            "control_socket_disable": True,
            "logconfig_dict": logging_config(settings),
            "when_ready": self._warm_up,
            "child_exit": lambda _, worker: multiprocess.mark_process_dead(worker.pid),
        }
        for name, value in options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        return self._app

    def run(self) -> None:
        backend: Backend = self._app.extensions["jobs"]
        count = 0 if backend.queue else self._settings.job_workers
        _Master(self, EmbeddedWorkers(backend.store, backend.workshop, count)).run()

    def _warm_up(self, master: Any) -> None:
        """Runs with the port open and no worker yet, so early requests wait and are not refused."""
        if not self._settings.api_keys and not is_loopback(self._settings.host):
            _log.warning(
                "Listening beyond loopback with no API keys, so anyone who can reach this port "
                "can use it. Set LARZEH_API_KEYS."
            )
        _log.info("Loading the kernels. The first start on a machine compiles them.")
        started = time.perf_counter()
        warm_up(self._app)
        settle_memory()
        sys.setswitchinterval(_SWITCH_SECONDS)
        _log.info(
            "Ready after %.1f s. See %s/docs", time.perf_counter() - started, *master.LISTENERS
        )


class _Master(Arbiter):
    """gunicorn's master, which also looks after this machine's job workers."""

    def __init__(self, server: Server, job_workers: EmbeddedWorkers) -> None:
        self._job_workers = job_workers
        super().__init__(server)

    def manage_workers(self) -> None:
        super().manage_workers()
        self._job_workers.keep_up(after_fork=self._close_port)

    def stop(self, graceful: bool = True) -> None:
        self._job_workers.ask_to_stop(graceful=graceful)
        super().stop(graceful)
        self._job_workers.stop()

    def _close_port(self) -> None:
        for listener in self.LISTENERS:
            listener.close()
