"""The copy of a frame that goes to a cloud verifier."""

from io import BytesIO

from PIL import Image

from reelgate.media.frame import Frame

# Rekognition takes 80 to 10,000 pixels a side and 5 MB; Cloud Vision takes 10 MB of JSON. At 1,280 pixels a side,
# even pure noise is under 2 MB.
_LONGEST_SIDE = 1280
_SHORTEST_SIDE = 80


def frame_as_jpeg(frame: Frame) -> bytes:
    """Pixels only: none of the upload's metadata leaves the machine."""
    picture = Image.fromarray(frame.pixels(_LONGEST_SIDE))
    picture = picture.resize((max(picture.width, _SHORTEST_SIDE), max(picture.height, _SHORTEST_SIDE)))
    encoded = BytesIO()
    picture.save(encoded, "JPEG", quality=88)
    return encoded.getvalue()
