"""Which renditions an item needs, as it stands."""

from reelgate.domain.enums import Category, Level, Outcome, Restriction, State
from reelgate.domain.findings import Source
from reelgate.domain.media import BlurZone, MediaKind, Rendition, RenditionKind, RenditionSpec
from reelgate.domain.verdict import Verdict
from reelgate.policy.schema import Policy
from reelgate.store.tables.items import Item

_SEEN = (Source.PICTURE, Source.BANK, Source.OCR, Source.QR)
_FOR_VIEWERS = (RenditionKind.THUMBNAIL, RenditionKind.PUBLIC, RenditionKind.PREVIEW)
_GATES = {Restriction.ADULTS_ONLY, Restriction.OPT_IN_ONLY, Restriction.SENSITIVE_OVERLAY}
_MAX_PIXELS_BESIDE_A_SCAN = 25_000_000
"""Above this, two decodings at once would take too much memory."""


def spec_for(item: Item, asset: str, kind: RenditionKind, policy: Policy) -> RenditionSpec:
    verdict = item.verdict
    if verdict is None or kind is RenditionKind.REVIEW:
        return RenditionSpec(asset=asset, kind=kind)
    sexualized = verdict.level.rank >= Level.SEXUALIZED.rank
    zones = [*verdict.blur, *(verdict.preview_blur if sexualized and kind is not RenditionKind.PUBLIC else ())]
    if kind is RenditionKind.PREVIEW and sexualized and not zones:
        zones = [BlurZone(asset=asset)]
    avoid = _unsafe_for_work(verdict, asset, policy) if kind is RenditionKind.THUMBNAIL else []
    zones = [zone for zone in zones if zone.asset == asset]
    croppable = zones and kind is not RenditionKind.PUBLIC
    subjects = [subject for subject in verdict.subjects if croppable and subject.asset == asset]
    mute = [span for span in verdict.mute if kind is RenditionKind.PUBLIC and span.asset == asset]
    return RenditionSpec(asset=asset, kind=kind, zones=zones, avoid=avoid, subjects=subjects, mute=mute)


def _unsafe_for_work(verdict: Verdict, asset: str, policy: Policy) -> list[BlurZone]:
    if verdict.outcome.rank >= Outcome.HOLD.rank or verdict.level.rank >= Level.SEXUALIZED.rank:
        return [BlurZone(asset=asset)]
    racy = [
        found
        for found in verdict.findings
        if found.category is Category.SEXUAL and found.source in _SEEN and found.score > policy.levels.safe_up_to
    ]
    if verdict.level is Level.MILD and not racy:
        # A person, the words or the phone set the level, so no frame is known to be clear.
        return [BlurZone(asset=asset)]
    return [BlurZone(asset=asset, box=found.box, seconds=found.seconds) for found in racy if found.asset == asset]


def hidden_from_viewers(item: Item, policy: Policy) -> set[object]:
    """All that is kept out of what is served, or keeps some viewers from it. When this grows, caches must be purged."""
    specs = [spec_for(item, asset.name, kind, policy) for asset in item.assets for kind in _FOR_VIEWERS]
    parts = {(spec.kind, part) for spec in specs for part in (*spec.zones, *spec.avoid, *spec.mute)}
    cut = item.verdict.redacted if item.verdict and Restriction.REDACTED in item.restrictions else {}
    return {*parts, *cut.items(), *_GATES.intersection(item.restrictions), *item.blocked_in}


def wanted_renditions(item: Item, policy: Policy) -> list[RenditionSpec]:
    if item.verdict is None or item.media_erased_at:
        return []
    kinds = [] if item.state in (State.DELETED, State.EXPIRED) else [RenditionKind.THUMBNAIL]
    if item.state in (State.APPROVED, State.ACTIVE):
        kinds += [RenditionKind.PUBLIC, RenditionKind.PREVIEW]
    if item.under_review or item.is_taken_down or item.kept_for_account:
        kinds.append(RenditionKind.REVIEW)
    return [
        spec_for(item, asset.name, kind, policy)
        for asset in item.assets
        for kind in kinds
        if kind in (RenditionKind.PUBLIC, RenditionKind.REVIEW)
        or (asset.name == item.assets[0].name and asset.info.kind is not MediaKind.OTHER)
    ]


def missing_renditions(item: Item, policy: Policy) -> list[RenditionSpec]:
    wanted = wanted_renditions(item, policy)
    return [spec for spec in wanted if spec.name not in item.renditions]


def rendition_of(item: Item, asset: str, kind: RenditionKind, policy: Policy) -> Rendition | None:
    """Returns only one made for the verdict in force, so a copy from before a blur or mute is never served."""
    return item.renditions.get(spec_for(item, asset, kind, policy).name)


def plain_copy(item: Item, asset: str) -> Rendition | None:
    """A copy with no blur and no mute, whatever the verdict has become since it was made."""
    specs = (RenditionSpec(asset=asset, kind=kind) for kind in (RenditionKind.PUBLIC, RenditionKind.REVIEW))
    return next((made for spec in specs if (made := item.renditions.get(spec.name)) and made.key), None)


def public_renditions(item: Item, policy: Policy) -> list[Rendition | None]:
    return [rendition_of(item, asset.name, RenditionKind.PUBLIC, policy) for asset in item.assets]


def likely_renditions(item: Item) -> list[RenditionSpec]:
    """Returns the renditions that a new photo needs if nothing is found in it. They are made during its scan."""
    if item.judged_at or len(item.assets) != 1:
        return []
    (asset,) = item.assets
    pixels = (asset.info.width or 0) * (asset.info.height or 0)
    if asset.info.kind is not MediaKind.IMAGE or asset.info.animated or pixels > _MAX_PIXELS_BESIDE_A_SCAN:
        return []
    specs = (RenditionSpec(asset=asset.name, kind=kind) for kind in _FOR_VIEWERS)
    return [spec for spec in specs if spec.name not in item.renditions]
