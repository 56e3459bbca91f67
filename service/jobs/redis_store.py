"""Jobs in Redis, for any number of machines."""

import logging
import threading
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

import redis
from redis.backoff import NoBackoff
from redis.retry import Retry

from service.jobs.job import Job
from service.jobs.store import (
    REQUEST,
    Answer,
    Change,
    RoomCheck,
    Store,
    StoreUnavailableError,
    readable,
)

_log = logging.getLogger("larzeh.jobs")

TIMEOUTS = {"socket_connect_timeout": 1, "socket_timeout": 3}
_ACTIVE = "larzeh:active"
# Shares of `maxmemory`. A Redis that is quite full refuses even the writes that would empty it,
# and Celery's workers exit. So new jobs stop first, and then results.
_SHARE_FOR_JOBS = 0.75
_SHARE_FOR_RESULTS = 0.95
_INCOMING_SECONDS = 600
_PIECE_BYTES = 1 << 20


def _document(job_id: str) -> str:
    return f"larzeh:job:{job_id}"


def _blobs(job_id: str) -> str:
    return f"larzeh:blobs:{job_id}"


def _active_of(owner: str) -> str:
    return f"{_ACTIVE}:{owner}"


class RedisStore(Store):
    def __init__(self, url: str) -> None:
        # One retry replaces a connection that Redis closed when it restarted.
        retry = Retry(NoBackoff(), 1, supported_errors=(redis.ConnectionError,))
        self._redis = redis.Redis.from_url(url, retry=retry, **TIMEOUTS)
        self._failed = False
        self._probe = threading.RLock()

    def now(self) -> float:
        with self.connected() as client:
            return _seconds(client.time())

    def add(self, job: Job, request: bytes, check_room: RoomCheck) -> Job:
        if existing := self.get(job.id):
            return existing
        # The request is sent ahead, since the transaction starts over whenever another job comes
        # or goes, and a large one would never be through in time.
        incoming = f"larzeh:incoming:{uuid.uuid4().hex}"

        def attempt(pipe: Any) -> Job:
            if stored := pipe.get(_document(job.id)):
                return Job.from_json(stored)
            check_room(pipe.zcard(_ACTIVE), pipe.scard(_active_of(job.owner)))
            pipe.multi()
            pipe.set(_document(job.id), job.to_json())
            pipe.rename(incoming, _blobs(job.id))
            pipe.persist(_blobs(job.id))
            pipe.zadd(_ACTIVE, {job.id: job.created})
            pipe.sadd(_active_of(job.owner), job.id)
            return job

        with self.connected() as client:
            _check_memory(client, len(request), _SHARE_FOR_JOBS)
            ahead = client.pipeline().hset(incoming, REQUEST, request)
            ahead.expire(incoming, _INCOMING_SECONDS).execute()
            try:
                added: Job = client.transaction(
                    attempt, _document(job.id), _ACTIVE, value_from_callable=True
                )
            finally:
                client.unlink(incoming)
        return added

    def get(self, job_id: str) -> Job | None:
        with self.connected() as client:
            stored = client.get(_document(job_id))
        return Job.from_json(stored) if stored else None

    def update(
        self, job_id: str, change: Change[Answer], blob: tuple[str, bytes] | None = None
    ) -> Answer | None:
        def attempt(pipe: Any) -> Answer | None:
            stored = pipe.get(_document(job_id))
            if not stored or not (job := Job.from_json(stored)).active:
                return None
            answer = change(job, _seconds(pipe.time()))
            if (changed := job.to_json()) == stored:
                return answer
            if answer and blob:
                _check_memory(pipe, len(blob[1]), _SHARE_FOR_RESULTS)
            pipe.multi()
            pipe.set(_document(job_id), changed)
            if not job.active:
                pipe.unlink(_blobs(job_id))
                pipe.zrem(_ACTIVE, job_id)
                pipe.srem(_active_of(job.owner), job_id)
            if answer and blob:
                pipe.hset(_blobs(job_id), *blob)
            if job.expires is not None:
                pipe.pexpireat(_document(job_id), round(1000 * job.expires))
                pipe.pexpireat(_blobs(job_id), round(1000 * job.expires))
            return answer

        with self.connected() as client:
            answer: Answer | None = client.transaction(
                attempt, _document(job_id), value_from_callable=True
            )
        return answer

    def blob(self, job_id: str, name: str) -> bytes | None:
        with self.connected() as client:
            content: bytes | None = client.hget(_blobs(job_id), name)
        return content

    def copy_blob(self, job_id: str, name: str, file: IO[bytes]) -> None:
        """From the socket, since redis-py holds a reply three times and no command reads a part."""
        with self.connected() as client:
            link = client.connection_pool.get_connection()
            try:
                link.send_command("HGET", _blobs(job_id), name)
                with link._sock.makefile("rb") as reply:
                    _copy_string(reply, file)
            finally:
                link.disconnect()
                client.connection_pool.release(link)

    def blob_bytes(self, job_id: str, name: str) -> int:
        with self.connected() as client:
            return int(client.hstrlen(_blobs(job_id), name))

    def active(self) -> Iterator[Job]:
        with self.connected() as client:
            keys = [_document(job_id.decode()) for job_id in client.zrange(_ACTIVE, 0, -1)]
            return readable(client.mget(keys) if keys else [])

    @contextmanager
    def connected(self) -> Iterator[Any]:
        """After a failure one thread at a time tries, so a silent Redis cannot hold them all."""
        probing = self._failed
        if probing and not self._probe.acquire(blocking=False):
            raise StoreUnavailableError
        try:
            yield self._redis
            self._failed = False
        except redis.RedisError as error:
            if not self._failed:
                _log.warning("Redis cannot be used: %s", str(error)[-200:])
            self._failed = True
            raise StoreUnavailableError from None
        finally:
            if probing:
                self._probe.release()


def _copy_string(reply: IO[bytes], file: IO[bytes]) -> None:
    """A bulk string of RESP is a line with $ and its length, and then its bytes."""
    head = reply.readline()
    left = int(head[1:]) if head.startswith(b"$") else 0
    while left > 0:
        if not (piece := reply.read(min(left, _PIECE_BYTES))):
            raise redis.ConnectionError("The connection closed within a reply.")
        left -= file.write(piece)


def _check_memory(client: Any, more_bytes: int, share: float) -> None:
    memory = client.info("memory")
    used = memory["used_memory"] - memory.get("mem_not_counted_for_evict", 0)
    if (most := memory.get("maxmemory")) and used + more_bytes > share * most:
        _log.warning("Redis holds %d of %d bytes, so %d more are refused.", used, most, more_bytes)
        raise StoreUnavailableError


def _seconds(time: tuple[int, int]) -> float:
    return time[0] + time[1] / 1e6
