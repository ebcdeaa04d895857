"""Writing Cineon 4.5, which OpenImageIO only reads: 10-bit RGB, a word for each pixel."""

import struct
from pathlib import Path

from chromalatch.io.images import packing
from chromalatch.io.images.dpx import ORIENTATIONS
from chromalatch.io.images.image import Metadata, Samples

MAGIC = b"\x80\x2a\x5f\xd7"
HEADER_BYTES = 2048

_ORIGIN_AND_FILM = slice(712, HEADER_BYTES)
_UNDEFINED_FLOAT = float("inf")


def write_cineon(path: Path, name: str, codes: Samples, meta: Metadata) -> None:
    height, width, _ = codes.shape
    rows = packing.pack(codes.reshape(height, -1), 10, ">")
    header = bytearray(HEADER_BYTES)
    sizes = (HEADER_BYTES, 1024, 1024, 0, HEADER_BYTES + rows.size)
    file_name = name.encode(errors="replace")[:99]
    struct.pack_into(">4s5I8s100s", header, 0, MAGIC, *sizes, b"V4.5", file_name)
    struct.pack_into(">2B", header, 192, ORIENTATIONS.index(meta.orientation), 3)
    for channel in range(3):
        designator, levels = (0, channel + 1), (0.0, 0.0, 1023.0, 2.046)  # 0.002 density a code
        at = 196 + 28 * channel
        struct.pack_into(">3Bx2I4f", header, at, *designator, 10, width, height, *levels)
    struct.pack_into(">8f", header, 420, *[_UNDEFINED_FLOAT] * 8)  # white and primaries
    struct.pack_into(">2B", header, 680, 0, 5)  # pixel interleave; 32-bit words, left justified
    if meta.format == "cineon" and meta.header:
        header[_ORIGIN_AND_FILM] = meta.header[_ORIGIN_AND_FILM]
    else:
        struct.pack_into(">3f", header, 972, *[_UNDEFINED_FLOAT] * 3)  # pitches and gamma
        header[1024:1036] = b"\xff" * 12  # no key code
        struct.pack_into(">If", header, 1068, 0xFFFFFFFF, _UNDEFINED_FLOAT)  # frame and rate
    with path.open("wb") as file:
        file.write(header)
        file.write(rows.data)
