"""Loading and dumping that spend nothing on a field that is absent.

A route declares many more fields than a request uses, and marshmallow's general loops over all of
them cost more than a code's whole calculation. These give the same results for schemas like ours:
no renamed keys, no partial loads, and no defaults or hooks in a dump.
"""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

from marshmallow import Schema, ValidationError, fields, missing
from marshmallow.error_store import ErrorStore

Dump = Callable[[Any], dict[str, Any]]


def dumper(schema: Schema) -> Dump:
    """`schema.dump` for one dict or object."""
    members = [
        (name, field.attribute or name, field._serialize)
        for name, field in schema.dump_fields.items()
    ]

    def dump(source: Any) -> dict[str, Any]:
        if isinstance(source, dict):
            return {
                name: write(source[key], name, source)
                for name, key, write in members
                if key in source
            }
        return {
            name: write(value, name, source)
            for name, key, write in members
            if (value := getattr(source, key, missing)) is not missing
        }

    return dump


class SparseSchema(Schema):
    """For one object at a time. The caller has refused unknown names already."""

    def dump(self, obj: Any, *, many: bool | None = None) -> dict[str, Any]:
        return self._dump(obj)

    @cached_property
    def _dump(self) -> Dump:
        return dumper(self)

    @cached_property
    def _loaded(self) -> list[tuple[str, fields.Field[Any], bool]]:
        """Each field, and whether its absence has an effect."""
        return [
            (name, field, field.required or field.load_default is not missing)
            for name, field in self.load_fields.items()
        ]

    def _deserialize(  # type: ignore[override]
        self, data: Mapping[str, Any], *, error_store: ErrorStore, **_: Any
    ) -> dict[str, Any]:
        loaded = {}
        for name, field, always in self._loaded:
            if always or name in data:
                try:
                    loaded[name] = field.deserialize(data.get(name, missing))
                except ValidationError as error:
                    error_store.store_error(error.messages, name)  # type: ignore[no-untyped-call]
        return loaded
