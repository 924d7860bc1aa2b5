"""Who may see a live item, and where."""

from collections.abc import Collection

from reelgate.domain.enums import Restriction, ViewContext
from reelgate.domain.verdict import Viewer, Visibility

ADULT_AGE = 18

_BARRED_BY: dict[ViewContext, tuple[Restriction, ...]] = {
    ViewContext.FEED: (Restriction.NO_RECOMMENDATION,),
    ViewContext.TRENDING: (Restriction.NO_TRENDING, Restriction.NO_RECOMMENDATION),
    ViewContext.SEARCH: (),
    ViewContext.PROFILE: (),
    ViewContext.DIRECT: (),
    ViewContext.SHARE: (Restriction.NO_SHARING,),
    ViewContext.REMIX: (Restriction.NO_REMIX,),
    ViewContext.AUDIO_REUSE: (Restriction.NO_AUDIO_REUSE,),
    ViewContext.MONETIZE: (Restriction.NO_MONETIZATION,),
    ViewContext.SPONSOR: (Restriction.NO_SPONSORSHIP,),
}


def may_view(
    viewer: Viewer, context: ViewContext, restrictions: Collection[Restriction], blocked_in: Collection[str] = ()
) -> Visibility:
    """A refusal's reason is the restriction that stands in the way."""
    if blocked_in and (viewer.country is None or viewer.country in blocked_in):
        return Visibility(allowed=False, reason=Restriction.BLOCKED_IN_COUNTRY.value)
    barred = list(_BARRED_BY[context])
    if not viewer.show_restricted:
        barred.insert(0, Restriction.OPT_IN_ONLY)
    if viewer.age is None or viewer.age < ADULT_AGE:
        # A minor cannot opt in.
        barred = [Restriction.ADULTS_ONLY, Restriction.OPT_IN_ONLY, *barred]
    for restriction in barred:
        if restriction in restrictions:
            return Visibility(allowed=False, reason=restriction.value)
    covers = [Restriction.BLURRED, Restriction.SENSITIVE_OVERLAY]
    if context is not ViewContext.DIRECT:
        covers.append(Restriction.BLURRED_PREVIEW)
    return Visibility(allowed=True, reason="allowed", blur=any(cover in restrictions for cover in covers))
