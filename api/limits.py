"""How much one request may ask for."""

from dataclasses import dataclass, replace

from api.problems import TooLargeError
from compute.errors import InputError

# About what a body or a file takes while it is read, over its size.
MEMORY_A_BYTE_READ = 8


@dataclass(frozen=True)
class Limits:
    body_bytes: int = 50_000_000
    ifc_bytes: int = 200_000_000
    ifc_memory_bytes: int = 2_500_000_000
    samples: int = 2_000_000
    records: int = 500
    periods: int = 2_000
    dampings: int = 50
    storeys: int = 200
    curve_points: int = 100_000
    json_depth: int = 32
    reply_values: int = 10_000_000
    cpu_seconds: float = 10.0
    job_cpu_seconds: float = 86_400.0
    jobs: int = 1_000
    jobs_per_key: int = 100

    def for_a_job(self) -> "Limits":
        return replace(self, cpu_seconds=max(self.cpu_seconds, self.job_cpu_seconds))

    def check(self, limit: str, count: int, field: str) -> None:
        """Refuse `count` where it is past the limit of that name."""
        allowed = getattr(self, limit)
        if count > allowed:
            raise TooLargeError(
                field,
                f"{count:,} is past the limit of {allowed:,} ({limit}). Send less in one request, "
                f"or have LARZEH_MAX_{limit.upper()} raised on the server.",
            )

    def check_cost(self, seconds: float, field: str) -> None:
        if seconds <= self.cpu_seconds:
            return
        fits_a_job = seconds <= self.job_cpu_seconds
        cure = (
            "Run it as a job with the header Prefer: respond-async, or split"
            if fits_a_job
            else "Split"
        )
        raise InputError(
            field,
            f"This would take about {seconds:.4g} s of CPU, and the limit is "
            f"{self.cpu_seconds:g} s. {cure} it into requests with fewer records or values. "
            "Periods far shorter than the time step cost the most.",
        )
