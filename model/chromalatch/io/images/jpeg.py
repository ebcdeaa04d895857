"""What OpenImageIO does not do for JPEG: CMYK, and noticing that a file is cut short."""

from pathlib import Path

import numpy as np

from chromalatch.io.images.image import Samples, damaged

MAGIC = b"\xff\xd8"
QUALITY = 95

_SCAN, _END, _ADOBE = b"\xff\xda", b"\xff\xd9", b"\xff\xee"
_METADATA = (b"\xff\xe1", b"\xff\xed", b"\xff\xfe")  # Exif and XMP, IPTC, comment


def _segments(data: bytes) -> tuple[list[bytes], int]:
    """The segments before the first scan, and where they end."""
    segments, at = [], len(MAGIC)
    while data[at : at + 1] == b"\xff" and data[at : at + 2] != _SCAN:
        is_fill = data[at + 1 : at + 2] == b"\xff"
        length = 1 if is_fill else 2 + int.from_bytes(data[at + 2 : at + 4])
        segments.append(data[at : at + length])
        at += length
    return segments, at


def require_whole(path: Path) -> None:
    data = path.read_bytes()
    if data.find(_END, _segments(data)[1]) < 0:
        raise damaged(path, "it is cut short")


def read_cmyk(path: Path) -> Samples:
    import imagecodecs

    data = path.read_bytes()
    try:
        stored = imagecodecs.jpeg8_decode(data)
    except imagecodecs.Jpeg8Error as error:
        raise damaged(path, str(error)) from error
    is_adobe = any(segment.startswith(_ADOBE) for segment in _segments(data)[0])
    return 255 - stored if is_adobe else stored  # Adobe stores solid ink as 0


def encode_cmyk(inks: Samples, donor: bytes) -> bytes:
    """A JPEG file with the metadata of the JPEG file `donor`."""
    import imagecodecs

    stored = np.ascontiguousarray(255 - inks)
    data = imagecodecs.jpeg8_encode(
        stored, level=QUALITY, colorspace="CMYK", outcolorspace="CMYK", subsampling="444"
    )
    metadata = [segment for segment in _segments(donor)[0] if segment.startswith(_METADATA)]
    return b"".join([MAGIC, *metadata, bytes(data)[len(MAGIC) :]])
