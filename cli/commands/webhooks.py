"""`reelgate webhooks`."""

from typing import Annotated

import typer

from cli.commands.session import changing, print_table, reading
from cli.target import DataDir

app = typer.Typer(name="webhooks", help="Where events are sent.", no_args_is_help=True)


@app.command()
def add(
    url: str,
    event: Annotated[
        list[str] | None, typer.Option("--type", help="Only this type. Repeatable. By default, all but report.decided.")
    ] = None,
    data_dir: DataDir = None,
) -> None:
    """Add an endpoint, and print its signing secret."""
    from reelgate.moderation.webhooks.endpoints import NewEndpoint, add_endpoint

    new = NewEndpoint.model_validate({"url": url, "types": event or []})
    typer.echo(changing(data_dir, lambda tx: add_endpoint(tx, new)).secret)


@app.command("list")
def list_(data_dir: DataDir = None) -> None:
    """List the endpoints."""
    from reelgate.moderation.webhooks.endpoints import list_endpoints

    rows = (
        (one.id, one.url, one.types or "all but report.decided", one.gone_at)
        for one in reading(data_dir, list_endpoints)
    )
    print_table(("id", "url", "types", "answered 410"), rows)


@app.command()
def remove(endpoint_id: str, data_dir: DataDir = None) -> None:
    """Remove an endpoint, with what was still to be sent to it."""
    from reelgate.moderation.webhooks.endpoints import remove_endpoint

    changing(data_dir, lambda tx: remove_endpoint(tx, endpoint_id))
    typer.echo("Removed.")


@app.command()
def failed(data_dir: DataDir = None) -> None:
    """List the last 200 deliveries whose last attempt failed."""
    from reelgate.moderation.webhooks.endpoints import list_deliveries

    page = reading(data_dir, lambda session: list_deliveries(session, None, limit=200, failing=True))
    rows = ((one.id, one.type, one.item_id, one.created_at, one.last_error, one.status) for one in page.items)
    print_table(("id", "type", "item", "created", "last error", "status"), rows)


@app.command()
def resend(delivery_id: Annotated[str | None, typer.Argument()] = None, data_dir: DataDir = None) -> None:
    """Send one delivery again, or every one whose last attempt failed."""

    from reelgate.moderation.webhooks import endpoints

    typer.echo(f"{changing(data_dir, lambda tx: endpoints.resend(tx, delivery_id))} queued.")
