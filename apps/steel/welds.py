"""Fillet and groove welds: their strength, and the limits on their size."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from apps.engine.formulas import choose, constant, define, given, maximum, minimum
from apps.engine.inputs import choice
from apps.engine.inputs.model import tagged
from apps.engine.references import Reference
from apps.engine.sheet import Sheet, ratios_of
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import LINE_FORCE, SIZE, STRESS
from apps.steel.basis import Basis
from apps.steel.materials import Steel

ELECTRODES = {"E60": "4200 kgf/cm2", "E70": "4900 kgf/cm2", "E80": "5600 kgf/cm2"}
INSPECTIONS = {
    "site_visual": (0.75, _("On site, visual inspection")),
    "shop_visual": (0.85, _("In the shop, visual inspection")),
    "ndt": (1.0, _("Non-destructive testing")),
}


def electrode_input(**options: Any) -> Any:
    return choice(_("Electrode"), {name: name for name in ELECTRODES}, **{"default": "E60", **options})


def inspection_input(label: Words | None = None, default: str = "site_visual", **options: Any) -> Any:
    words = {key: entry[1] for key, entry in INSPECTIONS.items()}
    return choice(label or _("Weld inspection"), words, default=default, **options)


def inspection_factor(inspection: str, basis: Basis, name: str = "beta") -> Symbol:
    if basis.is_1401:
        label = _("Weld inspection factor: this edition has none")
        return given(name, 1.0, label=label, reference=basis.mabhas_10(in_1401="10-2-9-2-4"))
    factor, how = INSPECTIONS[inspection]
    return given(name, factor, label=_("Weld inspection factor: {how}", how=how), reference=basis.mabhas_10())


@dataclass(frozen=True)
class Welding:
    basis: Basis
    electrode: str
    inspection: str

    @property
    def beta(self) -> Symbol:
        return inspection_factor(self.inspection, self.basis)

    @property
    def F_ue(self) -> Symbol:
        label = _("Tensile strength of electrode {name}", name=self.electrode)
        return given("F_ue", float(constant(ELECTRODES[self.electrode])), STRESS, label)

    @property
    def reference(self) -> Reference:
        return self.basis.aisc_360("J2.4")

    def fillet(self, a: Term, tag: str = "", phi: float | None = None) -> Symbol:
        """A fillet's available strength per length, whatever the direction of the load."""
        stress = 0.6 * self.F_ue if self.basis.is_1401 else self.beta * 0.6 * self.F_ue
        strength = self.basis.available(stress * 0.707 * a, phi or self.basis.phi_rupture)
        return define(tagged("r_w", tag), _("Fillet strength per length"), strength, self.reference, LINE_FORCE)

    def warn_if_unsuited(self, sheet: Sheet, steel: Steel, thickest: Term) -> None:
        F_y, thin = steel.F_y, constant("20 mm" if self.basis.is_1401 else "15 mm")
        suited = {
            "E60": F_y <= constant("300 MPa") and thickest <= thin,
            "E70": F_y <= constant("380 MPa"),
            "E80": F_y <= constant("460 MPa"),
        }
        if not suited[self.electrode]:
            sheet.warn(
                _(
                    "Electrode {name} does not match this steel and thickness. E60 suits F_y up to 300 MPa and parts "
                    "up to {thin} mm thick; E70, thicker parts and F_y up to 380 MPa; E80, up to 460 MPa.",
                    name=self.electrode,
                    thin=round(float(thin)),
                )
            )


def base_metal_stress(steel: Steel, basis: Basis, tag: str = "") -> Symbol:
    """τ: the available shear stress of the metal beside a weld, by yielding or rupture."""
    formula = minimum(basis.available(0.6 * steel.F_y, 1.0), basis.available(0.6 * steel.F_u, basis.phi_rupture))
    return define(
        tagged("tau", tag or steel.tag), _("Shear strength of the base metal"), formula, basis.aisc_360("J4.2")
    )


def smallest_leg(thinner: Term, basis: Basis, tag: str = "") -> Symbol:
    by_thickness = choose(
        (thinner <= constant("6 mm"), constant("3 mm")),
        (thinner <= constant("12 mm"), constant("5 mm")),
        (thinner <= constant("20 mm"), constant("6 mm")),
        otherwise=constant("8 mm"),
    )
    formula = thinner if thinner < constant("3 mm") else by_thickness
    label = _("Smallest fillet leg")
    return define(tagged("a_min", tag), label, formula, basis.with_clause("", basis.aisc_360("J2.2b")), SIZE)


def effective_length(L: Term, a: Term, basis: Basis, tag: str = "") -> Symbol:
    """Of a fillet that is loaded at its end."""
    formula = choose((100 * a >= L, L), (300 * a >= L, L * (1.2 - 0.002 * L / a)), otherwise=180 * a)
    return define(tagged("L_e", tag), _("Effective length of the fillet"), formula, basis.aisc_360("J2.2b"))


@dataclass(frozen=True)
class Fillet:
    """A fillet between two parts. `edge` is the thickness of the part along whose edge it runs; None in a tee."""

    label: Words
    a: Term
    parts: tuple[Term, Term]
    edge: Term | None = None
    base: Term | None = None  # The thickness of the part under a lap, where that too limits the leg.


def check_legs(
    sheet: Sheet,
    basis: Basis,
    fillets: Sequence[Fillet],
    ids: tuple[str, str],
    reference: Reference | None = None,
) -> list[Fillet]:
    """The smallest and the largest leg, each as the worst of these fillets. `ids` names the two checks.

    Gives the fillets that fail either, for a drawing to mark.
    """
    too_small, too_large = [], []
    for number, fillet in enumerate(fillets, 1):
        tag = str(number) if len(fillets) > 1 else ""
        label = _("{joint}: thinner part", joint=fillet.label)
        thinner = define(tagged("t_min", tag), label, minimum(*fillet.parts), kind=SIZE)
        a_min, t = smallest_leg(thinner, basis, tag), fillet.edge
        largest = (
            thinner if t is None else choose((t <= constant("6 mm"), t), otherwise=maximum(t - constant("2 mm"), a_min))
        )
        if fillet.base is not None:
            largest = minimum(largest, fillet.base)
        a_max = define(tagged("a_max", tag), _("Largest fillet leg"), largest, basis.aisc_360("J2.2b"), SIZE)
        too_small.append(a_min / fillet.a)
        too_large.append(fillet.a / a_max)
    reference = reference or basis.with_clause("", basis.aisc_360("J2.2b"))
    checks = (
        (_("Smallest fillet leg"), too_small, _("Enlarge the fillet: {joint}.", joint=_worst(fillets, too_small))),
        (
            _("Largest fillet leg"),
            too_large,
            _("Use a smaller fillet or a thicker part: {joint}.", joint=_worst(fillets, too_large)),
        ),
    )
    for check_id, (title, ratios, advice) in zip(ids, checks, strict=True):
        sheet.check(check_id, title, maximum(*ratios), None, reference, advice=advice)
    ratios_of_each = zip(fillets, too_small, too_large, strict=True)
    return [fillet for fillet, small, large in ratios_of_each if ratios_of(maximum(small, large)) > 1]


def _worst(fillets: Sequence[Fillet], ratios: Sequence[Term]) -> Words:
    return max(zip(fillets, ratios, strict=True), key=lambda pair: float(pair[1]))[0].label
