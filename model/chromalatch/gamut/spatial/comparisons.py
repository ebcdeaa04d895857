"""Ratio, product, reset, average (US 6,516,089, FIG. 7), on `(3, height, width)` planes of stops.

The estimate is held as a gain over Goal. The patent's product, old(x) * goal(x') / goal(x), is
then goal(x') times the neighbor's gain; and where no pixel needs a gain, none ever gets one.
"""

from collections.abc import Iterator
from itertools import product

import numpy as np

from chromalatch.arrays import Floats

Limits = tuple[Floats, Floats]
"""The least and the greatest gain that each pixel may have."""

_PIXELS_PER_STRIP = 1 << 15  # temporaries of this size stay in cache
_DIRECTIONS = [step for step in product((-1, 0, 1), repeat=2) if any(step)]


def strips(planes: Floats) -> Iterator[slice]:
    height, width = planes.shape[-2:]
    rows = max(1, _PIXELS_PER_STRIP // width)
    return (slice(top, min(top + rows, height)) for top in range(0, height, rows))


def compare(
    goal: Floats, gain: Floats, distance: int, edge: float | None, limits: Limits | None
) -> Floats:
    """The mean of each pixel's own gain and those of its eight neighbors at `distance`."""
    height, width = goal.shape[1:]
    result = np.empty_like(gain)
    for rows in strips(goal):
        total = gain[:, rows].copy()
        weights = np.ones(total.shape[1:], dtype=np.float32)
        for down, right in _DIRECTIONS:
            y, neighbor_y = _overlap(rows, down * distance, height)
            x, neighbor_x = _overlap(slice(0, width), right * distance, width)
            offered = gain[:, neighbor_y, neighbor_x]
            if limits:
                offered = np.minimum(np.maximum(offered, limits[0][:, y, x]), limits[1][:, y, x])
            weight = _likeness(goal[:, y, x], goal[:, neighbor_y, neighbor_x], edge)
            in_strip = slice(y.start - rows.start, y.stop - rows.start)
            total[:, in_strip, x] += weight * offered
            weights[in_strip, x] += weight
        result[:, rows] = total / weights
    return result


def halve(planes: Floats) -> Floats:
    """The mean of each two by two block; an odd last row or column stands alone."""
    for axis in (1, 2):
        count = planes.shape[axis]
        even = np.arange(0, count, 2)
        planes = planes.take(even, axis) + planes.take(np.minimum(even + 1, count - 1), axis)
    return planes / 4


def enlarge(gain: Floats, coarse_goal: Floats, goal: Floats, edge: float | None) -> Floats:
    """Bilinear, from the level above; but a pixel takes after the coarse pixels that it is like."""
    result = np.empty_like(goal)
    columns = _parents(np.arange(goal.shape[2]), gain.shape[2])
    for rows in strips(goal):
        total, weights = np.float32(0), np.float32(0)
        lines = _parents(np.arange(rows.start, rows.stop), gain.shape[1])
        for (y, share_y), (x, share_x) in product(lines, columns):
            parent_goal, parent_gain = (p.take(y, 1).take(x, 2) for p in (coarse_goal, gain))
            weight = share_y * share_x * _likeness(goal[:, rows], parent_goal, edge)
            total, weights = total + weight * parent_gain, weights + weight
        result[:, rows] = total / weights
    return result


def _parents(fine: np.ndarray, coarse_count: int) -> list[tuple[np.ndarray, float]]:
    farther = np.clip(fine // 2 + 2 * (fine % 2) - 1, 0, coarse_count - 1)
    return [(fine // 2, 0.75), (farther, 0.25)]


def _overlap(span: slice, shift: int, size: int) -> tuple[slice, slice]:
    """The part of `span` whose neighbors at `shift` exist, and those neighbors."""
    start, stop = max(span.start, -shift), min(span.stop, size - shift)
    if start >= stop:
        return slice(span.start, span.start), slice(0, 0)
    return slice(start, stop), slice(start + shift, stop + shift)


def _likeness(here: Floats, there: Floats, edge: float | None) -> Floats | np.float32:
    """Not in the patent, where every neighbor counts alike and so gains leak out as halos."""
    if edge is None:
        return np.float32(1)
    ratio = here - there
    spread = 1 + np.einsum("cyx,cyx->yx", ratio, ratio) / np.float32(edge * edge)
    spread *= spread
    return 1 / (spread * spread)
