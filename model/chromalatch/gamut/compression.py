"""Smooth, hue-preserving compression of one gamut into another."""

import numpy as np
from scipy import ndimage

from chromalatch.arrays import Floats
from chromalatch.gamut.grid import SimplexGrid, grid_points
from chromalatch.gamut.hull import Hull

_POLAR_STEPS, _HUE_STEPS = 60, 120
_BLUR_STEPS = 2.0
_GRAY_CONE = 0.08
"""The sine of the angle from the gray axis at which compression has half its strength."""


class Compression:
    """Moves colors straight toward a middle gray, in the directions where the source is larger.

    Colors within `knee` of the way to the destination's surface stay put, and so do grays. Both
    surfaces are blurred, so that their edges leave no creases in the transform.
    """

    def __init__(self, source: Hull, destination: Hull, middle: float, knee: float) -> None:
        self._center, self._knee = np.array([middle, 0.0, 0.0]), knee
        nodes = grid_points(_POLAR_STEPS + 1, _HUE_STEPS + 1)[:, :-1]
        polar, hue = np.pi * nodes[..., 0], np.pi * (2 * nodes[..., 1] - 1)
        rays = np.stack([np.cos(polar), np.sin(polar) * np.cos(hue), np.sin(polar) * np.sin(hue)])
        wanted, available = (
            np.maximum(hull.reach(self._center, rays.reshape(3, -1).T), 1.0).reshape(polar.shape)
            for hull in (source, destination)
        )
        excess = np.maximum(wanted / available - 1, 0)
        widened = ndimage.maximum_filter(excess, 3, mode=("nearest", "wrap"))
        table = np.stack([_blur(1 / available), _blur(widened)], axis=-1)
        self._surfaces = SimplexGrid(np.concatenate([table, table[:, :1]], axis=1))

    def __call__(self, colors: Floats) -> Floats:
        """`(n, 3)` in the matching space."""
        offset = colors - self._center
        up, a, b = offset.T
        chroma_squared = a * a + b * b
        radius = np.sqrt(up * up + chroma_squared) + 1e-12
        angles = np.array([np.arccos(up / radius) / np.pi, np.arctan2(b, a) / (2 * np.pi) + 0.5])
        per_unit, excess = self._surfaces(angles)
        excess *= chroma_squared / (chroma_squared + (_GRAY_CONE * radius) ** 2)
        room = 1 - self._knee
        beyond = np.maximum(radius * per_unit - self._knee, 0)
        # Slope 1 at the knee; the source's surface, at room + excess, lands on room.
        squeezed = beyond / (1 + beyond * excess / (room * (room + excess)))
        return colors - offset * ((beyond - squeezed) / (radius * per_unit))[:, None]


def _blur(table: Floats) -> Floats:
    return ndimage.gaussian_filter(table, _BLUR_STEPS, mode=("nearest", "wrap"))
