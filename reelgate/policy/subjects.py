"""What a cropped preview must keep."""

from reelgate.domain.findings import Scan
from reelgate.domain.media import BlurZone, Box
from reelgate.policy.nudity import FACE_CONFIDENCE
from reelgate.policy.schema import Policy
from reelgate.policy.schema.pictures import BodyPart

_MIDDLE = Box(x=0.3, y=0.3, width=0.4, height=0.4)


def subjects_of(scan: Scan, policy: Policy) -> list[BlurZone]:
    """Each file's faces or, if it shows none, its middle."""
    if not policy.surface.crop_previews:
        return []
    labels = {BodyPart.FACE_FEMALE, BodyPart.FACE_MALE}.difference(policy.nudity.exposed_classes)
    faces = [
        BlurZone(asset=seen.asset, box=seen.box, seconds=seen.seconds)
        for seen in scan.sightings
        if seen.label in labels and seen.score >= FACE_CONFIDENCE
    ]
    faceless = (asset for asset, info in scan.media.items() if info.width and all(one.asset != asset for one in faces))
    return faces + [BlurZone(asset=asset, box=_MIDDLE) for asset in faceless]
