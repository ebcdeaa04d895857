"""Colorimetry as device values: the reference encoding, and plain XYZ and CIELAB."""

from dataclasses import dataclass

import numpy as np

from chromalatch.appearance.whites import D50
from chromalatch.arrays import Floats
from chromalatch.colorimetry import lab_to_xyz, xyz_to_lab
from chromalatch.media.medium import InvertibleMedium


@dataclass(eq=False)
class Lab(InvertibleMedium):
    """L* from 0 to `top_lightness`; a* and b* from -128 to 127, so 0 is the 8-bit code 128."""

    top_lightness: float

    def __post_init__(self) -> None:
        self.channels, self.white = 3, D50.xyz
        self._span, self._low = np.array([self.top_lightness, 255, 255]), np.array([0, -128, -128])

    def to_xyz(self, values: Floats) -> Floats:
        return lab_to_xyz(self._low + self._span * values, self.white)

    def from_xyz(self, xyz: Floats) -> Floats:
        return (xyz_to_lab(xyz, self.white) - self._low) / self._span


class Xyz(InvertibleMedium):
    """X, Y and Z from 0 to 65535 / 32768, so that 1 is the 16-bit code 32768, as in ICC.1."""

    _TOP = 65535 / 32768

    def __init__(self) -> None:
        self.channels, self.white = 3, D50.xyz

    def to_xyz(self, values: Floats) -> Floats:
        return values * self._TOP

    def from_xyz(self, xyz: Floats) -> Floats:
        return xyz / self._TOP


# A slide's highlights look brighter than a perfect diffuser, so the encoding runs past L* = 100.
ENCODING = Lab(top_lightness=127.5)
_MEDIA = {"encoding": ENCODING, "lab": Lab(top_lightness=100.0), "xyz": Xyz()}
NAMES = tuple(_MEDIA)


def encoding_medium(name: str) -> InvertibleMedium | None:
    return _MEDIA.get(name)
