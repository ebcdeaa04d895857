"""The promises about grays, kept in the stored integers: exact ends, no tint, no reversals.

The few coefficients that the gray ramp reads are rounded together, by an integer program that
strays as little as it can from the fit.
"""

import logging
from dataclasses import dataclass, replace

import numpy as np
from scipy import optimize, sparse

from chromalatch.arrays import Codes, Floats
from chromalatch.fit.target import Target
from chromalatch.fit.widths import Storage
from chromalatch.fixed import model

log = logging.getLogger(__name__)

_NEUTRAL_SPREAD = 0.5  # output codes
_NOISE = 0.05  # output codes; float32 inside a LUT library can wobble this much at 16 bits


@dataclass(frozen=True)
class GrayAxis:
    """What the float transform does when all inputs are equal."""

    ends: Codes
    """The rounded outputs at code 0 and at full scale, `(2, outputs)`."""
    neutral: bool
    directions: Codes
    """Per output: 1 if it never falls, -1 if it never rises, otherwise 0."""

    @classmethod
    def of(cls, target: Target) -> "GrayAxis":
        ramp = target.outputs(gray_ramp(target.input_bits, target.transform.inputs).astype(float))
        rises = (np.maximum.accumulate(ramp) - ramp).max(axis=0) <= _NOISE
        falls = (ramp - np.minimum.accumulate(ramp)).max(axis=0) <= _NOISE
        ends = np.floor(ramp[[0, -1]] + 0.5).astype(np.int64)
        neutral = ramp.shape[1] > 1 and np.ptp(ramp, axis=1).max() < _NEUTRAL_SPREAD
        return cls(ends, bool(neutral), np.where(rises, 1, np.where(falls, -1, 0)))

    def ends_only(self) -> "GrayAxis":
        return replace(self, neutral=False, directions=np.zeros_like(self.directions))


def gray_ramp(bits: int, channels: int) -> Codes:
    return np.repeat(np.arange(1 << bits)[:, None], channels, axis=1)


def round_gray(storage: Storage, gray: GrayAxis, coefficients: Floats) -> tuple[Codes, Floats]:
    """The rows of `coefficients` that the gray ramp reads, and storable values for them."""
    fmt = storage.format
    curves_only = storage.table(np.zeros_like(coefficients))
    cell, fraction = model.locate(curves_only, gray_ramp(fmt.input_bits, fmt.inputs))
    ramp = storage.grid.matrix(cell, fraction / (1 << fmt.fraction_bits))
    on_diagonal = not np.ptp(cell, axis=1).any() and not np.ptp(fraction, axis=1).any()
    if gray.neutral and not on_diagonal:
        log.warning("grays may be tinted by a code or so; equal cell counts keep them exact")
        gray = replace(gray, neutral=False)
    if not gray.neutral and not gray.directions.any():
        ramp, cell = ramp[[0, -1]], cell[[0, -1]]
    rows = np.unique(ramp.indices)
    program = _Program(storage, rows, ramp[:, rows], cell, coefficients[rows])
    attempts = [
        (gray, ""),
        (replace(gray, neutral=False), "grays may be tinted"),
        (gray.ends_only(), "grays may be tinted or reverse"),
    ]
    for rules, loss in attempts:
        if (solution := program.solve(rules)) is not None:
            if loss:
                log.warning("%s in this format; more base or gradient bits would help", loss)
            return rows, solution
    log.warning("black and white cannot land exactly in this format; raise core.base_bits")
    return rows[:0], coefficients[:0]


