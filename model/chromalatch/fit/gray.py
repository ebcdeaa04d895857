"""The promises about grays, kept in the stored integers: exact ends, no tint, no reversals.

The few coefficients that the gray ramp reads are rounded together, one after another, each making
up for those before. An integer program then changes as little of that as the promises need.
"""

import logging
from dataclasses import dataclass, replace

import numpy as np
from scipy import optimize, sparse

from chromalatch.arrays import Codes, Floats
from chromalatch.fit.solver import Quadratic
from chromalatch.fit.target import Target
from chromalatch.fit.widths import Storage
from chromalatch.fixed import model

log = logging.getLogger(__name__)

_NEUTRAL_SPREAD = 0.5  # output codes
_NOISE = 0.05  # output codes; float32 inside a LUT library can wobble this much at 16 bits
_RIGID = 1e5  # times the fit's own stiffness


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


def round_gray(
    storage: Storage, gray: GrayAxis, coefficients: Floats, cost: Quadratic | None = None
) -> tuple[Codes, Floats]:
    """The rows of `coefficients` that the gray ramp reads, and storable values for them."""
    ramp = _Ramp(storage, ends_only=not gray.neutral and not gray.directions.any())
    if gray.neutral and not ramp.on_diagonal:
        log.warning("grays may be slightly tinted; equal cell counts keep them exact")
        gray = replace(gray, neutral=False)
    attempts = [
        (gray, ""),
        (replace(gray, neutral=False), "grays may be tinted"),
        (gray.ends_only(), "grays may be tinted or reverse"),
    ]
    for rules, loss in attempts:
        wanted = coefficients[ramp.rows].ravel() / ramp.step
        if cost:
            wanted = _round_in_turn(ramp, wanted, cost, rules.neutral)
        if (steps := _nearest_lawful(ramp, np.rint(wanted), rules)) is not None:
            if loss:
                log.warning("%s in this format; more base or gradient bits would help", loss)
            return ramp.rows, (steps * ramp.step).reshape(len(ramp.rows), -1)
    log.warning("black and white cannot land exactly in this format; raise core.base_bits")
    return ramp.rows[:0], coefficients[:0]


class _Ramp:
    """The gray ramp's sums as a linear function of the coefficients it reads, counted in steps."""

    def __init__(self, storage: Storage, ends_only: bool) -> None:
        self.storage, fmt = storage, storage.format
        curves_only = storage.table(np.zeros((storage.grid.count, fmt.outputs)))
        codes = gray_ramp(fmt.input_bits, fmt.inputs)
        cell, fraction = model.locate(curves_only, codes[[0, -1]] if ends_only else codes)
        self.on_diagonal = not np.ptp(cell, axis=1).any() and not np.ptp(fraction, axis=1).any()
        weights = storage.grid.matrix(cell, fraction / (1 << fmt.fraction_bits))
        self.rows = np.unique(weights.indices)
        self.step = np.repeat(storage.step[self.rows], fmt.outputs)
        self.low, self.high = (limit[self.rows].ravel() for limit in storage.limits())
        self._sums = weights[:, self.rows].multiply(storage.step[self.rows].T).tocsr()
        self._identity = np.eye(fmt.outputs)
        crossings = np.flatnonzero(np.diff(cell, axis=0).any(axis=1))
        self._cell_ends = np.unique([0, *crossings, *(crossings + 1), len(cell) - 1])

    def ends(self) -> sparse.csr_array:
        return sparse.kron(self._sums[[0, -1]], self._identity, "csr")

    def tints(self) -> sparse.csr_array:
        """Differences between channels; zero at both ends of a cell means zero all through it."""
        return sparse.kron(self._sums[self._cell_ends], np.diff(self._identity, axis=0), "csr")

    def rises(self, directions: Codes) -> sparse.csr_array:
        rises = self._sums[1:] - self._sums[:-1]
        # Within a cell most steps are the same row; a random projection finds the distinct ones.
        fingerprint = rises @ np.random.default_rng(0).random(rises.shape[1])
        distinct = np.sort(np.unique(fingerprint.round(12), return_index=True)[1])
        return sparse.kron(rises[distinct], self._identity * directions, "csr")


