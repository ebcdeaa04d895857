"""Array types. Channels are always the last axis."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Codes = NDArray[np.integer[Any]]
ColorFunction = Callable[[Floats], Floats]
