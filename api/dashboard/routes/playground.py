"""The "try it" page. A trial is scanned and judged within its request, and nothing of it is stored."""

from fastapi import Response

from api.dashboard.auth import Staff
from api.dashboard.case_context import evidence_of
from api.dashboard.middleware import HOME, page_router
from api.uploads import read_submission, scratch_folder
from reelgate.domain.errors import BadMedia, Invalid, Unavailable
from reelgate.domain.media import MediaKind
from reelgate.media.fetch import kind_of
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.items.submit import new_item
from reelgate.moderation.review.case_detail import Contents
from reelgate.scanning.process_pool import Crashed

router = page_router(f"{HOME}/try")


@router.get("")
async def trial_form(staff: Staff) -> Response:
    return await staff.page("try.html")


@router.post("")
async def run_trial(staff: Staff) -> Response:
    services, screening = staff.services, staff.runtime.screening
    async with services.session() as session:
        version, policy = await services.policy(session)
    with scratch_folder(services.settings) as folder:
        given, uploads = await read_submission(staff.request, folder, policy)
        if given.media_url:
            raise Invalid("A trial takes a file, and no media_url.")
        submission, files = given.fields(), {upload.name: upload.path for upload in uploads}
        plays = any(kind_of(path) in (MediaKind.VIDEO, MediaKind.AUDIO) for path in files.values())
        try:
            scan, verdict = await (screening.screen_long if plays else screening.screen)(policy, submission, files)
        except BadMedia as error:
            cause = str(error)
            for name, path in files.items():
                cause = cause.replace(f"{path}:", f"{name}:")
            raise type(error)(cause, error.extra) from None
        except Crashed as error:
            raise Unavailable(f"The file could not be scanned. {error}") from None
    contents = Contents(submission, scan, [], [], Record("", submission).history, [])
    # The cards of evidence read an item, so they get one that is never saved.
    item = new_item(submission, [], services.clock())
    item.policy_version, item.restrictions = version, verdict.restrictions
    return await staff.page("trial.html", **evidence_of(verdict, contents), item=item)
