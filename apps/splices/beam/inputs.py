from typing import Any

import numpy as np

from apps.engine.errors import Refusal
from apps.engine.inputs import Forces, Inputs, choice, count, flag, force_rows, leg, number, quantity, table, thickness
from apps.engine.terms import Symbol
from apps.engine.text import Words, _
from apps.engine.units import FORCE, LENGTH, MOMENT, SIZE, STRESS
from apps.splices.common import (
    FLANGE_PLATES,
    LAP,
    LEG,
    WEB_PLATES,
    exceeds,
    gap_input,
    plate_steel_input,
    seismic_input,
)
from apps.splices.editions import BEAM_FRAMES
from apps.steel.basis import ONLY_1392, ONLY_1401, method_input
from apps.steel.bolts import HIGH_STRENGTH
from apps.steel.materials import Steel, steel_input
from apps.steel.sections import Section, section_input
from apps.steel.sections.section import I_SHAPES
from apps.steel.welds import electrode_input, inspection_input

MOST_ROWS = 40

_IF_BOLTED, _IF_WELDED, _IF_SEISMIC = {"connection": ("bolted",)}, {"connection": ("welded",)}, {"seismic": (True,)}
_WELDED_ONLY = _("For a welded splice.")
_END, _TO_BOTH_ENDS = _("End distance"), _("To the beam's end, and to the plate's.")


class FlangePlate(Inputs):
    b: Symbol = quantity(_("Width"), SIZE)
    t: Symbol = thickness(_("Thickness"))
    L_w: Symbol | None = quantity(LAP, SIZE, symbol="L", default=None, help=_WELDED_ONLY)
    a: Symbol | None = leg(LEG, default=None, help=_WELDED_ONLY)


class WebPlate(Inputs):
    h: Symbol = quantity(_("Height"), SIZE)
    t: Symbol = thickness(_("Thickness"))
    n: Symbol = count(_("Number of web plates"), default=2, at_most=2)
    L_w: Symbol | None = quantity(LAP, SIZE, symbol="L", default=None, help=_WELDED_ONLY)
    a: Symbol | None = leg(LEG, default=None, help=_WELDED_ONLY)


def _printed(label: Words, symbol: str, usual: str, **limits: float) -> Any:
    note = _("From the printed code. If empty, {usual}, which is not confirmed.", usual=usual)
    return number(label, symbol=symbol, default=None, help=note, advanced=True, editions=ONLY_1401, **limits)


class Bolts(Inputs):
    grade: str = choice(_("Bolt grade"), {grade: grade for grade in HIGH_STRENGTH}, default="8.8")
    d: Symbol = quantity(_("Bolt diameter"), SIZE, symbol="d_b", usual=("12 mm", "36 mm"))
    slip_class: str = choice(
        _("Faying surfaces"),
        {"A": _("Slip-critical, class A"), "B": _("Slip-critical, class B"), "none": _("Bearing type")},
        default="A",
    )
    threads_excluded: bool = flag(_("The threads are out of the shear planes"), advanced=True)
    F_u: Symbol | None = quantity(
        _("Tensile strength"),
        STRESS,
        symbol="F_ub",
        default=None,
        usual=("700 MPa", "1250 MPa"),
        help=_("If empty, the grade's."),
        advanced=True,
    )
    hole: Symbol | None = quantity(
        _("Hole diameter"),
        SIZE,
        symbol="d_h",
        default=None,
        help=_("If empty, the standard hole. It may not be larger."),
        advanced=True,
    )
    shear_share: Symbol | None = _printed(_("Nominal shear stress over F_ub"), "c_nv", "0.45, 0.55", at_most=0.65)
    least_spacing: Symbol | None = _printed(_("Least spacing over the diameter"), "c_s", "3", at_least=2.5, at_most=5)
    least_edge: Symbol | None = _printed(
        _("Least edge distance over the diameter"), "c_e", "1.75", at_least=1.2, at_most=3
    )


class FlangeBolts(Inputs):
    rows: Symbol = count(_("Bolts in each of the two lines"), symbol="n", at_least=2, at_most=MOST_ROWS)
    pitch: Symbol = quantity(_("Pitch along the beam"), SIZE, symbol="s")
    gauge: Symbol = quantity(_("Gauge between the two lines"), SIZE, symbol="g")
    end: Symbol = quantity(_END, SIZE, symbol="L_e", help=_TO_BOTH_ENDS)


class WebBolts(Inputs):
    rows: Symbol = count(_("Rows of bolts"), symbol="n", at_least=2, at_most=MOST_ROWS)
    columns: Symbol = count(_("Columns of bolts"), symbol="m", default=1, at_most=12)
    pitch: Symbol = quantity(_("Vertical pitch"), SIZE, symbol="s")
    gauge: Symbol | None = quantity(
        _("Horizontal gauge"), SIZE, symbol="g", default=None, help=_("For more than one column.")
    )
    end: Symbol = quantity(_END, SIZE, symbol="L_e", help=_TO_BOTH_ENDS)

    def validate(self) -> None:
        if int(self.columns) > 1 and self.gauge is None:
            raise Refusal("gauge", _("More than one column of bolts needs a gauge."))


