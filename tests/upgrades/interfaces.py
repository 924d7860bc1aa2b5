"""What programs are written against, and the ways in which a change would break them."""

import inspect
from collections.abc import Iterator
from pathlib import Path

import typer.main
from pydantic import BaseModel

import reelgate
from cli.main import app

RELEASED = Path(__file__).parent / "released"
_UPPER_BOUNDS, _LOWER_BOUNDS = ("maxLength", "maxItems", "maximum"), ("minLength", "minItems", "minimum")


def python_names() -> list[str]:
    """Each public name, with its fields, methods and parameters. Parameters are numbered, as order matters too."""
    names = list(reelgate.__all__)
    for name in reelgate.__all__:
        thing = getattr(reelgate, name)
        if inspect.isclass(thing) and issubclass(thing, BaseModel):
            names += [f"{name}.{field}" for field in thing.model_fields]
            continue
        functions = inspect.getmembers(thing, inspect.isfunction) if inspect.isclass(thing) else [("", thing)]
        for method, function in functions:
            if method == "__init__" or not method.startswith("_"):
                parameters = enumerate(inspect.signature(function).parameters)
                names += [f"{name}.{method}({place}: {parameter})" for place, parameter in parameters]
    return names


def command_line(command=None, path: str = "reelgate") -> list[str]:
    command = command or typer.main.get_command(app)
    words = [path, *(f"{path} {flag}" for parameter in command.params for flag in parameter.opts)]
    for name, child in getattr(command, "commands", {}).items():
        words += command_line(child, f"{path} {name}")
    return words


def openapi_breaks(old: dict, new: dict) -> Iterator[str]:
    for path, operations in old["paths"].items():
        for method, before in operations.items():
            where = f"{method.upper()} {path}"
            if (after := new["paths"].get(path, {}).get(method)) is None:
                yield f"{where} is gone"
                continue
            for sent, parts in ((True, _request), (False, _replies)):
                yield from _narrowed(_inline(parts(before), old), _inline(parts(after), new), where, sent)


def _request(operation: dict) -> dict:
    parameters = operation.get("parameters", [])
    bodies = {
        kind: body.get("schema", {}) for kind, body in operation.get("requestBody", {}).get("content", {}).items()
    }
    return {
        "properties": {one["name"]: one["schema"] for one in parameters} | bodies,
        "required": [one["name"] for one in parameters if one.get("required")],
    }


def _replies(operation: dict) -> dict:
    successes = {status: reply for status, reply in operation["responses"].items() if status.startswith("2")}
    schemas = {
        s: reply.get("content", {}).get("application/json", {}).get("schema", {}) for s, reply in successes.items()
    }
    return {"properties": schemas}


def _inline(schema, document):
    if isinstance(schema, list):
        return [_inline(part, document) for part in schema]
    if not isinstance(schema, dict):
        return schema
    if "$ref" in schema:
        return _inline(document["components"]["schemas"][schema["$ref"].rpartition("/")[2]], document)
    return {key: _inline(value, document) for key, value in schema.items()}


def _narrowed(before: dict, after: dict, where: str, sent: bool) -> Iterator[str]:
    """What is sent may only be loosened, and what is received may only be added to."""
    kinds_before, kinds_after = (
        {part.get("type"): part for part in one.get("anyOf", [one])} for one in (before, after)
    )
    if (kinds_before.keys() - kinds_after.keys()) if sent else (kinds_after.keys() - kinds_before.keys()):
        yield f"{where} has another type"
    for kind in kinds_before.keys() & kinds_after.keys():
        old, new = kinds_before[kind], kinds_after[kind]
        yield from (
            f"{where} lost the value {value}" for value in old.get("enum", ()) if value not in new.get("enum", [value])
        )
        required = set(old.get("required", ())), set(new.get("required", ()))
        for name in (required[1] - required[0]) if sent else (required[0] - required[1]):
            yield f"{where}.{name} is now {'required' if sent else 'optional'}"
        for sign, bounds in ((1, _UPPER_BOUNDS), (-1, _LOWER_BOUNDS)) if sent else ():
            tighter = (b for b in bounds if b in new and (b not in old or sign * new[b] < sign * old[b]))
            yield from (f"{where} has a tighter {bound}" for bound in tighter)
        for name, part in old.get("properties", {}).items():
            if name in new.get("properties", {}):
                yield from _narrowed(part, new["properties"][name], f"{where}.{name}", sent)
            else:
                yield f"{where}.{name} is gone"
        for inner in ("items", "additionalProperties"):
            if isinstance(old.get(inner), dict) and isinstance(new.get(inner), dict):
                yield from _narrowed(old[inner], new[inner], f"{where}[]", sent)
