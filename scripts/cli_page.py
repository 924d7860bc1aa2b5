"""docs/cli.md, from the commands' docstrings and help texts."""

import inspect
from collections.abc import Iterator
from enum import EnumType
from typing import Any, Literal, get_args, get_origin

from typer.main import get_command

from cli.main import app
from scripts.markdown import page, table

INTRODUCTION = """\
A command with `--data-dir` works on that folder, or on `.reelgate/`. If `REELGATE_DATABASE_URL` is set and the option
is not, administrative commands work on the services that the [settings](operations.md#settings) name.
A command that only reads refuses a folder with no database; one that writes makes it, and says so on standard error.
`reelgate --version` prints the version."""


def render() -> str:
    commands = dict(_commands("reelgate", get_command(app)))
    index = [(f"[`{name}`](#{name.replace(' ', '-')})", _help(command)[0]) for name, command in commands.items()]
    blocks = [INTRODUCTION, table(("Command", "Does"), index)]
    for name, command in commands.items():
        parameters = [parameter for parameter in command.params if not parameter.hidden]
        arguments = [_argument(parameter) for parameter in parameters if parameter.param_type_name == "argument"]
        usage = [f"`{name} {' '.join(arguments)}`"] if arguments else []
        blocks += [f"## {name}", *usage, *_help(command)]
        if parameters:
            blocks.append(table(("Argument or option", "Default", "Description"), map(_row, parameters)))
    return page("Commands", "the help texts in cli/", blocks)


def _commands(name: str, command: Any) -> Iterator[tuple[str, Any]]:
    if not hasattr(command, "commands"):
        yield name, command
        return
    for word, inner in command.commands.items():
        if not inner.hidden:
            yield from _commands(f"{name} {word}", inner)


def _help(command: Any) -> list[str]:
    return inspect.cleandoc(command.help or "").split("\n\n")


def _argument(parameter: Any) -> str:
    name = (parameter.metavar or parameter.name.upper()).strip("[].")
    name += "..." if parameter.nargs == -1 else ""
    return name if parameter.required else f"[{name}]"


def _row(parameter: Any) -> tuple[str, str, str]:
    choices = [f"`{choice}`" for choice in _choices(parameter.type_descriptor.annotation)]
    description = f"{parameter.help or ''} One of {', '.join(choices)}." if choices else parameter.help or ""
    if parameter.param_type_name == "argument":
        name = _argument(parameter)
    else:
        name = ", ".join([*parameter.opts, *parameter.secondary_opts])
        name += "" if parameter.is_flag else f" {parameter.metavar or parameter.opts[0].split('-')[-1].upper()}"
    return f"`{name}`", _default(parameter), description


def _choices(annotation: Any) -> list[str]:
    if isinstance(annotation, EnumType):
        return list(annotation)
    if get_origin(annotation) is Literal:
        return list(get_args(annotation))
    return [choice for inner in get_args(annotation) for choice in _choices(inner)]


def _default(parameter: Any) -> str:
    if parameter.required:
        return "Required"
    if isinstance(parameter.show_default, str):
        return parameter.show_default
    default = getattr(parameter.default, "value", parameter.default)
    return "" if default is False or default in (None, "", [], ()) else f"`{default}`"
