"""What surrounds the arithmetic: the module's name, its ports and its lanes."""

import re
from dataclasses import dataclass
from typing import Literal, get_args

from chromalatch.errors import ChromalatchError
from chromalatch.fixed.format import Format, require_choice

Stream = Literal["plain", "axi"]
ComponentOrder = Literal["ug934", "rgb"]
Control = Literal["none", "axi-lite"]
ControlClock = Literal["shared", "separate"]


@dataclass(frozen=True, kw_only=True)
class Interface:
    """The design file's `[interface]` section."""

    name: str = "chromalatch_core"
    stream: Stream = "plain"
    component_order: ComponentOrder = "ug934"
    pixels_per_clock: int = 1
    control: Control = "none"
    control_clock: ControlClock = "shared"
    double_buffer: bool = False

    def __post_init__(self) -> None:
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,63}", self.name):
            raise ChromalatchError(
                f"the module name {self.name!r} is not an identifier; "
                "use up to 64 letters, digits and underscores, starting with a letter"
            )
        require_choice("stream", self.stream, get_args(Stream))
        require_choice("component_order", self.component_order, get_args(ComponentOrder))
        require_choice("pixels_per_clock", self.pixels_per_clock, (1, 2, 4, 8))
        require_choice("control", self.control, get_args(Control))
        require_choice("control_clock", self.control_clock, get_args(ControlClock))

    def check(self, fmt: Format) -> None:
        """Refuse what cannot be built around a core of this format."""
        if fmt.architecture == "serial" and self.pixels_per_clock != 1:
            raise ChromalatchError("the serial core has one lane; use the parallel core for more")
