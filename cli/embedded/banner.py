"""What `reelgate up` tells the person at the terminal, apart from its logs."""

import shlex
import sys
from contextlib import suppress

import typer

from cli.embedded.folder import Addresses, DataFolder
from cli.embedded.pictures import landscape
from reelgate.bootstrap import Credentials

_RULE = "=" * 78


def step(text: str) -> None:
    # The terminal may be gone, and the children must be stopped all the same.
    with suppress(OSError):
        typer.secho(f"==> {text}", bold=True)


def show_credentials(credentials: Credentials | None) -> None:
    if credentials:
        typer.echo("\n".join(_credential_lines(credentials)))


def show_ready(folder: DataFolder, addresses: Addresses, credentials: Credentials | None) -> None:
    url = f"http://127.0.0.1:{addresses.port}"
    lines = [
        "",
        _RULE,
        typer.style("Reelgate is ready. Ctrl-C stops it.", fg="green", bold=True),
        "",
        _row("API", url),
        _row("API reference", f"{url}/docs"),
        _row("Dashboard", f"{url}/dashboard"),
        _row("Temporal UI", addresses.temporal_ui_url),
        _row("Temporal", addresses.temporal_address),
        _row("Data folder", str(folder.path)),
        *(_credential_lines(credentials) if credentials else []),
        "",
        "Try it from another terminal:",
        *(typer.style(f"  {line}", fg="cyan") for line in _first_request(folder, url, credentials)),
        _RULE,
    ]
    typer.echo("\n".join(lines))


def _credential_lines(credentials: Credentials) -> list[str]:
    return [
        "",
        typer.style("Keep these: they are shown only once.", fg="yellow", bold=True),
        _row("App key", credentials.app_key),
        _row("Moderator key", credentials.moderator_key),
        _row("Sign-in name", credentials.admin_name),
        _row("Password", credentials.admin_password),
        "",
        "Only a senior can see and decide child-safety cases, so there is a second sign-in.",
        _row("Senior's name", credentials.senior_name),
        _row("Senior's password", credentials.senior_password),
    ]


def _first_request(folder: DataFolder, url: str, credentials: Credentials | None) -> list[str]:
    picture = folder.scratch / "sample.jpg"
    picture.write_bytes(landscape())
    key = credentials.app_key if credentials else "$KEY"
    # Unless the path is in double quotes, curl reads its commas and semicolons as options.
    media = f'media=@"{picture}"' if {",", ";"} & set(str(picture)) else f"media=@{picture}"
    curl = f'curl -H "Authorization: Bearer {key}" -F creator_id=ada -F {shlex.quote(media)} "{url}/v1/items?wait=30"'
    if credentials:
        return [curl]
    program = [sys.executable, "-m", "cli"] if sys.argv[0].endswith(".py") else [sys.argv[0]]
    create = [*program, "keys", "create", "--role", "app", "--name", "trial", "--data-dir", str(folder.path)]
    return [f"KEY=$({shlex.join(create)})", curl]


def _row(label: str, value: str) -> str:
    return f"  {label:<19}{typer.style(value, bold=True)}"
