"""Accuracy figures as tables, for the terminal and the report alike."""

from collections.abc import Iterator
from typing import Any

from chromalatch.accuracy.checks import Check

Rows = list[list[str]]


def sample_sentence(figures: dict[str, Any]) -> str:
    sample = figures["sample"]
    if sample["exhaustive"]:
        text = f"Measured on all {sample['pixels']:,} inputs."
    else:
        text = (
            f"Measured on a sample that the fit never saw: {sample['pixels']:,} uniform random "
            f"inputs (seed {sample['seed']}) and, for the maxima, {sample['hard_spots']:,} more at "
            "cell corners, inside cells and on grays."
        )
    if figures["assumes_srgb"]:
        text += " The destination is unknown, so color differences assume sRGB."
    return text


def comparison_rows(figures: dict[str, Any]) -> Rows:
    rows = [["table", "kbit", "dE mean", "dE p99", "dE max", "step p99", "step max", "gray tint"]]
    rows[0].append("reversals")
    tables: list[dict[str, Any]] = [figures | {"name": "this table"}, *figures["comparison"]]
    for table in tables:
        rows.append(
            [
                table["name"],
                f"{table['table_bits'] / 1000:,.0f}",
                *(f"{table['delta_e'][key]:.3f}" for key in ("mean", "p99", "max")),
                *(f"{table['steps'][key]:.0f}" for key in ("p99", "max")),
                f"{table['gray']['tint']:.3f}",
                str(table["gray"]["reversals"]),
            ]
        )
    return rows


def code_rows(figures: dict[str, Any]) -> Rows:
    channels = figures["codes"]["channels"]
    named = {
        "all channels": figures["codes"],
        **{f"channel {i}": channel for i, channel in enumerate(channels)},
        **{f"from {name.replace('_', ' ')}": part for name, part in figures["split"].items()},
    }
    return [
        [f"error in {figures['output_bits']}-bit codes", "max", "RMS", "bias"],
        *([name, *(f"{e[k]:.3f}" for k in ("max", "rms", "bias"))] for name, e in named.items()),
    ]


def worst_rows(figures: dict[str, Any]) -> Rows:
    def spaced(values: list[float], spec: str = "") -> str:
        return " ".join(format(value, spec) for value in values)

    return [
        ["worst inputs", "core", "float", "dE"],
        *(
            [
                spaced(w["input"]),
                spaced(w["output"]),
                spaced(w["float"], ".1f"),
                f"{w['delta_e']:.3f}",
            ]
            for w in figures["delta_e"]["worst"]
        ),
    ]


def verdict_lines(checks: list[Check]) -> list[str]:
    if not checks:
        return ["Nothing to hold these to: the design has no [limits]."]
    failed = [f"FAILED: {check}" for check in checks if not check.passed]
    return failed or [f"Accuracy passed: all {len(checks)} checks hold."]


def aligned(rows: Rows) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for name, *cells in rows:
        yield "  ".join([name.ljust(widths[0]), *map(str.rjust, cells, widths[1:])])


def full_text(figures: dict[str, Any], checks: list[Check]) -> str:
    tables = (comparison_rows(figures), code_rows(figures), worst_rows(figures))
    intro = f"{sample_sentence(figures)}\ndE is CIEDE2000; steps across cell faces are in codes."
    blocks = [intro, *("\n".join(aligned(rows)) for rows in tables)]
    return "\n\n".join([*blocks, "\n".join(verdict_lines(checks))])
