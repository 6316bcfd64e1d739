"""The OpenAPI document's account of requests. FastAPI adds that of the results."""

from typing import Any

from recommender.interfaces.http.operations import (
    AUDIT,
    MEDIA_TYPES,
    ROWS,
    WORDING,
    Operation,
    Schema,
    or_null,
)
from recommender.interfaces.http.refusals import Faults
from recommender.model import limits
from recommender.model.application import FIELDS
from recommender.model.wording import ENGLISH

DESCRIPTION = f"""Picks rolling bearings by the makers' own rules, and says why.

Bad input gets a 422 that names the field; so does an unknown name in a body or a query.

A body may have {limits.REQUEST_BYTES / 1e6:g} MB, and that of an audit
{limits.AUDIT_REQUEST_BYTES / 1e6:g} MB (413 beyond). An audit may have
{limits.AUDIT_REQUEST_ROWS:,} rows in {limits.AUDIT_REQUEST_FILES} files, and a duty cycle
{limits.DUTY_STEPS} steps (422 beyond)."""

_REFUSALS = {
    413: "The body is too large.",
    422: "Bad input.",
    503: "Too many audits are waiting, or the server's own files cannot be read.",
}
_UPLOAD = {
    "type": "object",
    "properties": {
        "file": {
            "type": "string",
            "format": "binary",
            "description": "A parts list (CSV, XLSX, JSON, TOML) or a drawing (DXF, PDF). "
            "The field may be repeated.",
        },
        "application": {"type": "string", "description": "An application, as JSON."},
        "waivers": {"type": "string", "description": "A list of waivers, as JSON."},
        **WORDING,
    },
    "required": ["file"],
    "additionalProperties": False,
}


def application_schema() -> Schema:
    return {
        "type": "object",
        "description": "What the bearing has to do. A bare number is in the unit named; text may "
        'carry another, as in "4.5 kN" or "1 1/2 in". Null means not given.',
        "properties": {name: _field_schema(name) for name in FIELDS},
        "additionalProperties": False,
    }


def _field_schema(name: str) -> Schema:
    kind = FIELDS[name]
    title = ENGLISH.label(name) + (f" ({kind.unit})" if kind.unit else "")
    description = " ".join(ENGLISH.text(f"fields.{name}.{part}") for part in ("prompt", "why"))
    return or_null(kind.schema()) | {"title": title, "description": description}


def documented(operation: Operation) -> dict[str, Any]:
    """The arguments with which FastAPI describes a route that reads its own request."""
    extra: Schema = {"parameters": _parameters(operation)}
    if operation.body:
        extra["requestBody"] = {"required": True, "content": _content(operation)}
    responses: dict[int, Schema] = {
        status: {"model": Faults, "description": description}
        for status, description in _REFUSALS.items()
        if operation.body or status != 413
    }
    formats = operation.query.get("format", {}).get("enum", ())
    responses[200] = {"content": {MEDIA_TYPES[name]: {} for name in formats}}
    return {"openapi_extra": extra, "responses": responses}


def _parameters(operation: Operation) -> list[Schema]:
    return [
        {"name": name, "in": "query", "required": name in operation.required, "schema": schema}
        | ({"example": operation.examples[name]} if name in operation.examples else {})
        for name, schema in {**operation.query, **WORDING}.items()
    ]


def _content(operation: Operation) -> Schema:
    table = {
        "type": "object",
        "properties": {**operation.body, **WORDING},
        "required": list(operation.required),
        "additionalProperties": False,
    }
    examples = {
        f"example{number}": {"summary": summary, "value": value}
        for number, (summary, value) in enumerate(operation.examples.items(), 1)
    }
    if operation is not AUDIT:
        return {"application/json": {"schema": table, "examples": examples}}
    return {
        "application/json": {"schema": {"anyOf": [table, ROWS]}, "examples": examples},
        "multipart/form-data": {"schema": _UPLOAD},
    }
