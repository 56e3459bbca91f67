"""How many examples a property is given."""

from hypothesis import HealthCheck, settings

_DEFAULT_EXAMPLES = 100


def examples(count):
    """`count` in the suite, and as many times more as `--hypothesis-profile=long` asks for."""
    return settings(
        max_examples=count * settings.default.max_examples // _DEFAULT_EXAMPLES,
        suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
    )