class _Program:
    """Unknowns: each coefficient in steps, channel after channel; then how far each strays."""

    def __init__(
        self, storage: Storage, rows: Codes, ramp: sparse.csr_array, cell: Codes, ideal: Floats
    ) -> None:
        self.storage, self.step = storage, storage.step[rows]
        self.low, self.high = (limit[rows].T.ravel() for limit in storage.limits())
        self.ramp = sparse.csr_array(ramp @ sparse.diags_array(self.step[:, 0]))
        crossings = np.flatnonzero(np.diff(cell, axis=0).any(axis=1))
        self.piece_ends = np.unique([0, *crossings, *(crossings + 1), len(cell) - 1])
        self.ideal = (ideal / self.step).T.ravel()
        self.outputs = ideal.shape[1]
        self.stray = self._per_channel(np.eye(self.outputs), self._strays(storage.grid.terms[rows]))

    def _strays(self, terms: Codes) -> sparse.csr_array:
        """What should not move: a cell's center and the ends of its slopes, or a vertex."""
        measures = sparse.lil_array(sparse.diags_array(np.where(terms == 0, 1.0, 0.5)))
        bases = np.flatnonzero(terms == 0)
        for row in np.flatnonzero(terms):
            measures[bases[np.searchsorted(bases, row) - 1], row] = 0.5
        return sparse.csr_array(measures @ sparse.diags_array(self.step[:, 0]))

    @staticmethod
    def _per_channel(mix: Floats, rows: sparse.csr_array) -> sparse.csr_array:
        return sparse.csr_array(sparse.kron(mix, rows))

    def solve(self, gray: GrayAxis) -> Floats | None:
        identity, size = np.eye(self.outputs), len(self.ideal)
        rules = [(self._per_channel(identity, self.ramp[[0, -1]]), *self._end_ranges(gray))]
        if gray.directions.any():
            rises = _distinct(self.ramp[1:] - self.ramp[:-1])
            rules.append((self._per_channel(np.diag(gray.directions * 1.0), rises), 0, np.inf))
        if gray.neutral:
            differences = np.diff(identity, axis=0)
            rules.append((self._per_channel(differences, self.ramp[self.piece_ends]), 0, 0))
        # In the accumulator's own units the rules are integers, so no tolerance can blur them.
        unit = 2.0**self.storage.format.accumulator_point
        constraints = [
            optimize.LinearConstraint(
                sparse.hstack([rows * unit, sparse.csr_array(rows.shape)]), low * unit, high * unit
            )
            for rows, low, high in rules
        ]
        for sign in (1, -1):
            bound = sparse.hstack([sign * self.stray, sparse.eye_array(size)])
            constraints.append(optimize.LinearConstraint(bound, sign * self.stray @ self.ideal))
        result = optimize.milp(
            np.repeat([0.0, 1.0], size),
            integrality=np.repeat([1, 0], size),
            bounds=optimize.Bounds(
                np.r_[self.low, np.zeros(size)], np.r_[self.high, [np.inf] * size]
            ),
            constraints=constraints,
            # A count of nodes, not a time limit, so that a build is the same on a busy machine.
            options={"mip_rel_gap": 0.75, "node_limit": 200},
        )
        if result.x is None:
            return None
        return np.rint(result.x[:size]).reshape(self.outputs, -1).T * self.step

    def _end_ranges(self, gray: GrayAxis) -> tuple[Floats, Floats]:
        """The sums that come out as the rounded float value, for each channel's two ends."""
        fmt, curves = self.storage.format, self.storage.output_curves
        sums = np.arange(fmt.clamp[0], fmt.clamp[1] + 1)
        least = 2.0**-fmt.accumulator_point
        below = 0.0 if fmt.rounding == "truncate" else 0.5 - least * (fmt.rounding == "half-even")
        above = 1 - least if fmt.rounding == "truncate" else 0.5 - least
        if fmt.accumulator_point == 0:
            below = above = 0.0
        low, high = [], []
        for channel, ends in enumerate(gray.ends.T):
            for end in ends:
                miss = np.abs((curves[channel](sums) if curves else sums) - end)
                first, last = sums[miss == miss.min()][[0, -1]]
                low.append(-np.inf if first == sums[0] else first - below)
                high.append(np.inf if last == sums[-1] else last + above)
        return np.array(low), np.array(high)


def _distinct(rows: sparse.csr_array) -> sparse.csr_array:
    """Within a cell most steps along the ramp are the same row."""
    fingerprint = rows @ np.random.default_rng(0).random(rows.shape[1])
    return rows[np.sort(np.unique(fingerprint.round(12), return_index=True)[1])]
