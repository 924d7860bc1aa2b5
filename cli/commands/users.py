"""`reelgate people`."""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from cli.commands.session import changing, print_table, reading
from cli.target import DataDir
from reelgate.domain.enums import Queue, Role

if TYPE_CHECKING:
    from reelgate.accounts.users import Reach

app = typer.Typer(name="people", help="The people who sign in to the dashboard.", no_args_is_help=True)

Queues = Annotated[list[Queue] | None, typer.Option("--queue", help="A queue that they may work. Repeatable.")]
Languages = Annotated[
    list[str] | None, typer.Option("--language", help="Only cases in this language, such as pt. Repeatable; or all.")
]
Countries = Annotated[
    list[str] | None, typer.Option("--country", help="Only cases from this country, such as BR. Repeatable; or all.")
]
FromInput = Annotated[bool, typer.Option("--password-stdin", help="Read the password from standard input.")]
_ROLES = "moderator|senior|admin"


@app.command()
def add(
    name: str,
    role: Annotated[Role, typer.Option(metavar=_ROLES)],
    queues: Queues = None,
    languages: Languages = None,
    countries: Countries = None,
    from_input: FromInput = False,
    data_dir: DataDir = None,
) -> None:
    """Add a person, and print their new password. It is stored hashed, so it cannot be shown again."""
    from reelgate.accounts.users import create_person

    password, reach = _password(from_input), reach_of(languages, countries)
    changing(data_dir, lambda tx: create_person(tx, name, role, password, queues or list(Queue), reach))
    typer.echo("Added." if from_input else password)


@app.command("list")
def list_(data_dir: DataDir = None) -> None:
    """List the people."""
    from reelgate.accounts.users import list_people

    people = reading(data_dir, list_people)
    rows = (
        (p.name, p.role, p.queues, p.languages + p.countries, p.signed_in_at, "disabled" if p.disabled else "active")
        for p in people
    )
    print_table(("name", "role", "queues", "only", "last sign-in", "status"), rows)


@app.command("set")
def set_(
    name: str,
    role: Annotated[Role | None, typer.Option(metavar=_ROLES)] = None,
    queues: Queues = None,
    languages: Languages = None,
    countries: Countries = None,
    data_dir: DataDir = None,
) -> None:
    """Change a person's role, or replace their queues, languages or countries."""
    from reelgate.accounts.users import change_person

    if not (role or queues or languages or countries):
        raise typer.BadParameter("Give --role or --queue, --language or --country.")
    reach = reach_of(languages, countries)
    person = changing(data_dir, lambda tx: change_person(tx, name, role=role, queues=queues or None, reach=reach))
    only = f", only for {', '.join(codes)}" if (codes := person.languages + person.countries) else ""
    typer.echo(f"{person.name} has the role {person.role} and the queues {', '.join(person.queues)}{only}.")


@app.command()
def reset_password(name: str, from_input: FromInput = False, data_dir: DataDir = None) -> None:
    """Print a new password for a person, and sign them out everywhere."""
    from reelgate.accounts.users import set_password

    password = _password(from_input)
    changing(data_dir, lambda tx: set_password(tx, name, password))
    typer.echo("The password is set." if from_input else password)


@app.command()
def disable(name: str, data_dir: DataDir = None) -> None:
    """Sign a person out and keep them out. API keys in their name stop working, and their claims end."""
    from reelgate.accounts.users import change_person

    changing(data_dir, lambda tx: change_person(tx, name, disabled=True))
    typer.echo("Disabled.")


@app.command()
def enable(name: str, data_dir: DataDir = None) -> None:
    """Let a disabled person sign in again. Their API keys work again too."""
    from reelgate.accounts.users import change_person

    changing(data_dir, lambda tx: change_person(tx, name, disabled=False))
    typer.echo("Enabled.")


def reach_of(languages: list[str] | None, countries: list[str] | None) -> "Reach":
    from reelgate.accounts.users import Reach

    given = {"languages": languages, "countries": countries}
    codes = {name: " ".join(typed).replace(",", " ").lower().split() for name, typed in given.items() if typed}
    return Reach.model_validate({name: [] if "all" in one else one for name, one in codes.items()})


def _password(from_input: bool) -> str:
    from reelgate.accounts.passwords import new_password

    return sys.stdin.readline().removeprefix("\ufeff").rstrip("\r\n") if from_input else new_password()
