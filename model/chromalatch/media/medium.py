"""What every medium offers."""

from abc import ABC, abstractmethod

from chromalatch.arrays import Floats


class Medium(ABC):
    """A device under its viewing light.

    Device values are `(n, channels)` in 0..1. XYZ is `(n, 3)`, scaled so that the illuminant (for a
    monitor, its white) has Y = 1: paper and clear film come out below that.
    """

    channels: int

    @abstractmethod
    def to_xyz(self, values: Floats) -> Floats:
        """The forward model."""
