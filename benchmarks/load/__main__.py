"""Run every load test, or those named: `make load ONLY="throughput overload"`."""

from benchmarks.harness import run_named

LOAD_TESTS = ("firm", "throughput", "scaling", "overload", "footprint", "large")

run_named("benchmarks.load", LOAD_TESTS, cores=2)
