from typing import Any

from apps.engine.errors import Refusal
from apps.engine.inputs import Forces, Inputs, choice, force_rows, number, quantity
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import LENGTH, SPAN
from apps.steel.basis import method_input
from apps.steel.materials import Steel, steel_input
from apps.steel.sections import Section, section_input
from apps.steel.stated_limits import StatedLimits, limits_input

SHAPES = ("rolled_i", "plate_girder", "box", "hss", "pipe", "double_i", "double_channel")
DUCTILITIES = {"none": _("No seismic limits"), "moderate": _("Moderate"), "high": _("High")}
ROLES = {"column": _("Column"), "beam": _("Beam"), "brace": _("Brace")}

_AS_L = _("If empty, the member's length.")


def amplified_rows_input() -> Any:
    return choice(
        _("Amplified rows"),
        {"whole": _("All their forces"), "axial_only": _("Their axial force alone")},
        default="whole",
        help=_("The axial force alone is usual for a column with no load between its supports."),
        advanced=True,
    )


class MemberInputs(Inputs):
    section: Section = section_input(_("Section"), SHAPES)
    steel: Steel = steel_input()
    L: Symbol = quantity(_("Member length"), SPAN)
    role: str = choice(_("Role"), ROLES, default="column")
    ductility: str = choice(_("Ductility"), DUCTILITIES, default="none")
    connector_spacing: Symbol | None = quantity(
        _("Spacing of battens or stitches"),
        LENGTH,
        symbol="a",
        default=None,
        at_least=0,
        help=_("Needed for a pair without cover plates. 0 means welded all along."),
    )
    forces: Forces = force_rows(help=_("They must already include second-order effects."))
    method: str = method_input(advanced=True)
    L_3: Symbol | None = quantity(_("Unbraced length about axis 3"), SPAN, default=None, help=_AS_L, advanced=True)
    L_2: Symbol | None = quantity(_("Unbraced length about axis 2"), SPAN, default=None, help=_AS_L, advanced=True)
    K_3: Symbol = number(_("Effective length factor about axis 3"), default=1, usual=(0.5, 5), advanced=True)
    K_2: Symbol = number(_("Effective length factor about axis 2"), default=1, usual=(0.5, 5), advanced=True)
    KL_z: Symbol | None = quantity(
        _("Effective length for twist"), SPAN, default=None, help=_("If empty, as about axis 2."), advanced=True
    )
    L_b: Symbol | None = quantity(
        _("Unbraced length of the compression flange"),
        SPAN,
        default=None,
        at_least=0,
        help=_("If empty, as about axis 2. 0 means fully braced."),
        advanced=True,
    )
    C_b: Symbol = number(_("Moment gradient factor"), default=1, at_least=1, at_most=3, advanced=True)
    net_area_ratio: Symbol = number(
        _("Effective net area over gross area"),
        symbol="eta",
        default=1,
        at_most=1,
        help=_("Holes and shear lag together."),
        advanced=True,
    )
    amplified_rows: str = amplified_rows_input()
    limits: StatedLimits | None = limits_input()

    def validate(self) -> None:
        if self.section.is_open_pair and self.connector_spacing is None:
            raise Refusal("connector_spacing", _("A pair without cover plates needs the spacing of its battens."))
