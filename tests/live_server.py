"""The real service, its workers and Redis as child processes, on free loopback ports."""

import json
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

ROOT = Path(__file__).parent.parent


class Running:
    """A command in a process group of its own, so that a test can kill all of it."""

    url = ""

    def __init__(self, command, log_path, environment=None, cwd=ROOT):
        self.log_path = log_path
        with log_path.open("w") as log:
            self.process = subprocess.Popen(
                command, cwd=cwd, env=environment, stdout=log, stderr=log, start_new_session=True
            )

    def log(self):
        return [json.loads(line) for line in self.log_path.read_text().split("\n")[:-1]]

    def wait_for(self, pattern, count=1, seconds=240):
        """The matches of `pattern` in the log, once there are `count` of them."""
        deadline = time.monotonic() + seconds
        while len(found := re.findall(pattern, self.log_path.read_text())) < count:
            assert self.process.poll() is None, self.log_path.read_text()
            assert time.monotonic() < deadline, self.log_path.read_text()
            time.sleep(0.02)
        return found

    def kill(self):
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()

    def stop(self):
        try:
            self.process.terminate()
            self.process.wait(60)
        finally:
            self.kill()


def environment_with(**settings):
    """This process's environment, with no setting of Larzeh but these."""
    outer = {k: v for k, v in os.environ.items() if not k.startswith("LARZEH_")}
    return outer | {f"LARZEH_{name.upper()}": str(value) for name, value in settings.items()}


def larzeh(command, log_path, data_dir, **settings):
    environment = environment_with(data_dir=data_dir, **settings)
    return Running([sys.executable, "-m", "service", command], log_path, environment)


def await_server(server, workers):
    server.wait_for("Booting worker", workers)
    (server.url,) = server.wait_for(r"Listening at: (http://[\d.:]+)")
    return server


@contextmanager
def live_server(log_path, data_dir, workers, port=0, **settings):
    server = larzeh("serve", log_path, data_dir, workers=workers, port=port, **settings)
    try:
        yield await_server(server, workers)
    finally:
        server.stop()


def own_data_dir(folder, warm_data_dir):
    """A data folder with a job store of its own, and the caches of another."""
    folder.mkdir(exist_ok=True)
    for cache in warm_data_dir.iterdir():
        if cache.is_dir():
            (folder / cache.name).symlink_to(cache)
    return folder


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def has_redis():
    return shutil.which("redis-server") is not None


def start_redis(folder, port):
    """Set up as the manual asks: a password, and every write on disk before it is confirmed."""
    options = f"--port {port} --bind 127.0.0.1 --appendonly yes --appendfsync always"
    command = ["redis-server", *options.split(), "--requirepass", "in-tests", "--dir", str(folder)]
    redis = Running(command, folder / "redis.log")
    redis.wait_for("Ready to accept connections")
    redis.url = f"redis://:in-tests@127.0.0.1:{port}/0"
    return redis