def _round_in_turn(ramp: _Ramp, steps: Floats, cost: Quadratic, neutral: bool) -> Floats:
    """Babai's nearest-plane rounding under the fit's own cost, coarsest steps first."""
    outputs = ramp.storage.format.outputs
    flat = (ramp.rows[:, None] * outputs + np.arange(outputs)).ravel()
    stiffness = cost.hessian.tocsr()[flat][:, flat].toarray() * np.outer(ramp.step, ramp.step)
    rigid = _RIGID * np.median(np.diag(stiffness))
    stiffness[np.diag_indices(len(flat))] += rigid * (ramp.low == ramp.high)
    if neutral:
        pull, tints = stiffness @ steps, ramp.tints()
        stiffness += rigid * (tints.T @ tints).toarray()
        steps = np.linalg.solve(stiffness, pull)
    order = np.lexsort((ramp.storage.grid.terms[flat // outputs] == 0, -ramp.step))[::-1]
    # With the order reversed, this factor's rows say how the unrounded follow each rounding.
    factor = np.linalg.cholesky(stiffness[np.ix_(order, order)]).T
    moved, result = np.zeros(len(order)), steps.copy()
    for i in reversed(range(len(order))):
        index = order[i]
        best = steps[index] - factor[i] @ moved / factor[i, i]
        result[index] = np.clip(np.rint(best), ramp.low[index], ramp.high[index])
        moved[i] = result[index] - steps[index]
    return result


def _nearest_lawful(ramp: _Ramp, steps: Floats, gray: GrayAxis) -> Floats | None:
    """The unknowns are how many steps each coefficient goes up, and how many down."""
    rules = [(ramp.ends(), *_end_ranges(ramp.storage, gray))]
    if gray.directions.any():
        rules.append((ramp.rises(gray.directions), np.zeros(1), np.full(1, np.inf)))
    if gray.neutral:
        rules.append((ramp.tints(), np.zeros(1), np.zeros(1)))
    steps = np.clip(steps, ramp.low, ramp.high)
    # In the accumulator's own units the rules are integers, which no tolerance can blur.
    unit = 2.0**ramp.storage.format.accumulator_point
    constraints = [
        optimize.LinearConstraint(
            sparse.hstack([rows, -rows]) * unit,
            (low - rows @ steps) * unit,
            (high - rows @ steps) * unit,
        )
        for rows, low, high in rules
    ]
    result = optimize.milp(
        np.tile(ramp.step, 2),
        integrality=1,
        bounds=optimize.Bounds(0, np.concatenate([ramp.high - steps, steps - ramp.low])),
        constraints=constraints,
        # A count of nodes, not a time limit, so that a build is the same on a busy machine.
        options={"mip_rel_gap": 0.2, "node_limit": 500},
    )
    if result.x is None:
        return None
    up, down = np.rint(result.x).reshape(2, -1)
    return steps + up - down


def _end_ranges(storage: Storage, gray: GrayAxis) -> tuple[Floats, Floats]:
    """The least and the most sum that comes out as the rounded float value, per end and channel."""
    fmt, curves = storage.format, storage.output_curves
    sums = np.arange(fmt.clamp[0], fmt.clamp[1] + 1)
    least = 2.0**-fmt.accumulator_point
    below, above = 0.0, 1 - least
    if fmt.accumulator_point and fmt.rounding != "truncate":
        below, above = 0.5 - least * (fmt.rounding == "half-even"), 0.5 - least
    low, high = [], []
    for (_, channel), end in np.ndenumerate(gray.ends):
        miss = np.abs((curves[channel](sums) if curves else sums) - end)
        first, last = sums[miss == miss.min()][[0, -1]]
        low.append(-np.inf if first == sums[0] else first - below)
        high.append(np.inf if last == sums[-1] else last + above)
    return np.array(low), np.array(high)
