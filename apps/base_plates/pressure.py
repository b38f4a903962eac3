"""Pressure under the plate and tension in the rods, for an axial force with one moment."""

from dataclasses import dataclass

from apps.base_plates.base import DESIGN_GUIDE, PRACTICE, Base, Direction
from apps.engine.formulas import Category, choose, define, maximum, minimum, root, sqrt
from apps.engine.references import OWN_RULE, STATICS
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.engine.units import LENGTH, STRESS, STRESS_GRADIENT

_REGIME = _("State of the base")
_UPLIFT = _("Uplift: the plate lifts clear")
_CONCENTRIC = _("Concentric: uniform pressure")
_SMALL = _("Small eccentricity: the rods are slack")
_LARGE = _("Large eccentricity: the rods pull")
_CONTACT = _("Length in contact")
_PRESSURE = _("Pressure at the compressed edge")


@dataclass(frozen=True)
class State:
    """The pressure falls from f_p at the compressed edge, by `gradient`, over the length x."""

    direction: Direction
    P: Term
    M: Symbol
    regime: Category
    x: Symbol
    f_p: Symbol
    gradient: Symbol | None  # None for the uniform block.
    T: Symbol
    T_rod: Symbol
    bearing: Term
    cubic: tuple[Symbol, ...] = ()  # The coefficients of the customary form of the equation for x.

    def force(self, length: Term) -> Term:
        """Q: the pressure's force per unit width, within that length of the compressed edge."""
        reach = minimum(length, self.x)
        if self.gradient is None:
            return self.f_p * reach
        return self.regime.pick(
            uplift=0, concentric=self.f_p * length, otherwise=self.f_p * reach - self.gradient * reach**2 / 2
        )

    def moment(self, length: Term) -> Term:
        """S: that force's moment about the section at that length."""
        f_p, x, k = self.f_p, self.x, self.gradient
        within, beyond = f_p * length**2 / 2, f_p * x * (length - x / 2)
        if k is None:
            return choose((x >= length, within), otherwise=beyond)
        sloping = choose((x >= length, within - k * length**3 / 6), otherwise=beyond - k * x**2 * (length / 2 - x / 3))
        return self.regime.pick(uplift=0, concentric=within, otherwise=sloping)


def solve_state(base: Base, direction: Direction, P: Term, M: Symbol, F_p: Term) -> State:
    axis, f, n_t = direction.axis, direction.f, direction.n_t
    e = define(f"e_{axis}", _("Eccentricity"), M / P, STATICS)
    h = define(f"h_{axis}", _("From the compressed edge to the rods that pull"), direction.L / 2 + f)
    M_t = define(f"M_t{axis}", _("Moment about the rods that pull"), M + P * f, STATICS)
    solve = _elastic if base.inputs.method == "elastic" else _block
    regime, x, f_p, gradient, pull, bearing, cubic = solve(base, direction, P, M, e, h, M_t, F_p)
    lifted = define(
        f"T_up{axis}",
        _("Tension of one rod, with the plate clear"),
        abs(P) / base.N + M / f * (1 / n_t - 1 / base.N),
        OWN_RULE,
    )
    line = regime.pick(uplift=n_t * lifted, large=maximum(pull - P, 0), otherwise=0)
    T = define(f"T_{axis}", _("Tension of the rod line"), line, STATICS)
    T_rod = define(f"T_rod_{axis}", _("Tension of one rod"), T / n_t, STATICS)
    return State(direction, P, M, regime, x, f_p, gradient, T, T_rod, bearing, cubic)


Solution = tuple[Category, Symbol, Symbol, Symbol | None, Term, Term, tuple[Symbol, ...]]


