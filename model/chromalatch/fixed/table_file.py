"""`table.npz`: a table and its format as plain NumPy arrays, with no pickle."""

import json
from pathlib import Path
from typing import Any

import numpy as np

from chromalatch.fixed.curve import Curve
from chromalatch.fixed.format import CurveFormat, Format
from chromalatch.fixed.table import Table


def write_table(table: Table, path: Path) -> None:
    arrays: dict[str, Any] = {"base": table.base}
    if table.gradient is not None:
        arrays["gradient"] = table.gradient
    for side, curves in (("input", table.input_curves), ("output", table.output_curves)):
        if curves:
            arrays[f"{side}_curves"] = np.array([(curve.start, curve.rise) for curve in curves])
    narrow: dict[str, Any] = {name: values.astype("<i4") for name, values in arrays.items()}
    np.savez(path, format=json.dumps(table.format.to_dict()), **narrow)


def read_table(path: Path) -> Table:
    with np.load(path, allow_pickle=False) as stored:
        fmt = Format.from_dict(json.loads(stored["format"].item()))

        def curves(name: str, curve_format: CurveFormat | None) -> tuple[Curve, ...]:
            if curve_format is None:
                return ()
            return tuple(Curve(curve_format, start, rise) for start, rise in stored[name])

        return Table(
            format=fmt,
            base=stored["base"],
            gradient=stored.get("gradient"),
            input_curves=curves("input_curves", fmt.input_curve),
            output_curves=curves("output_curves", fmt.output_curve),
        )
