"""The terms that OpenAPI does not hold: pages, commands, settings and metrics."""

from dataclasses import MISSING, fields

import click
from prometheus_client.parser import text_string_to_metric_families

from service.settings import SettingError

# The values of these depend on the traffic so far.
_OPEN_LABELS = {"route", "method", "status"}


def page_terms(app, spec):
    return {
        f"GET {rule.rule}": {"gives an answer": {}}
        for rule in app.url_map.iter_rules()
        if not rule.arguments and rule.rule not in spec["paths"]
    }


def command_terms(group, name="larzeh"):
    context = click.Context(group)
    interface = {name: dict(_options(group))}
    for each in group.list_commands(context):
        interface[f"{name} {each}"] = dict(_options(group.get_command(context, each)))
    return interface


def without_fields(commands, routes):
    """`larzeh calc` has an option for each field, and the route's terms already hold those."""
    for place, options in commands.items():
        route = routes.get(f"POST /v1/{place.removeprefix('larzeh calc ')}", {})
        names = [name.removeprefix("takes ") for name in route if name.startswith("takes ")]
        plain = {name for name in names if name.isidentifier()} - {"errors", "refresh"}
        spelt = {f"takes --{name.replace('_', '-')}" for name in plain}
        if spelt and spelt <= options.keys():
            commands[place] = {name: facts for name, facts in options.items() if name not in spelt}
            commands[place]["takes an option for each field"] = {}
    return commands


def _options(command):
    yield "gives an answer", {}
    for parameter in command.params:
        kind = parameter.type
        facts = {
            "type": kind.name.removesuffix(" range"),
            "minimum": getattr(kind, "min", None),
            "maximum": getattr(kind, "max", None),
            "enum": list(getattr(kind, "choices", ())) or None,
            "default": parameter.default if isinstance(parameter.default, str | int) else None,
            "required": parameter.required or None,
        }
        stated = {name: fact for name, fact in facts.items() if fact is not None}
        for option in parameter.opts if isinstance(parameter, click.Option) else ["arguments"]:
            yield f"takes {option}", stated


class _Asked(dict):
    """An empty environment that notes what is looked up in it."""

    def get(self, name, default=None):
        self[name] = ""
        return default


def setting_terms(settings_class):
    asked = _Asked()
    defaults = settings_class.from_environment(asked)
    declared = {f"LARZEH_{each.name.upper()}": each for each in fields(defaults)}
    declared |= {f"LARZEH_MAX_{each.name.upper()}": each for each in fields(defaults.limits)}
    terms = {}
    for variable in asked:
        setting = declared[variable]
        facts = {"type": {int: "integer", float: "number"}.get(setting.type, "string")}
        if facts["type"] != "string":
            facts["minimum" if _takes_zero(settings_class, variable) else "exclusiveMinimum"] = 0
        if setting.default not in (MISSING, (), ""):
            facts["default"] = setting.default
        terms[f"takes {variable}"] = facts
    return {"settings": terms}


def _takes_zero(settings_class, variable):
    try:
        settings_class.from_environment({variable: "0"})
    except SettingError:
        return False
    return True


def metric_terms(exposition):
    terms = {}
    for family in text_string_to_metric_families(exposition):
        if not family.name.startswith("larzeh_") or family.name.endswith("_created"):
            continue
        terms[f"gives {family.name}"] = {"type": family.type}
        for sample in family.samples:
            for label, value in sample.labels.items():
                facts = terms.setdefault(f"gives {family.name}.{label}", {})
                is_open = label in _OPEN_LABELS and family.name.startswith("larzeh_request")
                if not is_open and value not in facts.setdefault("enum", []):
                    facts["enum"].append(value)
    return {"metrics": terms}
