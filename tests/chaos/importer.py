"""`reelgate import`, killed after its first row and then run again until it has finished."""

import asyncio
import json
import os
import sys
from contextlib import suppress
from pathlib import Path

from cli.embedded.process import environment_without
from tests.support.cluster import Cluster


async def import_rows(cluster: Cluster, rows: list[dict], file: Path) -> dict[str, set[str]]:
    """Every item id that any of the runs reported, by external id."""
    file.write_text("".join(f"{json.dumps(row)}\n" for row in rows))
    variables = environment_without("REELGATE_", "AWS_") | dict(cluster.programs["api-1"].variables)
    ids, interrupt = {row["external_id"]: set() for row in rows}, True
    while True:
        with file.with_suffix(".log").open("a") as log:
            process = await asyncio.create_subprocess_exec(
                *(sys.executable, "-m", "cli", "import", file, "--json"),
                cwd=Path(__file__).parents[2],
                env=variables | {"TMPDIR": str(file.parent)},
                stdout=asyncio.subprocess.PIPE,
                stderr=log,
                start_new_session=True,
            )
        try:
            async for line in process.stdout:
                if (result := json.loads(line))["result"] == "failed":
                    raise RuntimeError(result["error"])
                ids[result["external_id"]].add(result["id"])
                if interrupt:
                    interrupt = False
                    break
            else:
                if await process.wait() == 0:
                    return ids
        finally:
            if process.returncode is None:
                with suppress(ProcessLookupError):
                    os.killpg(process.pid, 9)
                await process.wait()
        await asyncio.sleep(1)
