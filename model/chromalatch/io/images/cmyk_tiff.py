"""Writing CMYK TIFF, which OpenImageIO cuts to 8 bits whatever it is asked for."""

from pathlib import Path

import tifffile

from chromalatch.io.images.description import describe
from chromalatch.io.images.image import Metadata, Samples

_TEXT_TAGS = {"DocumentName": 269, "Artist": 315, "Copyright": 33432}
_ORIENTATION_TAG = 274
_UNITS = {"in": "INCH", "cm": "CENTIMETER"}


def write_cmyk_tiff(path: Path, samples: Samples, meta: Metadata) -> None:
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
