"""The inputs of a composite section, and of the two kinds of member."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from apps.engine.errors import Refusal
from apps.engine.inputs import ForceRow, Forces, Inputs, choice, count, flag, force_rows, number, quantity, table
from apps.engine.inputs.model import TableField
from apps.engine.terms import Symbol
from apps.engine.text import Text, Words, _
from apps.engine.units import FORCE, LENGTH, MOMENT, SIZE, SPAN, STRESS, UNIT_WEIGHT
from apps.steel.basis import method_input
from apps.steel.materials import Steel, steel_input
from apps.steel.member.inputs import DUCTILITIES, amplified_rows_input
from apps.steel.sections import Section, section_input

CORES = ("rolled_i", "plate_girder", "double_i")
TUBES = ("box", "hss", "pipe")
SWAY_FORCES = ("P_lt", "M3_lt", "M2_lt")

_CORNERS = _("Corner bars count on both faces.")
_BARS = _("Longitudinal bars")
_FIRST_ORDER = _("First-order analysis only.")


class Concrete(Inputs):
    b: Symbol = quantity(_("Outside width"), LENGTH, symbol="b_c", usual=("15 cm", "3 m"))
    h: Symbol = quantity(_("Outside depth"), LENGTH, symbol="h_c", usual=("15 cm", "3 m"))


class Bars(Inputs):
    d: Symbol = quantity(_("Bar diameter"), SIZE, symbol="d_b", usual=("8 mm", "50 mm"))
    edge: Symbol = quantity(
        _("Distance to the bar's centre"),
        SIZE,
        symbol="c",
        help=_("From the concrete's face, or from the inside of a tube's wall."),
    )
    n_b: Symbol = count(_("Bars on each face of length b"), default=2, at_least=2, at_most=40, help=_CORNERS)
    n_h: Symbol = count(_("Bars on each face of length h"), default=2, at_least=2, at_most=40, help=_CORNERS)
    F_y: Symbol = quantity(_("Yield stress"), STRESS, symbol="F_yr", default="400 MPa", usual=("200 MPa", "600 MPa"))
    corner_s: Symbol | None = quantity(
        _("Spacing of extra corner bars"),
        LENGTH,
        symbol="s_c",
        default=None,
        help=_("Adds two bars at each corner, this far from the corner bar along each face."),
        advanced=True,
    )
    n: Symbol | None = count(
        _("Bars round a pipe"),
        symbol="n_r",
        default=None,
        at_least=4,
        at_most=120,
        help=_("A multiple of 4, the first on axis 3. For a pipe only."),
    )


class Ties(Inputs):
    d: Symbol = quantity(_("Bar diameter"), SIZE, symbol="d_t", usual=("6 mm", "25 mm"))
    s: Symbol = quantity(_("Spacing along the member"), LENGTH, symbol="s_t", usual=("4 cm", "60 cm"))
    F_y: Symbol = quantity(_("Yield stress"), STRESS, symbol="F_yt", default="300 MPa", usual=("200 MPa", "600 MPa"))


class WallOverrides(Inputs):
    lambda_p: Symbol | None = number(_("Compact limit in compression"), default=None)
    lambda_r: Symbol | None = number(_("Noncompact limit in compression"), default=None)
    lambda_max: Symbol | None = number(_("Largest wall slenderness allowed"), default=None)
    F_cr: Symbol | None = quantity(_("Local buckling stress of the wall"), STRESS, symbol="F_cr_0", default=None)


class FilledOverrides(WallOverrides):
    lambda_p_f: Symbol | None = number(_("Compact limit of a flange or pipe in flexure"), default=None)
    lambda_r_f: Symbol | None = number(_("Noncompact limit of a flange or pipe in flexure"), default=None)
    lambda_p_w: Symbol | None = number(_("Compact limit of a web in flexure"), default=None)
    lambda_r_w: Symbol | None = number(_("Noncompact limit of a web in flexure"), default=None)
    lambda_d: Symbol | None = number(_("Seismic limit of the wall"), default=None)
    C_3: Symbol | None = number(_("Effective share of the concrete's rigidity"), default=None, at_most=1)
    K_c: Symbol | None = number(_("Shear factor of the fill"), default=None, at_least=0, at_most=10)
    c_p: Symbol | None = number(_("Axial share at the knee of the interaction line"), default=None, below=1)
    c_m: Symbol | None = number(_("Flexural share at the knee of the interaction line"), default=None, at_most=2)


class EncasedOverrides(Inputs):
    C_1: Symbol | None = number(_("Effective share of the concrete's rigidity"), default=None, at_most=1)
    s_max: Symbol | None = quantity(_("Largest spacing of the ties"), LENGTH, default=None)
    s_clear: Symbol | None = quantity(_("Least clear distance at a bar"), SIZE, default=None)


def overrides_input(model: type[Inputs]) -> Any:
    note = _("Each replaces a rule marked †, where the printed code gives another figure.")
    return table(_("Values read from the code"), model, default=None, start={}, help=note, advanced=True)


def concrete_input(**options: Any) -> Any:
    return table(_("Encasement"), Concrete, start={"b": "50 cm", "h": "50 cm"}, **options)


def bars_input(**options: Any) -> Any:
    return table(_BARS, Bars, start={"d": "20 mm", "edge": "60 mm"}, **options)


def open_corners_input() -> Any:
    note = _("A box whose plates meet at their inner edges, leaving no steel in the corners.")
    return flag(_("Open corners"), help=note, advanced=True)


def rows_input(model: type[ForceRow], note: Words) -> Any:
    return force_rows(item=TableField(_("Load combination"), model), help=note)


def refuse_columns(forces: Forces, names: Sequence[str], message: Text) -> None:
    """Refuse the first row that gives any of these optional columns."""
    for name in names:
        stated = np.flatnonzero(~np.isnan(forces.values[name]))
        if len(stated):
            raise Refusal(f"forces.{stated[0]}.{name}", message)


class SectionInputs(Inputs):
    """A type declares those of `concrete`, `bars`, `open_corners` and `overrides` that it takes."""

    section: Section = section_input(_("Steel section"), (*CORES, *TUBES))
    steel: Steel = steel_input()
    f_c: Symbol = quantity(_("Concrete cylinder strength"), STRESS)
    concrete: Concrete | None = None
    bars: Bars | None = None
    open_corners: bool = False
    overrides: Inputs | None = None
    method: str = method_input(advanced=True)
    w_c: Symbol = quantity(_("Unit weight of the concrete"), UNIT_WEIGHT, default="2400 kgf/m3", advanced=True)
    E_c: Symbol | None = quantity(
        _("Modulus of elasticity of the concrete"),
        STRESS,
        default=None,
        usual=("8 GPa", "55 GPa"),
        help=_("If empty, from its strength and weight."),
        advanced=True,
    )


class MemberRow(ForceRow):
    """In a first-order analysis P, M3 and M2 are the parts without sway."""

    P_lt: Any = quantity(_("Axial force from sway"), FORCE, signed=True, default=None, help=_FIRST_ORDER, advanced=True)
    M3_lt: Any = quantity(
        _("Moment about axis 3 from sway"), MOMENT, symbol="M_3_lt", signed=True, default=None, advanced=True
    )
    M2_lt: Any = quantity(
        _("Moment about axis 2 from sway"), MOMENT, symbol="M_2_lt", signed=True, default=None, advanced=True
    )
    B_2: Any = number(
        _("Sway amplifier"), default=None, at_least=1, help=_("The larger of the two directions."), advanced=True
    )
    C_m3: Any = number(_("Equivalent moment factor about axis 3"), default=None, help=_("If empty, 1."), advanced=True)
    C_m2: Any = number(_("Equivalent moment factor about axis 2"), default=None, help=_("If empty, 1."), advanced=True)
    B_1: Any = number(
        _("No-sway amplifier"), default=None, at_least=1, help=_("If given, it applies to both axes."), advanced=True
    )


_ALIGNMENT = _("In the alignment chart's G, take EI_eff for composite columns.")


class MemberInputs(SectionInputs):
    L: Symbol = quantity(_("Unbraced length about axis 3"), SPAN)
    L_2: Symbol | None = quantity(
        _("Unbraced length about axis 2"), SPAN, default=None, help=_("If empty, as about axis 3.")
    )
    ductility: str = choice(_("Ductility"), DUCTILITIES, default="none")
    interaction: str = choice(
        _("Interaction method"),
        {
            "H1": _("As for steel members (H1)"),
            "plastic": _("Plastic points A, C and B"),
            "polygon": _("Plastic points A, E, C, D and B"),
            "I5": _("Noncompact or slender tubes (I5)"),
        },
        default="H1",
        help=_("H1 is the most conservative. The plastic points need a compact tube, or anchors along a core."),
    )
    analysis: str = choice(
        _("Analysis behind the forces"),
        {
            "second_order": _("Second order"),
            "first_order": _("First order, effective length method"),
            "first_order_direct": _("First order, direct analysis method"),
        },
        default="second_order",
    )
    forces: Forces = rows_input(
        MemberRow, _("After a first-order analysis, P, M3 and M2 are the parts without sway; shears are totals.")
    )
    K_3: Symbol = number(
        _("Effective length factor about axis 3"), default=1, usual=(0.5, 5), help=_ALIGNMENT, advanced=True
    )
    K_2: Symbol = number(
        _("Effective length factor about axis 2"), default=1, usual=(0.5, 5), help=_ALIGNMENT, advanced=True
    )
    amplified_rows: str = amplified_rows_input()

    def validate(self) -> None:
        if self.analysis == "second_order":
            message = _("Second-order forces are final. Leave this empty, or choose a first-order analysis.")
            refuse_columns(self.forces, (*SWAY_FORCES, "B_2", "C_m3", "C_m2", "B_1"), message)
        values = self.forces.values
        sways = np.any([np.nan_to_num(values[name]) != 0 for name in SWAY_FORCES], axis=0)
        lacking = np.flatnonzero(sways & np.isnan(values["B_2"]))
        if len(lacking):
            raise Refusal(f"forces.{lacking[0]}.B_2", _("A row with sway forces needs its amplifier B_2."))

    def length(self, axis: str) -> Symbol:
        return self.L if axis == "3" else self.L_2 or self.L


class EncasedInputs(MemberInputs):
    section: Section = section_input(_("Steel core"), CORES, help=_("Centred, with its webs along the depth h."))
    concrete: Concrete = concrete_input()
    bars: Bars = bars_input()
    ties: Ties = table(_("Ties"), Ties, help=_("Closed, with two legs each way."))
    flexure_method: str = choice(
        _("Flexural strength by"),
        {
            "composite_plastic": _("Plastic stresses on the whole section"),
            "steel_plastic": _("Plastic stresses on the core alone"),
            "elastic": _("Elastic stresses on the cracked section"),
        },
        default="composite_plastic",
        help=_("The first needs anchors along the whole member."),
        advanced=True,
    )
    M_pre: Symbol = quantity(
        _("Moment on the bare steel"),
        MOMENT,
        default="0 tonf*m",
        help=_("The part of M3 that acts before the concrete hardens; 0 when shored."),
        only_when={"flexure_method": ("elastic",)},
        advanced=True,
    )
    cover_min: Symbol = quantity(
        _("Cover wanted over the ties"),
        SIZE,
        symbol="c_min",
        default="40 mm",
        help=_("From Mabhas 9, by exposure."),
        advanced=True,
    )
    overrides: Inputs | None = overrides_input(EncasedOverrides)


class FilledInputs(MemberInputs):
    section: Section = section_input(_("Steel tube"), TUBES, help=_("Give the design thickness: 0.93 t for ERW tube."))
    bars: Bars | None = bars_input(default=None)
    open_corners: bool = open_corners_input()
    overrides: Inputs | None = overrides_input(FilledOverrides)
