"""Bolts and their holes."""

from dataclasses import dataclass
from typing import Any

from apps.engine.formulas import PI, choose, constant, define, given, maximum, minimum
from apps.engine.inputs import choice
from apps.engine.inputs.model import tagged
from apps.engine.references import Certainty, Reference
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import _
from apps.engine.units import SIZE, STRESS
from apps.steel.basis import Basis

GRADES = {"4.6": 400, "5.6": 500, "8.8": 800, "10.9": 1000}  # MPa
HIGH_STRENGTH = ("8.8", "10.9")
SLIP_COEFFICIENTS = {"A": 0.30, "B": 0.50}


def grade_input(**options: Any) -> Any:
    return choice(_("Bolt grade"), {grade: grade for grade in GRADES}, **options)


def grade_strength(grade: str) -> Symbol:
    label = _("Tensile strength of grade {grade} bolts", grade=grade)
    return given("F_ub", GRADES[grade], STRESS, label, Reference("ISO 898-1", certainty=Certainty.PUBLIC))


@dataclass(frozen=True)
class Bolt:
    """A bolt or a threaded rod. Every strength is one bolt's available strength."""

    basis: Basis
    d: Term
    F_ub: Term
    threads_excluded: bool = False
    tag: str = ""
    stated_hole: Symbol | None = None  # In place of the standard one.
    # In place of the figures of tables that could not be read: F_nv over F_ub, and two distances over d.
    stated_shear: Symbol | None = None
    stated_spacing: Symbol | None = None
    stated_edge: Symbol | None = None

    @classmethod
    def of_grade(cls, basis: Basis, d: Term, grade: str, threads_excluded: bool = False, **more: Any) -> "Bolt":
        """Only a high-strength bolt gains from having its threads out of the shear plane."""
        return cls(basis, d, grade_strength(grade), threads_excluded and grade in HIGH_STRENGTH, **more)

    @property
    def A_b(self) -> Symbol:
        return define(tagged("A_b", self.tag), _("Nominal area of one bolt or rod"), PI * self.d**2 / 4)

    @property
    def hole(self) -> Symbol:
        return self.stated_hole or self.standard_hole

    @property
    def standard_hole(self) -> Symbol:
        size = choose((self.d <= constant("22 mm"), self.d + constant("2 mm")), otherwise=self.d + constant("3 mm"))
        return define(tagged("d_h", self.tag), _("Standard hole"), size, self.basis.aisc_360("J3.2"), SIZE)

    @property
    def net_hole(self) -> Symbol:
        label = _("Hole width for net areas")
        return define(tagged("d_n", self.tag), label, self.hole + constant("2 mm"), self.basis.aisc_360("B4.3b"), SIZE)

    @property
    def F_nt(self) -> Symbol:
        return define("F_nt", _("Nominal tensile stress"), 0.75 * self.F_ub, self.basis.aisc_360("J3.6"))

    @property
    def F_nv(self) -> Symbol:
        share = self.stated_shear or (0.55 if self.threads_excluded else 0.45)
        return define("F_nv", _("Nominal shear stress"), share * self.F_ub, self.basis.aisc_360("J3.6"))

    def tension(self) -> Symbol:
        strength = self.basis.available(self.F_nt * self.A_b, self.basis.phi_rupture)
        return define(
            tagged("R_t", self.tag), _("Tensile strength of one bolt or rod"), strength, self.basis.aisc_360("J3.6")
        )

    def shear(self, planes: Operand | None = None) -> Symbol:
        nominal = self.F_nv * self.A_b if planes is None else planes * self.F_nv * self.A_b
        label = _("Shear strength of one bolt or rod")
        strength = self.basis.available(nominal, self.basis.phi_rupture)
        return define(tagged("R_v", self.tag), label, strength, self.basis.aisc_360("J3.6"))

    def bearing(self, t: Term, F_u: Term, l_c: Term, tag: str = "") -> Symbol:
        """Bearing and tear-out of a part t thick; l_c is the clear distance along the force."""
        nominal = minimum(1.2 * maximum(l_c, 0), 2.4 * self.d) * t * F_u
        label = _("Bearing strength at one hole")
        strength = self.basis.available(nominal, self.basis.phi_rupture)
        return define(tagged("R_b", tag), label, strength, self.basis.aisc_360("J3.10"))

    def slip(self, surface: str, planes: Operand | None = None) -> Symbol:
        """In standard holes; `surface` is class A or B."""
        reference = self.basis.aisc_360("J3.8")
        T_b = define(tagged("T_b", self.tag), _("Pretension"), 0.55 * self.F_ub * self.A_b, reference)
        mu = given("mu", SLIP_COEFFICIENTS[surface], label=_("Slip coefficient"), reference=reference)
        strength = self.basis.available(1.13 * mu * T_b if planes is None else 1.13 * mu * T_b * planes, 1.0)
        return define(tagged("R_s", self.tag), _("Slip resistance of one bolt"), strength, reference)

    @property
    def least_spacing(self) -> Term:
        return (self.stated_spacing or 3) * self.d

    def least_edge(self, sheared: bool = False) -> Term:
        """From the hole's centre to an edge that is rolled or flame cut, or else sheared."""
        least = (self.stated_edge or 1.75) * self.d
        return maximum(2 * self.d, least) if sheared else least


def greatest_spacing(t: Term) -> Term:
    """`t` is the thinner of the parts in contact."""
    return minimum(24 * t, constant("300 mm"))


def greatest_edge(t: Term) -> Term:
    return minimum(12 * t, constant("150 mm"))


def tension_with_shear(r_t: Term, r_v: Term) -> Term:
    """The rule F'_nt = F_nt·(1.3 − f_v/φF_nv), as one ratio. The tension and the shear must also pass alone."""
    return (r_t + r_v) / 1.3
