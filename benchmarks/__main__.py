"""Run every benchmark, or those named: `make bench ONLY="elastic rotd"`."""

from benchmarks.harness import run_named

BENCHMARKS = (
    "elastic",
    "over_http",
    "ductility",
    "rotd",
    "ida",
    "ida_against_spo2ida",
    "growth",
    "limits",
    "steps",
    "machine_code",
)

run_named("benchmarks", BENCHMARKS, cores=1)
