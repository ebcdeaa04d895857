"""Source values as stops of light, in which the patent's ratios are differences."""

import numpy as np

from chromalatch.arrays import Floats
from chromalatch.errors import ChromalatchError
from chromalatch.matching import Match

_STEPS = 1 << 16
_FLARE = 0.01
"""Added before the logarithm, as a share of white, so that ratios stay finite at black."""
_LEAST_SLOPE = 0.5
"""Stops over the whole range of values. The flat ends of a film's curve could not be inverted."""
_LAB_STOPS = 10.0  # about 13 L* to the stop, as between L* = 50 and 63


class Tone:
    """One rising curve for all three channels: the source's own gray scale.

    CIELAB values are compared as they are, since their differences are already even.
    """

    def __init__(self, match: Match, is_lab: bool) -> None:
        self.gray_axis = np.float32([1, 0, 0] if is_lab else [1, 1, 1])[:, None, None]
        """What one stop more light adds to a pixel."""
        values = np.linspace(0, 1, _STEPS)
        stops = _LAB_STOPS * values if is_lab else _gray_scale(match, values)
        self.lowest, self.highest = np.float32(stops[0]), np.float32(stops[-1])
        self._stops = stops.astype(np.float32)
        even = np.linspace(stops[0], stops[-1], 4 * _STEPS)
        self._values = np.interp(even, stops, values).astype(np.float32)

    def stops(self, values: Floats) -> Floats:
        return _look_up(self._stops, values)

    def values(self, stops: Floats) -> Floats:
        return _look_up(self._values, (stops - self.lowest) / (self.highest - self.lowest))


def _gray_scale(match: Match, values: Floats) -> Floats:
    samples = np.linspace(0, 1, 2049)
    luminance = match.goal(samples[:, None].repeat(3, axis=1))[:, 1] / match.white[1]
    if luminance[-1] <= luminance[0]:
        raise ChromalatchError(
            "spatial mapping needs source values that rise with light; leave out --spatial"
        )
    stops = np.maximum.accumulate(np.log2(np.maximum(luminance, 0) + _FLARE))
    return np.interp(values, samples, stops) + _LEAST_SLOPE * values


def _look_up(table: Floats, position: Floats) -> Floats:
    return table.take((position * (len(table) - 1) + 0.5).astype(np.int32), mode="clip")
