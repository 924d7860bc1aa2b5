"""What the OpenAPI document needs beyond the routes' types: roles, errors, webhooks and examples that succeed."""

from collections.abc import Iterator
from typing import Any

from fastapi import FastAPI
from fastapi.dependencies.models import Dependant
from fastapi.routing import iter_route_contexts
from pydantic import BaseModel
from pydantic.json_schema import models_json_schema

from api.auth import Requires
from api.events import payload_model
from api.problems import MEDIA_TYPE, Problem
from reelgate.domain.enums import Role
from reelgate.domain.review import Actor
from reelgate.store.outbox import EventType

_REFERENCE = "#/components/schemas/{model}"
_DEFINITIONS: dict[str, Any] = {}
_SIGNATURE_HEADERS = ("webhook-id", "webhook-timestamp", "webhook-signature")
_POLICY = "levels:\n  mild_up_to: 0.45\n"

# Without an example, Swagger UI sends a made-up value for every optional field.
_EXAMPLES: dict[str, dict[str, Any]] = {
    "Submission": {"creator_id": "ana", "caption": "Morning at the harbour"},
    "Edit": {"caption": "Evening at the harbour"},
    "VisibilityQuestion": {"viewer": {"age": 17}, "context": "feed", "item_ids": ["an item's id"]},
    "NewReport": {"reporter_id": "bo", "reason": "spam"},
    "NewAppeal": {"message": "Please look again"},
    "Decision": {"action": "approve"},
    "Limits": {"limits": ["no_trending"]},
    "Draft": {"text": _POLICY},
    "NewVersion": {"text": _POLICY, "based_on": 0},
    "NewEndpoint": {"url": "http://127.0.0.1:9000/reelgate"},
}


def body_schema(model: type[BaseModel]) -> dict[str, Any]:
    """For a route that reads its own body. The types that it refers to are added to the document."""
    schema = model.model_json_schema(ref_template=_REFERENCE)
    _DEFINITIONS.update(schema.pop("$defs", {}))
    return schema


def complete_document(app: FastAPI) -> None:
    document = app.openapi()
    schemas = document["components"]["schemas"]
    schemas |= _DEFINITIONS | schemas | {"Problem": Problem.model_json_schema()}
    for name, example in _EXAMPLES.items():
        schemas[name]["examples"] = [example]
    for route in iter_route_contexts(app.routes):
        for method in route.methods or () if getattr(route, "include_in_schema", False) else ():
            operation = document["paths"][route.path_format][method.lower()]
            _describe(operation, method, next(_requirements(route.dependant), None))
    _add_webhooks(document)


def problem_response(description: str) -> dict[str, Any]:
    schema = {"$ref": _REFERENCE.format(model="Problem")}
    return {"description": description, "content": {MEDIA_TYPE: {"schema": schema}}}


def _requirements(dependant: Dependant) -> Iterator[Requires]:
    for inner in dependant.dependencies:
        yield from [inner.call] if isinstance(inner.call, Requires) else _requirements(inner)


def _describe(operation: dict[str, Any], method: str, requires: Requires | None) -> None:
    roles = [role for role in Role if requires and requires.lets_in(Actor(name="", role=role))]
    access = f"Role: {', '.join(f'`{role}`' for role in roles)}." if roles else "Role: none. It takes no key."
    operation["description"] = f"{operation.get('description', '')}\n\n{access}".strip()
    parameters = operation.get("parameters", [])
    if method == "GET":
        # The dependency that checks every route's API key also declares this header, which a GET ignores.
        parameters[:] = [one for one in parameters if one["name"] != "idempotency-key"]
    errors = {
        "401": roles and "The key is missing, unknown or revoked",
        "403": roles and requires and requires.role and "The key's role may not do this",
        "404": any(one["name"].endswith("_id") for one in parameters if one["in"] == "path") and "No such id",
        "422": (parameters or "requestBody" in operation) and "A field is invalid. `errors` names it",
    }
    responses = operation["responses"] | {status: problem_response(why) for status, why in errors.items() if why}
    operation["responses"] = dict(sorted(responses.items()))


def _add_webhooks(document: dict[str, Any]) -> None:
    models = {event: payload_model(event) for event in EventType}
    _, found = models_json_schema([(model, "serialization") for model in models.values()], ref_template=_REFERENCE)
    schemas = document["components"]["schemas"]
    schemas |= found["$defs"] | schemas
    headers = [
        {"name": name, "in": "header", "required": True, "schema": {"type": "string"}} for name in _SIGNATURE_HEADERS
    ]
    document["webhooks"] = {
        event.value: {
            "post": {
                "summary": event.value,
                "description": "Verify the signature over the raw body with a Standard Webhooks library.",
                "parameters": headers,
                "requestBody": {
                    "required": True,
                    "content": {"application/json": {"schema": {"$ref": _REFERENCE.format(model=model.__name__)}}},
                },
                "responses": {"2XX": {"description": "Received. After any other answer the event is sent again"}},
            }
        }
        for event, model in models.items()
    }
