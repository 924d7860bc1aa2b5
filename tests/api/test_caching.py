"""Media links through Debian's nginx, with the recipe in deploy/."""

import asyncio
import subprocess
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import httpx2

from tests.api.dashboard.browsing import serving
from tests.support.client import eventually

DEPLOY = Path(__file__).parents[2] / "deploy"


@contextmanager
def nginx(origin: str):
    with TemporaryDirectory() as name:
        # Under root its workers run as `nobody`.
        (folder := Path(name)).chmod(0o755)
        recipe = (DEPLOY / "nginx-cache.conf").read_text().replace("http://127.0.0.1:8000", origin)
        recipe = recipe.replace("/var/cache/nginx/reelgate", f"{folder}/cache").replace(
            "127.0.0.1:8081", f"unix:{folder}/in"
        )
        scratch = " ".join(
            f"{kind}_temp_path {folder}/{kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        )
        (folder / "conf").write_text(
            f"daemon off; pid {folder}/pid; events {{}} http {{ access_log off; {scratch}\n{recipe} }}"
        )
        with subprocess.Popen(["/usr/sbin/nginx", "-e", "stderr", "-c", folder / "conf"]) as server:
            try:
                yield folder
            finally:
                server.terminate()


async def test_a_link_is_cached_for_hours_and_a_purge_ends_it(platform):
    async def link(item):
        return (await platform.item(item))["media"]["media"]["links"]["public"]

    item, other = await platform.submit(), await platform.submit()
    first = await link(item)
    await platform.skip(hours=11)
    assert await link(item) == first
    etag = (await platform.http.get(first)).headers["etag"]
    assert (await platform.http.get(first, headers={"If-None-Match": etag})).status_code == 304
    assert (await platform.http.get(first, headers={"Range": "bytes=0-9", "If-Range": '"other"'})).status_code == 200

    async with serving(platform.app) as origin:
        with nginx(origin) as folder:
            await eventually(lambda: asyncio.sleep(0, (folder / "in").exists()))
            async with httpx2.AsyncClient(transport=httpx2.AsyncHTTPTransport(uds=str(folder / "in"))) as viewer:

                async def fetched(*addresses):
                    answers = [await viewer.get(address) for address in addresses]
                    return [(one.status_code, one.headers["x-cache"]) for one in answers]

                kept, reported = await link(other), await platform.report(item, "bo")
                staffs = (await platform.item(item, "moderator"))["media"]["media"]["links"]["review"]
                assert await fetched(first, kept, staffs, staffs) == [(200, "MISS")] * 4
                assert await fetched(first, first[:-4] + "zzzz") == [(200, "HIT"), (403, "MISS")]
                await platform.decide(reported, "remove")
                (event,) = await platform.events(item, "item.purge")
                await asyncio.to_thread(
                    subprocess.run,
                    [DEPLOY / "purge-cache.sh", folder / "cache", event["data"]["url_prefix"]],
                    check=True,
                )
                assert await fetched(first, kept) == [(403, "MISS"), (200, "HIT")]
    assert (await platform.http.get(first, headers={"If-None-Match": etag})).status_code == 403
    await platform.skip(hours=2)
    assert await link(other) != kept
