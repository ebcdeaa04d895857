"""A built core inside an Amaranth design: a gray ramp goes through it, in simulation.

chromalatch build fig3-rgb -o core
python examples/amaranth_component.py core
"""

import sys
from typing import Any

from amaranth import Module, Signal
from amaranth.lib import stream, wiring
from amaranth.lib.wiring import Out
from amaranth.sim import Simulator, SimulatorContext

import chromalatch
from chromalatch_hdl import ColorCore

GRAYS = 256


class CorrectedRamp(wiring.Component):
    """Counts through the grays, and offers each one after color correction."""

    def __init__(self, core: ColorCore) -> None:
        self.core = core
        super().__init__({"o": Out(stream.Signature(core.o.payload.shape()))})

    def elaborate(self, platform: Any) -> Module:
        m = Module()
        m.submodules.core = core = self.core
        gray = Signal(range(GRAYS))
        m.d.comb += core.i.valid.eq(1)
        m.d.comb += [component.eq(gray) for component in core.i.payload[0]]
        with m.If(core.i.ready):
            m.d.sync += gray.eq(gray + 1)
        wiring.connect(m, core.o, wiring.flipped(self.o))
        return m


def main(directory: str) -> None:
    build = chromalatch.load(directory)
    ramp = CorrectedRamp(ColorCore(build))
    inputs = len(ramp.core.i.payload[0])

    async def bench(context: SimulatorContext) -> None:
        context.set(ramp.o.ready, 1)
        for gray in range(GRAYS):
            got = await context.tick().sample(*ramp.o.payload[0]).until(ramp.o.valid)
            if list(got) != build.apply([gray] * inputs).tolist():
                sys.exit(f"gray {gray} came out as {got}")

    simulator = Simulator(ramp)
    simulator.add_clock(1 / 148.5e6)
    simulator.add_testbench(bench)
    simulator.run()
    print(f"{GRAYS} grays match the model, {ramp.core.latency_cycles} clocks after they go in")


if __name__ == "__main__":
    main(sys.argv[1])