class BeamInputs(Inputs):
    section: Section = section_input(_("Beam"), I_SHAPES)
    connection: str = choice(_("Fastening"), {"bolted": _("Bolted"), "welded": _("Welded")})
    flange_plate: FlangePlate = table(FLANGE_PLATES, FlangePlate, tag="fp", help=_("Two, outside the flanges."))
    web_plate: WebPlate = table(WEB_PLATES, WebPlate, tag="wp")
    bolts: Bolts | None = table(_("Bolts"), Bolts, default=None, start={"d": "20 mm"}, only_when=_IF_BOLTED)
    flange_bolts: FlangeBolts | None = table(
        _("Flange bolts, on each side of the joint"),
        FlangeBolts,
        tag="f",
        default=None,
        start={"rows": 4, "pitch": "60 mm", "gauge": "90 mm", "end": "40 mm"},
        only_when=_IF_BOLTED,
    )
    web_bolts: WebBolts | None = table(
        _("Web bolts, on each side of the joint"),
        WebBolts,
        tag="w",
        default=None,
        start={"rows": 3, "pitch": "70 mm", "end": "40 mm"},
        only_when=_IF_BOLTED,
    )
    forces: Forces = force_rows(help=_("At the splice: P, V2 and M3. Each force acts in its worse sense."))
    seismic: bool = seismic_input()
    frame: str = choice(
        _("Moment frame"),
        {key: frame.title for key, frame in BEAM_FRAMES.items()},
        default="special",
        only_when=_IF_SEISMIC,
        editions=ONLY_1401,
    )
    x: Symbol | None = quantity(
        _("From the column's face to the joint"), LENGTH, symbol="x_s", default=None, only_when=_IF_SEISMIC
    )
    protected_zone: Symbol | None = quantity(
        _("Protected zone, from the column's face"),
        LENGTH,
        symbol="L_pz",
        default=None,
        help=_("Enter the moment connection's own. If empty, twice the beam's depth."),
        only_when=_IF_SEISMIC,
    )
    V_hinge: Symbol = quantity(
        _("Shear at the splice with both hinges formed"),
        FORCE,
        symbol="V_h",
        default="0 tonf",
        help=_("From the gravity load, with M_pr at both hinges."),
        only_when=_IF_SEISMIC,
    )
    M_hinge: Symbol | None = quantity(
        _("Moment at the splice with both hinges formed"),
        MOMENT,
        symbol="M_h",
        default=None,
        at_least=0,
        help=_("From the gravity load, with M_pr at both hinges."),
        only_when=_IF_SEISMIC,
        editions=ONLY_1401,
    )
    steel: Steel = steel_input()
    electrode: str = electrode_input(only_when=_IF_WELDED)
    weld_inspection: str = inspection_input(only_when=_IF_WELDED, editions=ONLY_1392)
    plate_steel: Steel | None = plate_steel_input()
    gap: Symbol = gap_input(at_most="50 mm")
    design_method: str = method_input(advanced=True)

    @property
    def welded(self) -> bool:
        return self.connection == "welded"

    def validate(self) -> None:
        for name in ("V3", "M2"):
            if len(rows := np.flatnonzero(self.forces.values[name])):
                raise Refusal(f"forces.{rows[0]}.{name}", _("A beam splice takes only P, V2 and M3."))
        if self.seismic and self.x is None:
            raise Refusal("x", _("The seismic rules need this input."))
        if self.welded:
            self._validate_welded()
        else:
            self._validate_bolted()
        web = self.web_plate
        room = self.section.h_w - 2 * web.a if self.welded and web.a is not None else self.section.h_w
        if exceeds(web.h, room):
            message = _("The plate does not fit on the flat of the web: it may be {limit} deep at most.", limit=room)
            raise Refusal("web_plate.h", message)

    def _validate_bolted(self) -> None:
        for name in ("bolts", "flange_bolts", "web_bolts"):
            if getattr(self, name) is None:
                raise Refusal(name, _("A bolted splice needs this input."))
        if self.seismic and self.bolts is not None and self.bolts.slip_class == "none":
            raise Refusal("bolts.slip_class", _("A seismic splice needs pretensioned, slip-critical bolts."))

    def _validate_welded(self) -> None:
        flange, b_f = self.flange_plate, self.section.b_f
        for name, plate in (("flange_plate", flange), ("web_plate", self.web_plate)):
            for size in ("L_w", "a"):
                if getattr(plate, size) is None:
                    raise Refusal(f"{name}.{size}", _("A welded splice needs this input."))
        assert flange.a is not None
        assert flange.L_w is not None
        if exceeds(2 * flange.a, abs(flange.b - b_f)):
            message = _(
                "There is no shelf for the fillets: make the plate at most {narrow} or at least {wide} wide.",
                narrow=b_f - 2 * flange.a,
                wide=b_f + 2 * flange.a,
            )
            raise Refusal("flange_plate.b", message)
        if flange.b > b_f and exceeds(b_f, flange.L_w):
            message = _("A plate wider than the flange must lap by at least the flange's width, {limit}.", limit=b_f)
            raise Refusal("flange_plate.L_w", message)
