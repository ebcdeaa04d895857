"""What OpenImageIO loses in TIFF: it cuts CMYK output to 8 bits, and dims palettes by a code."""

from pathlib import Path

import numpy as np
import tifffile

from chromalatch.io.images.description import describe
from chromalatch.io.images.image import Metadata, Samples

_TEXT_TAGS = {"DocumentName": 269, "Artist": 315, "Copyright": 33432}
_ORIENTATION_TAG = 274
_UNITS = {"in": "INCH", "cm": "CENTIMETER"}


def read_palette(path: Path) -> Samples:
    """The high byte of a palette entry is right whether its writer scaled by 256 or by 257."""
    with tifffile.TiffFile(path) as file:
        page = file.pages.first
        colors, indices = np.asarray(page.colormap).T, page.asarray().astype(np.uint16)
    return (colors >> 8 if colors.max() > 255 else colors).astype(np.uint8)[indices]


def write_cmyk(path: Path, samples: Samples, meta: Metadata) -> None:
    """`samples` has four inks, then perhaps alpha."""
    given = meta.attributes
    texts = [
        (tag, "s", 0, given[key].encode(), True) for key, tag in _TEXT_TAGS.items() if key in given
    ]
    alpha = "assocalpha" if meta.premultiplied else "unassalpha"
    tifffile.imwrite(
        path,
        samples,
        photometric="separated",
        planarconfig="contig",
        extrasamples=[alpha] * (samples.shape[-1] - 4),
        description=describe(meta).encode() or None,
        resolution=(given.get("XResolution", 1), given.get("YResolution", 1)),
        resolutionunit=_UNITS.get(given.get("ResolutionUnit", ""), "NONE"),
        software="chromalatch",
        metadata=None,
        extratags=[(_ORIENTATION_TAG, "H", 1, meta.orientation, True), *texts],
    )
