"""The terms of each operation in an OpenAPI document."""

import re

_PROSE = {"description", "example", "format", "title"}
_STRUCTURE = {"type", "items", "properties", "required", "additionalProperties", "anyOf"}
_UNIT = re.compile(r" \[([^][]+)\]$")


def route_terms(spec):
    reader = _Reader(spec)
    return {
        f"{method.upper()} {path}": dict(reader.operation(operation, item.get("parameters", [])))
        for path, item in spec["paths"].items()
        for method, operation in item.items()
        if method != "parameters"
    }


def mark_examples(interface, spec, client):
    """Note which members each example's reply has, as a schema drops a missing one in silence."""
    calculations = client.application.extensions["contract"].calculations
    for path, item in spec["paths"].items():
        if path not in calculations or calculations[path].always_a_job:
            continue
        response = client.post(path, json=calculations[path].example)
        for name in _names(response.json, "gives ") if response.status_code == 200 else ():
            for method in item:
                facts = interface[f"{method.upper()} {path}"].get(name)
                if facts is not None and not facts.get("required"):
                    facts["shown"] = True


def _names(value, prefix):
    if isinstance(value, list):
        for item in value[:1]:
            yield from _names(item, prefix)
    elif isinstance(value, dict):
        for name, member in value.items():
            if member is not None:
                yield prefix + name
                yield from _names(member, f"{prefix}{name}.")


class _Reader:
    def __init__(self, spec):
        self.spec = spec

    def resolved(self, node):
        if "$ref" not in node:
            return node
        _, _, kind, name = node["$ref"].split("/")
        return self.spec["components"][kind][name] | {k: v for k, v in node.items() if k != "$ref"}

    def operation(self, operation, shared):
        yield "gives an answer", {}
        for parameter in map(self.resolved, [*shared, *operation.get("parameters", [])]):
            place = "" if parameter["in"] == "query" else f"{parameter['in']} "
            schema = parameter["schema"] | {"description": parameter.get("description", "")}
            yield from self.member(
                f"takes {place}{parameter['name']}", schema, parameter.get("required")
            )
        for media_type, body in operation.get("requestBody", {}).get("content", {}).items():
            yield f"takes a body of {media_type}", {}
            # A multipart body is all of its files, and of the fields that JSON has too.
            files, *_ = body["schema"].get("allOf", [None])
            yield from self.members("takes part " if files else "takes ", files or body["schema"])
        for status, response in operation["responses"].items():
            response = self.resolved(response)
            for header in response.get("headers", {}):
                yield f"gives {status} header {header}", {}
            for media_type, body in response.get("content", {}).items():
                yield f"gives {status} as {media_type}", {}
                prefix = "gives " if status == "200" else f"gives {status} "
                yield from self.members(prefix, body["schema"])

    def members(self, prefix, schema):
        schema = self.resolved(schema)
        for name, member in schema.get("properties", {}).items():
            yield from self.member(prefix + name, member, name in schema.get("required", []))
        if "items" in schema:
            yield from self.members(prefix, schema["items"])
        for choice in map(self.resolved, schema.get("anyOf", [])):
            kinds = choice.get("properties", {}).get("type", {}).get("enum")
            if kinds:
                yield f"{prefix}<{kinds[0]}>", {}
            yield from self.members(f"{prefix}<{kinds[0]}>." if kinds else prefix, choice)

    def member(self, name, schema, required):
        facts = {"type": "|".join(sorted(self.types(schema)))} | self.limits(schema)
        if unit := _UNIT.search(schema.get("description", "")):
            facts["unit"] = re.sub(r"\w+: ", "", unit[1]).replace(",", "")
        yield name, facts | ({"required": True} if required else {})
        yield from self.members(f"{name}.", schema)

    def types(self, schema):
        schema = self.resolved(schema)
        stated = schema.get("type", [])
        kinds = {stated} if isinstance(stated, str) else set(stated)
        kinds = kinds.union(*map(self.types, schema.get("anyOf", [])))
        if "array" in kinds and "items" in schema:
            kinds = kinds - {"array"} | {f"{kind}[]" for kind in self.types(schema["items"])}
        return kinds or {"any"}

    def limits(self, schema):
        """Those of a list's items count as the list's."""
        schema = self.resolved(schema)
        inner = self.limits(schema["items"]) if "items" in schema else {}
        return inner | {k: v for k, v in schema.items() if k not in _PROSE | _STRUCTURE}
