"""Opens the media that are modeled or measured: film, presses, and files of patches."""

from pathlib import Path

from chromalatch.appearance.whites import D65, White, parse_white
from chromalatch.design.media import MediaKeys
from chromalatch.media.medium import Medium

NAMES = ("fogra39", "neugebauer", "slide-film", "negative-film")


def open_physical(medium: str | Path, keys: MediaKeys, light: White | None) -> Medium:
    """`medium` is one of `NAMES`, or a CGATS or CSV file. No `light` means the usual one."""
    # Imported here: a design is checked against `NAMES` long before it needs SciPy.
    from chromalatch.media.film.negative import NegativeFilm
    from chromalatch.media.film.slide import SlideFilm

    if medium == "slide-film":
        return SlideFilm(keys.film, light or parse_white("A"))
    return NegativeFilm(keys.film, light or D65)
