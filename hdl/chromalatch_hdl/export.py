"""Write a core's files. Callers give a draft folder: nothing here is atomic by itself."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from chromalatch.fixed import layout, ports
from chromalatch.fixed.format import Format
from chromalatch.fixed.interface import Interface
from chromalatch.fixed.table import Table
from chromalatch_hdl.component_bus import ComponentBus
from chromalatch_hdl.core import Timing, core_timing
from chromalatch_hdl.memory_files import as_hex
from chromalatch_hdl.pages import store_plans
from chromalatch_hdl.verilog import page_file_stem, verilog


def timing(fmt: Format, interface: Interface) -> Timing:
    """On the component bus, latency counts from a pixel's last component into an idle core."""
    inner = core_timing(fmt)
    extra = ComponentBus.LATENCY if ports.has_component_bus(fmt, interface) else 0
    return replace(inner, latency_cycles=inner.latency_cycles + extra)


def write_bundle(table: Table, interface: Interface, directory: Path) -> None:
    write_rtl(table, interface, directory / "rtl")


def write_rtl(table: Table, interface: Interface, folder: Path) -> None:
    """`<name>.v`, and the files that it reads with `$readmemh`."""
    _write(folder / f"{interface.name}.v", verilog(table.format, interface))
    write_memory_files(table, interface, folder)


def write_memory_files(table: Table, interface: Interface, folder: Path) -> None:
    """Only the `$readmemh` files: all that another table of the same format needs."""
    for stem, words, width in _pages(table, interface):
        _write(folder / f"{stem}.hex", as_hex(words, width))


def _pages(table: Table, interface: Interface) -> Iterator[tuple[str, list[int], int]]:
    contents = layout.words(table)
    for plan in store_plans(table.format):
        for page, words in plan.page_words(contents).items():
            yield page_file_stem(interface, page), words, page.width


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8", newline="\n")
