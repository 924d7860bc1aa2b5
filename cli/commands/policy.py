"""`reelgate policy`."""

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cli.commands.policy_file import read_policy_file
from cli.commands.session import changing, print_table, reading, with_services
from cli.target import DataDir
from reelgate.domain.enums import OlderItems

if TYPE_CHECKING:
    from reelgate.moderation.policies.replay import Replay
    from reelgate.runtime.services import Services

app = typer.Typer(name="policy", help="Show, try out, apply and roll back the policy.", no_args_is_help=True)


def _show_terms(file: Path) -> None:
    for setting, terms in read_policy_file(file).terms.items():
        typer.echo(f"{setting}: {json.dumps(terms, ensure_ascii=False)}")


@app.command()
def show(
    version: Annotated[int | None, typer.Option(help="0 is the default policy.")] = None,
    changes: Annotated[bool, typer.Option("--changes", help="Only what differs from the default.")] = False,
    data_dir: DataDir = None,
) -> None:
    """Print the policy in force, as YAML."""
    from reelgate.moderation.policies.versions import show_policy

    shown = reading(data_dir, lambda session: show_policy(session, version))
    typer.echo(f"# Version {shown.version}\n{shown.text if changes else shown.effective}", nl=False)


@app.command()
def validate(file: Path) -> None:
    """Check a policy file, and show its terms as they were understood. This needs no server."""
    _show_terms(file)
    typer.echo("The policy is valid.")


@app.command()
def replay(
    file: Path,
    limit: Annotated[int, typer.Option(min=1, help="How many of the newest items to try.")] = 10_000,
    as_json: Annotated[bool, typer.Option("--json")] = False,
    data_dir: DataDir = None,
) -> None:
    """Show what enforcing a draft would take down and bring back. Nothing is written."""
    from reelgate.moderation.policies import replay as replays
    from reelgate.system.text_files import read_typed

    text = read_typed(file)
    result = with_services(data_dir, lambda services: replays.replay(services, text, limit, name=str(file)))
    if as_json:
        typer.echo(result.model_dump_json())
        return
    if result.differences:
        rows = (
            (one.item_id, one.surface, one.state, one.before.outcome, one.after.outcome, one.after.category)
            for one in result.differences
        )
        print_table(("item", "surface", "state", "now", "with the draft", "category"), rows)
    _show_figures(result)


def _show_figures(result: "Replay") -> None:
    counts = "".join(f"\n  {transition}: {count}" for transition, count in result.transitions.items())
    typer.echo(f"{result.changed} of {result.checked} verdicts would change.{counts}")
    typer.echo(f"{result.come_down} would come down, and {result.come_back} would come back.")
    if result.unlisted:
        typer.echo(f"{result.unlisted} would go to the seniors as child safety, and are not listed.")
    for verb, one in (("removed", result.removed_by_people), ("approved", result.approved_by_people)):
        if one.items:
            typer.echo(
                f"Of {one.items} that people {verb}, it stops {one.stopped_by_draft}, against {one.stopped_now} now."
            )
    if result.next_cursor:
        typer.echo("Older items were not replayed, and may change too.")


def _confirm(text: str, name: str, older_items: OlderItems | None, data_dir: Path | None) -> int:
    """Shows the difference and what it would do, and asks. Returns the version that it was compared with."""
    from reelgate.moderation.policies import replay as replays

    async def compare(services: "Services") -> tuple[int, "Replay"]:
        async with services.session() as session:
            version, _ = await services.policy(session)
        return version, await replays.replay(services, text, name=name)

    version, result = with_services(data_dir, compare, create=True)
    typer.echo(f"Against version {version}:" if result.settings else f"No setting differs from version {version}.")
    for change in result.settings:
        typer.echo(f"  {change.setting}: {change.in_words}")
    typer.echo("If it is enforced:")
    _show_figures(result)
    typer.confirm(f"Apply it, with --older-items {older_items}?" if older_items else "Apply it?", abort=True)
    return version


@app.command()
def apply(
    file: Path,
    note: str = "",
    older_items: Annotated[
        OlderItems | None,
        typer.Option(
            help="`keep` leaves them as they are; `review` also opens a case on each match. By default `enforce`, "
            "but a change that judges no content never enforces an earlier one."
        ),
    ] = None,
    yes: Annotated[bool, typer.Option("--yes", "-y", help="Do not ask, even at a terminal.")] = False,
    data_dir: DataDir = None,
) -> None:
    """Put a policy file in force as a new version. At a terminal it shows the difference first, and asks."""
    from reelgate.moderation.policies.versions import apply_policy, show_policy
    from reelgate.system.text_files import read_typed

    text = read_typed(file)
    _show_terms(file)
    asks = not yes and sys.stdin.isatty() and sys.stdout.isatty()
    based_on = _confirm(text, str(file), older_items, data_dir) if asks else None
    version = changing(
        data_dir, lambda tx: apply_policy(tx, text, note, name=str(file), based_on=based_on, older_items=older_items)
    )
    applied = reading(data_dir, lambda session: show_policy(session, version))
    typer.echo(f"Version {version} is in force. {applied.older_items.consequence}")


@app.command()
def versions(data_dir: DataDir = None) -> None:
    """List the last 200 versions."""
    from reelgate.moderation.policies.versions import list_versions

    page = reading(data_dir, lambda session: list_versions(session, None, 200))
    rows = [(one.version, one.created_at, one.created_by, one.note) for one in page.items]
    print_table(("version", "applied", "by", "note"), [*rows, (0, None, None, "The default policy")])


@app.command()
def rollback(version: int, data_dir: DataDir = None) -> None:
    """Put an earlier version's text in force again, as a new version."""
    from reelgate.moderation.policies.versions import roll_back

    new = changing(data_dir, lambda tx: roll_back(tx, version))
    typer.echo(f"Version {new}, a copy of version {version}, is in force.")


@app.command()
def sweep(
    status: Annotated[bool, typer.Option("--status", help="List recent sweeps and start none.")] = False,
    data_dir: DataDir = None,
) -> None:
    """Re-check every item that is not erased against the policy, models and banks of now."""
    from reelgate.moderation.policies.sweeps import recent_sweeps
    from reelgate.moderation.sweep_requests import request_sweep

    if not status:
        changing(data_dir, lambda tx: request_sweep(tx, "requested", at_once=True))
    sweeps = reading(data_dir, recent_sweeps)
    rows = ((s.cause, s.start_at, "paused" if s.paused else s.finished_at, s.checked, s.flagged) for s in sweeps)
    print_table(("cause", "start", "finished", "checked", "judged again"), rows)
