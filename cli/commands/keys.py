"""`reelgate keys`."""

from typing import Annotated

import typer

from cli.commands.session import changing, print_table, reading
from cli.commands.users import Countries, Languages, reach_of
from cli.target import DataDir
from reelgate.domain.enums import Queue, Role

app = typer.Typer(name="keys", help="API keys.", no_args_is_help=True)


@app.command()
def create(
    role: Annotated[Role, typer.Option()],
    name: Annotated[str, typer.Option(help="Who holds it. The audit trail shows this name.")],
    queue: Annotated[list[Queue] | None, typer.Option(help="A queue that it may work. Repeatable.")] = None,
    languages: Languages = None,
    countries: Countries = None,
    data_dir: DataDir = None,
) -> None:
    """Print a new key. It is stored hashed, so it cannot be shown again."""
    from reelgate.accounts.api_keys import NewKey, create_key

    new = NewKey(
        name=name, role=role, queues=list(dict.fromkeys(queue or Queue)), **dict(reach_of(languages, countries))
    )
    typer.echo(changing(data_dir, lambda tx: create_key(tx, new))[1])


@app.command("list")
def list_(data_dir: DataDir = None) -> None:
    """List the keys."""
    from reelgate.accounts.api_keys import list_keys

    rows = (
        (k.id, k.name, k.role, k.queues, k.languages + k.countries, k.hint, k.revoked_at)
        for k in reading(data_dir, list_keys)
    )
    print_table(("id", "name", "role", "queues", "only", "ends in", "revoked"), rows)


@app.command()
def revoke(key_id: str, data_dir: DataDir = None) -> None:
    """Stop a key from working, at once."""
    from reelgate.accounts.api_keys import revoke_key

    changing(data_dir, lambda tx: revoke_key(tx, key_id))
    typer.echo("Revoked.")
