from typing import Any

from apps.engine.comparisons import at_most
from apps.engine.errors import Refusal
from apps.engine.formulas import constant
from apps.engine.inputs import Inputs, choice, leg, number, quantity, table, thickness
from apps.engine.terms import Symbol
from apps.engine.text import Words, _
from apps.engine.units import ANGLE, AREA, FORCE, LENGTH, SIZE
from apps.steel.materials import Steel, steel_input
from apps.steel.sections import Section, section_input
from apps.steel.sections.section import I_SHAPES
from apps.steel.welds import electrode_input, inspection_input

THICKNESS = _("Thickness")
FILLET = _("Leg of the fillet welds")
ALONG_BEAMS = _("Length along the beams")
UNFACTORED = _("Unfactored dead plus live load.")
DUCTILITIES = {
    "ordinary": _("Ordinary ductility"),
    "intermediate": _("Intermediate ductility"),
    "special": _("Special ductility"),
}


def size(label: Words, symbol: str, **options: Any) -> Any:
    return quantity(label, SIZE, symbol=symbol, **options)


def force(label: Words, **options: Any) -> Any:
    return quantity(label, FORCE, at_least=0, **options)


def slope(label: Words, **options: Any) -> Any:
    return quantity(label, ANGLE, below="90 deg", **options)


def ductility_input(**options: Any) -> Any:
    return choice(_("Ductility of the frame"), DUCTILITIES, default="ordinary", **options)


def amplification_input(**options: Any) -> Any:
    note = _(
        "Needed with an analysed force: 0.4R for forces from the 3rd edition of Standard 2800, Ω0 for the 4th. Never "
        "put R_u into 0.4R."
    )
    return number(_("Amplification of the earthquake force"), default=None, at_least=2, help=note, **options)


def require_amplification(amplification: Symbol | None, *braces: "Brace | None") -> None:
    if amplification is None and any(brace and brace.P_E for brace in braces):
        raise Refusal("amplification", _("Give the amplification that goes with the analysed earthquake force."))


class Materials(Inputs):
    steel: Steel = steel_input(help=_("One steel serves every part."), advanced=True)
    electrode: str = electrode_input(advanced=True)
    weld_inspection: str = inspection_input(advanced=True)


class Column(Inputs):
    d: Symbol = size(_("Size along the beams"), "d_c")
    b: Symbol = size(_("Size across the beams"), "b_c", help=_("From face to face, with any plates on them."))
    t: Symbol = thickness(_("Thickness of the wall or plate that is welded to"), symbol="t_c")


class Straps(Inputs):
    b: Symbol = size(_("Width along the beams"), "b_st")
    t: Symbol = thickness(THICKNESS, symbol="t_st")
    spacing: Symbol = quantity(_("Spacing along the beams"), LENGTH, symbol="s_st")


class ColumnPlate(Inputs):
    h: Symbol = size(_("Height of the plate"), "h_cp")
    w: Symbol = size(_("Width along the beams"), "w_cp")
    t: Symbol = thickness(THICKNESS, symbol="t_cp")
    a: Symbol = leg(FILLET, symbol="a_cp", help=_("Along both vertical edges, with returns of four legs."))
    spacing: Symbol = size(_("Distance between the centres of the column's profiles"), "s_c")


class Brace(Inputs):
    A: Symbol = quantity(_("Area of the brace"), AREA)
    angle: Symbol = slope(_("Angle from the horizontal"), symbol="theta")
    P_E: Symbol | None = force(
        _("Analysed earthquake force, unfactored"),
        default=None,
        help=_("Not amplified. If empty, the joint takes the brace's yield force."),
    )


class BraceGusset(Inputs):
    L: Symbol = size(_("Height of the plate"), "L_G")
    b: Symbol = size(_("Width along the beams"), "L_G3")
    t: Symbol = thickness(THICKNESS, symbol="t_G")
    a: Symbol = leg(FILLET, symbol="a_G")

    def validate(self) -> None:
        if at_most(self.b, constant("15 mm")):
            raise Refusal("b", _("The plate must be wider than the 15 mm that equation (24) leaves unwelded."))


class LevelPlates(Inputs):
    L: Symbol = size(ALONG_BEAMS, "L_x")
    t: Symbol = thickness(THICKNESS, symbol="t_x")
    a: Symbol = leg(FILLET, symbol="a_x")


class Ribs(Inputs):
    b: Symbol = size(_("Width of a rib at its root"), "b_r")
    t: Symbol = thickness(THICKNESS, symbol="t_r")


START_BRACE = {"A": "14 cm2", "angle": "40 deg"}


class Braces(Inputs):
    upper: Brace | None = table(_("Brace above the floor"), Brace, default=None, tag="b1", start=START_BRACE)
    lower: Brace | None = table(_("Brace below the floor"), Brace, default=None, tag="b2", start=START_BRACE)
    amplification: Symbol | None = amplification_input(symbol="Omega")
    Gx: BraceGusset = table(_("Plate Gx"), BraceGusset, help=_("Upright between the beams; the braces join it."))
    Tx: LevelPlates = table(_("Plates Tx and Bx"), LevelPlates, help=_("Level, on and under the beams."))
    ribs: Ribs = table(_("Ribs S and L"), Ribs, help=_("They steady plate Gx."))
    V_floor: Symbol | None = force(
        _("Horizontal force from the floor, amplified"),
        default=None,
        advanced=True,
        help=_("What the floor gives this joint. If empty, the whole of the larger brace's horizontal force."),
    )

    def validate(self) -> None:
        if self.upper is None and self.lower is None:
            raise Refusal("", _("Give the brace above the floor, the one below it, or both."))
        require_amplification(self.amplification, self.upper, self.lower)


def beam_input(label: Words | None = None, **options: Any) -> Any:
    options = {"tag": "b", "help": _("The section of one of the two beams."), **options}
    return section_input(label or _("Khorjini beam"), I_SHAPES, **options)


def straps_input(model: type[Straps] = Straps) -> Any:
    return table(_("Straps"), model, help=_("Flat bars across both beams, one on top and one below."))


def braces_input() -> Any:
    start = {
        "lower": START_BRACE,
        "Gx": {"L": "450 mm", "b": "250 mm", "t": "12 mm", "a": "6 mm"},
        "Tx": {"L": "220 mm", "t": "10 mm", "a": "6 mm"},
        "ribs": {"b": "80 mm", "t": "8 mm"},
    }
    return table(_("Braces in the frame's plane"), Braces, default=None, start=start)


class JointInputs(Materials):
    beam: Section = beam_input()
    column: Column = table(_("Column"), Column)
    straps: Straps = straps_input()
    column_plate: ColumnPlate | None = table(
        _("Column plate"),
        ColumnPlate,
        default=None,
        help=_("One on each face that a beam passes. Needed where the column's two profiles stand apart."),
        start={"h": "600 mm", "w": "200 mm", "t": "10 mm", "a": "6 mm", "spacing": "160 mm"},
    )