def _elastic(base: Base, direction: Direction, P: Term, M: Term, e: Term, h: Term, M_t: Term, F_p: Term) -> Solution:
    axis, L, W = direction.axis, direction.L, direction.W
    regime = Category(
        _REGIME,
        [
            ("uplift", _UPLIFT, (P <= 0) & (M_t <= 0)),
            ("concentric", _CONCENTRIC, M <= 0),
            ("small", _SMALL, (P > 0) & (e <= L / 6)),
            ("partial", _("Partial contact: the rods are slack"), (P > 0) & (e <= L / 2 - h / 3)),
        ],
        ("large", _LARGE),
        PRACTICE,
    )
    stiffness = 6 * base.inputs.modular_ratio * direction.n_t * base.A_b / W
    k = define(f"k_{axis}", _("Stiffness of the rods against the concrete"), stiffness, PRACTICE)
    about_edge, restoring = 3 * (M - P * L / 2), k * M_t  # Once, not at every guess.
    x_n = root(
        f"x_n{axis}",
        _("Depth of the neutral axis"),
        lambda x: ((P * x + about_edge) * x**2, restoring * (h - x)),
        0,
        h,
        PRACTICE,
    )
    x = define(
        f"x_{axis}", _CONTACT, regime.pick(uplift=0, partial=3 * (L / 2 - e), large=x_n, otherwise=L), kind=LENGTH
    )
    C = define(f"C_{axis}", _("Compression on the concrete"), M_t / (h - x / 3), STATICS)
    pressure = regime.pick(
        uplift=0,
        concentric=P / (L * W),
        small=P * (1 + 6 * e / L) / (L * W),
        partial=2 * P / (W * x),
        large=2 * C / (W * x),
    )
    f_p = define(f"f_p{axis}", _PRESSURE, pressure, PRACTICE, STRESS)
    fall = regime.pick(uplift=0, concentric=0, small=12 * M / (W * L**3), otherwise=f_p / x)
    gradient = define(f"k_p{axis}", _("Fall of the pressure per length"), fall, STATICS, STRESS_GRADIENT)
    label = _("Coefficient of x³ + a_1·x² + a_2·x + a_3 = 0")
    a_2 = define("a_2", label, k * (direction.f + e), PRACTICE)
    cubic = (define("a_1", label, 3 * (e - L / 2), PRACTICE), a_2, define("a_3", label, -a_2 * h, PRACTICE))
    return regime, x, f_p, gradient, C, f_p / F_p, cubic


def _block(base: Base, direction: Direction, P: Term, M: Term, e: Term, h: Term, M_t: Term, F_p: Term) -> Solution:
    axis, L, W = direction.axis, direction.L, direction.W
    q = define(f"q_{axis}", _("Bearing strength per length"), F_p * W, DESIGN_GUIDE)
    regime = Category(
        _REGIME,
        [
            ("uplift", _UPLIFT, (P <= 0) & (M_t <= 0)),
            ("concentric", _CONCENTRIC, M <= 0),
            ("small", _SMALL, (P > 0) & (e <= L / 2 - P / (2 * q))),
        ],
        ("large", _LARGE),
        DESIGN_GUIDE,
    )
    eccentric = choose(((P > 0) & (L - 2 * e >= h), P / (q * (L - 2 * e))), otherwise=2 * M_t / (q * h**2))
    bearing = define(
        f"U_p{axis}",
        _("Least share of the bearing strength that gives equilibrium"),
        regime.pick(uplift=0, concentric=P / (q * L), otherwise=eccentric),
        DESIGN_GUIDE,
    )
    with_rods = choose((bearing >= 1, h), otherwise=h - sqrt(h**2 - 2 * M_t / q))
    contact = regime.pick(uplift=0, concentric=L, small=L - 2 * e, large=with_rods)
    x = define(f"x_{axis}", _CONTACT, contact, DESIGN_GUIDE, LENGTH)
    f_p = define(f"f_p{axis}", _PRESSURE, regime.pick(uplift=0, large=F_p, otherwise=P / (W * x)), DESIGN_GUIDE, STRESS)
    return regime, x, f_p, None, q * x, bearing, ()
