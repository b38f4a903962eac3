"""The splice plates as one section, and the share of the forces that each takes."""

from dataclasses import dataclass

from apps.engine.formulas import add_up, define, minimum
from apps.engine.inputs import Forces
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import LENGTH
from apps.splices.column.inputs import ColumnInputs, WeldedPlate
from apps.splices.common import Materials
from apps.splices.editions import PRACTICE
from apps.steel.sections import Section

PLATE_NAMES = {"flange": _("Flange plate"), "web": _("Web plate"), "doubler": _("Doubler of the web plate")}
TAGS = {"flange": "fp", "web": "wp", "doubler": "dp"}


def web_face(column: Section) -> Term:
    """From the column's centre to the face that takes a web plate."""
    if column.shape == "box":
        return column.b / 2
    return column.t_w / 2 if column.e is None else (column.e + column.t_w) / 2


@dataclass(frozen=True)
class Plate:
    sizes: WeldedPlate
    A: Symbol
    arm: Symbol  # From the column's centre to the plate's.


@dataclass(frozen=True)
class Share:
    """At the joint: N along the column, V across it, and M in the plate's own plane."""

    N: Symbol
    V: Symbol
    M: Symbol


class PlateSection:
    """Bending about a plate's thin direction is ignored. The upper column gives the arms: they are the shorter."""

    def __init__(self, sheet: Sheet, inputs: ColumnInputs, materials: Materials) -> None:
        sheet.heading(_("The plates as a section"))
        upper, steel, basis = inputs.columns[-1], materials.plate_steel, materials.basis
        self.plates: dict[str, Plate] = {}

        def place(name: str, sizes: WeldedPlate, axis: str, arm: Term) -> Plate:
            tag, part = TAGS[name], PLATE_NAMES[name]
            area = define(f"A_{tag}", _("{part}: {check}", part=part, check=_("area of one")), sizes.b * sizes.t)
            label = _("{part}: {check}", part=part, check=_("distance from the column's centre"))
            placed = sheet.step(f"{axis}_{name}", label, arm, GEOMETRY, LENGTH, f"{axis}_{tag}")
            return self.plates.setdefault(name, Plate(sizes, area, placed))

        def geometry(name: str, label: Words, formula: Term) -> Symbol:
            return sheet.step(name, label, formula, GEOMETRY)

        flange = place("flange", inputs.flange_plate, "y", (upper.h + inputs.flange_plate.t) / 2)
        z_0 = define(
            "z_0", _("From the column's centre to the face under a web plate"), web_face(upper), GEOMETRY, LENGTH
        )
        webs = [place("web", inputs.web_plate, "z", z_0 + inputs.web_plate.t / 2)]
        if inputs.doubler is not None:
            webs.append(place("doubler", inputs.doubler, "z", z_0 + inputs.web_plate.t + inputs.doubler.t / 2))
        self.A_f = flange.A
        self.A_w = webs[0].A
        if len(webs) > 1:
            self.A_w = define("A_w", _("Area of a web plate with its doubler"), webs[0].A + webs[1].A)
        self.A = geometry("A", _("Area of all the plates"), 2 * (self.A_f + self.A_w))

        def second_moment(apart: list[Plate], edgewise: list[Plate]) -> Term:
            return add_up([2 * p.A * p.arm**2 for p in apart] + [p.sizes.t * p.sizes.b**3 / 6 for p in edgewise])

        def modulus(apart: list[Plate], edgewise: list[Plate]) -> Term:
            return add_up([2 * p.A * p.arm for p in apart] + [p.sizes.t * p.sizes.b**2 / 2 for p in edgewise])

        self.I_3 = geometry("I_3", _("Moment of inertia about axis 3"), second_moment([flange], webs))
        self.I_2 = geometry("I_2", _("Moment of inertia about axis 2"), second_moment(webs, [flange]))
        Z_3 = geometry("Z_3", _("Plastic modulus about axis 3"), modulus([flange], webs))
        Z_2 = geometry("Z_2", _("Plastic modulus about axis 2"), modulus(webs, [flange]))
        sheet.publish("share_flange_3", second_moment([flange], []) / self.I_3)
        sheet.publish("share_web_2", second_moment(webs, []) / self.I_2)
        stress = minimum(basis.available(steel.F_y, 0.9), basis.available(steel.F_u, 0.75))
        self.F_d = define("F_d", _("Available normal stress of the plates"), stress, basis.aisc_360("J4.1"))
        self.P_c = sheet.step("P_c", _("Axial strength of the plates"), self.F_d * self.A, PRACTICE)
        self.M_c3, self.M_c2 = (
            sheet.step(
                f"M_c{axis}", _("Flexural strength of the plates about axis {axis}", axis=axis), self.F_d * Z, PRACTICE
            )
            for axis, Z in (("3", Z_3), ("2", Z_2))
        )

    def share(self, name: str, forces: Forces) -> Share:
        """Elastic, by inertia."""
        plate, tag = self.plates[name], TAGS[name]
        own_inertia = plate.sizes.t * plate.sizes.b**3 / 12
        if name == "flange":
            bending, V, M = forces.M3 * plate.arm / self.I_3, forces.V3 / 2, forces.M2 * own_inertia / self.I_2
        else:
            V = forces.V2 / 2 if plate.A is self.A_w else forces.V2 / 2 * plate.A / self.A_w
            bending, M = forces.M2 * plate.arm / self.I_2, forces.M3 * own_inertia / self.I_3
        return Share(
            define(f"N_{tag}", _("Axial force in one plate"), plate.A * (forces.P / self.A + bending), PRACTICE),
            define(f"V_{tag}", _("Shear in one plate"), V, STATICS),
            define(f"M_{tag}", _("Moment in one plate's own plane"), M, STATICS),
        )
