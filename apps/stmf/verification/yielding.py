"""Finds which springs yield in a step, and by how much.

The frame is linear but for its springs, so their plastic deformations act on it as initial strains: a further
plastic deformation q changes the springs' forces by −G·q. G is formed once for a whole analysis.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from apps.engine.terms import Array
from apps.stmf.verification.model import Spring

TOLERANCE = 1e-9  # As a share of a spring's strength.
PATIENCE = 8  # Rounds without gain, after which springs change one at a time: slow, but it cannot cycle.
MOST_ROUNDS = 600
WORTH_INVERTING = 4  # Once the same springs have yielded so many times running, they are likely to go on.


class NotConverged(Exception):
    pass


class Springs:
    def __init__(self, springs: Sequence[Spring]) -> None:
        self.k, self.strength, slope = np.array([(own.stiffness, own.strength, own.hardening) for own in springs]).T
        slope = np.minimum(slope, self.k / 2)
        self.H = self.k * slope / (self.k - slope)  # Force gained for each unit of plastic deformation.
        self.reversible = np.array([own.kind != "tie" for own in springs])


class Yielding:
    """The state of the springs along one analysis."""

    def __init__(self, springs: Springs, G: Array, plastic: Array | None = None) -> None:
        self.springs, self.G = springs, G
        self.plastic = np.zeros(len(G)) if plastic is None else plastic
        self._flow = np.zeros(len(G), dtype=np.int8)  # 1 or −1 where a spring yields; a slack tie counts as −1.
        self._slack = TOLERANCE * springs.strength
        self._last_flow, self._repeats = b"", 0
        self._inverse: NDArray[np.floating] = np.empty((0, 0))
        self._set_bounds()

    def _set_bounds(self) -> None:
        centre = self.springs.H * self.plastic
        self._highest = centre + self.springs.strength
        self._lowest = (centre - self.springs.strength) * self.springs.reversible

    def settle(self, deformations: Array) -> Array | None:
        """Given the springs' deformations if none yielded further, the q that brings all within their strength.

        None stands for zero. A tie's slack is part of q, but is not kept: the tie takes it up again.
        """
        springs, flow = self.springs, self._flow
        trial = springs.k * (deformations - self.plastic)
        above, below = trial - self._highest, trial - self._lowest
        if not ((above > self._slack) | (below < -self._slack)).any():
            flow[:] = 0
            return None
        fewest, patience = len(flow) + 1, PATIENCE
        for _round in range(MOST_ROUNDS):
            q, relief = self._solve(above, below)
            wanted = (above - relief > self._slack).astype(np.int8) - (below - relief < -self._slack)
            wanted = np.where(flow, flow * (flow * q * springs.k > -self._slack), wanted)
            wrong = np.flatnonzero(wanted != flow)
            if not len(wrong):
                self.plastic = self.plastic + np.where(springs.reversible, q, np.maximum(q, 0))
                self._set_bounds()
                return q
            fewest, patience = (len(wrong), PATIENCE) if len(wrong) < fewest else (fewest, patience - 1)
            changed = wrong if patience > 0 else wrong[:1]
            flow[changed] = wanted[changed]
        raise NotConverged

    def _solve(self, above: Array, below: Array) -> tuple[Array, Array]:
        """q with the springs now taken to yield exactly at their strength, and the fall in every force."""
        active, q = np.flatnonzero(self._flow), np.zeros(len(self._flow))
        rising, flow = self._flow[active] > 0, self._flow.tobytes()
        excess = np.where(rising, above[active], below[active])
        self._repeats, self._last_flow = (self._repeats + 1 if flow == self._last_flow else 0), flow
        try:
            if self._repeats < WORTH_INVERTING:
                q[active] = np.linalg.solve(self._matrix(active, rising), excess)
            else:
                if self._repeats == WORTH_INVERTING:
                    self._inverse = np.linalg.inv(self._matrix(active, rising))
                q[active] = self._inverse @ excess
        except np.linalg.LinAlgError:
            raise NotConverged from None
        if not np.isfinite(q).all():
            raise NotConverged
        return q, self.G @ q

    def _matrix(self, active: NDArray[np.intp], rising: NDArray[np.bool_]) -> Array:
        matrix = self.G.take(active, 0).take(active, 1)
        matrix.flat[:: len(active) + 1] += self.springs.H[active] * (rising | self.springs.reversible[active])
        return matrix
