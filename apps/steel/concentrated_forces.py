"""An I-shaped member under a force on its flange: the available strength by each limit state."""

from dataclasses import dataclass

from apps.engine.formulas import choose, define, sqrt
from apps.engine.inputs.model import tagged
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.steel.basis import Basis
from apps.steel.materials import Steel


@dataclass(frozen=True, kw_only=True)
class LoadedFlange:
    steel: Steel
    basis: Basis
    d: Term
    t_f: Term
    t_w: Term
    k: Term
    h: Term  # The web's clear depth.
    l_b: Term  # The length of bearing.
    x: Term | None = None  # To the member's end; None when that is far.
    webs: int = 1  # They share one flange, so they add to every strength but its bending.
    tag: str = ""

    def _strength(self, name: str, label: Words, R_n: Term, phi: float, section: str) -> Symbol:
        return define(tagged(name, self.tag), label, self.basis.available(R_n, phi), self.basis.aisc_360(section))

    def _of_all_webs(self, R_n: Term) -> Term:
        return R_n if self.webs == 1 else self.webs * R_n

    def flange_bending(self) -> Symbol:
        R_n = 6.25 * self.steel.F_y * self.t_f**2
        if self.x is not None:
            R_n = choose((self.x < 10 * self.t_f, 0.5 * R_n), otherwise=R_n)
        return self._strength("R_fb", _("Strength in local bending of the flange"), R_n, self.basis.phi_yield, "J10.1")

    def web_yielding(self) -> Symbol:
        spread = 5 * self.k if self.x is None else choose((self.x <= self.d, 2.5 * self.k), otherwise=5 * self.k)
        R_n = self.steel.F_y * self.t_w * (spread + self.l_b)
        return self._strength("R_wy", _("Strength in local yielding of the web"), self._of_all_webs(R_n), 1.0, "J10.2")

    def web_crippling(self) -> Symbol:
        return self._strength("R_wc", _("Strength in crippling of the web"), self.nominal_crippling(), 0.75, "J10.3")

    def nominal_crippling(self) -> Term:
        t_w, t_f, share = self.t_w, self.t_f, self.l_b / self.d

        def crippling(c: float, m: Term) -> Term:
            return c * t_w**2 * (1 + m * (t_w / t_f) ** 1.5) * sqrt(self.steel.E * self.steel.F_y * t_f / t_w)

        R_n = crippling(0.80, 3 * share)
        if self.x is not None:
            R_n = choose(
                (self.x >= self.d / 2, R_n),
                (share <= 0.2, crippling(0.40, 3 * share)),
                otherwise=crippling(0.40, 4 * share - 0.2),
            )
        return self._of_all_webs(R_n)

    def web_buckling(self) -> Symbol:
        """When both flanges are pushed."""
        R_n = 24 * self.t_w**3 * sqrt(self.steel.E * self.steel.F_y) / self.h
        if self.x is not None:
            R_n = choose((self.x < self.d / 2, 0.5 * R_n), otherwise=R_n)
        return self._strength(
            "R_wb", _("Strength in compression buckling of the web"), self._of_all_webs(R_n), 0.9, "J10.5"
        )
