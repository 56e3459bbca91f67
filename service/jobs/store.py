"""What a place that keeps jobs must do."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from typing import IO, TypeVar

from api.problems import BusyError
from service.jobs.job import Job, LaterFormatError

Answer = TypeVar("Answer")
Change = Callable[[Job, float], Answer]
# Given the active jobs of all owners and of one, raises if another does not fit.
RoomCheck = Callable[[int, int], None]

REQUEST = "request"


class StoreUnavailableError(BusyError):
    def __init__(self) -> None:
        super().__init__(
            "The job store is out of reach or full. Try again shortly; accepted jobs are kept, "
            "and direct calculations still work.",
            seconds=5,
        )


class Store(ABC):
    """Jobs, each with named blobs: its request and the result of each task, by the task's number.

    Every method is atomic, is durable once it returns, may be called from any thread or forked
    child, and raises `StoreUnavailableError` where it cannot be done. When a job ends, only the
    result of its last task is kept, until the job expires.
    """

    @abstractmethod
    def now(self) -> float:
        """The one clock that all machines go by."""

    @abstractmethod
    def add(self, job: Job, request: bytes, check_room: RoomCheck) -> Job:
        """Store a new job and return it, or return the job that already has its id."""

    @abstractmethod
    def get(self, job_id: str) -> Job | None: ...

    @abstractmethod
    def update(
        self, job_id: str, change: Change[Answer], blob: tuple[str, bytes] | None = None
    ) -> Answer | None:
        """Store what `change(job, now)` does to an active job, and `blob` if it answers true.

        It may be called more than once. The answer is None if the job has ended or is unknown.
        """

    @abstractmethod
    def blob(self, job_id: str, name: str) -> bytes | None: ...

    @abstractmethod
    def copy_blob(self, job_id: str, name: str, file: IO[bytes]) -> None:
        """Write it to a file a piece at a time, or nothing if there is none."""

    @abstractmethod
    def blob_bytes(self, job_id: str, name: str) -> int:
        """Its length, without reading it; 0 if there is none."""

    @abstractmethod
    def active(self) -> Iterator[Job]:
        """The queued and running jobs, oldest first."""

    def purge(self) -> None:  # noqa: B027  (Redis expires keys by itself)
        """Free the space of expired jobs."""


def readable(stored: Iterable[bytes | None]) -> Iterator[Job]:
    """During an upgrade, jobs of a later format are left to the workers that know it."""
    for document in filter(None, stored):
        with suppress(LaterFormatError):
            yield Job.from_json(document)
