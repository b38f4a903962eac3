"""The inputs of a special segment, and those that a frame shares with it."""

from typing import Any

from apps.engine.errors import Refusal
from apps.engine.inputs import Inputs, choice, count, number, quantity, table, thickness
from apps.engine.terms import Symbol
from apps.engine.text import Words, _
from apps.engine.units import FORCE, LINE_LOAD, SIZE, SPAN
from apps.steel.basis import method_input
from apps.steel.materials import Steel, steel_input
from apps.steel.sections import Section, profile_input

LARGEST_DRIFT = 0.03  # The expected shear is calibrated up to here.
TESTED_ROTATION = 0.07
X_ONLY = {"kind": ("x",)}
ONE_CHANNEL = _("Name one channel. The member is two of them, with their toes out.")
BAR_START = {"b": "40 mm", "t": "20 mm"}


def target_drift_input(**options: Any) -> Any:
    note = _("At most 0.03, up to which the expected shear is calibrated.")
    return number(_("Target storey drift"), at_most=LARGEST_DRIFT, help=note, **options)


def _printed_limit(label: Words, symbol: str, at_most: float) -> Any:
    note = _("From the printed Mabhas 10 (1401). If empty, that of AISC 341-16, which is not confirmed.")
    return number(label, symbol=symbol, default=None, at_most=at_most, help=note, advanced=True, editions=("1401",))


class Bar(Inputs):
    b: Symbol = quantity(_("Bar width"), SIZE, symbol="b_d")
    t: Symbol = thickness(_("Bar thickness"), symbol="t_d", help=_("The smaller size of the bar."))

    def validate(self) -> None:
        if self.t > self.b:
            raise Refusal("t", _("The thickness is the bar's smaller size: it cannot exceed the width."))


class Truss(Inputs):
    L: Symbol = quantity(_("Span between column centres"), SPAN)
    L_s: Symbol = quantity(_("Length of the special segment"), SPAN, help=_("It is centred in the bay."))
    depth: Symbol = quantity(_("Truss depth"), SPAN, symbol="d", help=_("Between the centre lines of the chords."))
    steel: Steel = steel_input()

    def validate(self) -> None:
        if self.L_s >= self.L:
            raise Refusal("L_s", _("The special segment must be shorter than the span."))


class Panels(Inputs):
    kind: str = choice(
        _("Panels of the segment"),
        {"vierendeel": _("Open (Vierendeel)"), "x": _("X of flat bars")},
        default="vierendeel",
    )
    panels: Symbol = count(_("Number of panels in the segment"), symbol="n_p", default=1, at_most=5)
    gap: Symbol = quantity(_("Gap between the channels' backs"), SIZE, symbol="g", default="20 mm", advanced=True)
    L_b: Symbol | None = quantity(
        _("Spacing of lateral braces in the segment"),
        SPAN,
        default=None,
        help=_("If empty, the segment's length. Both of its ends are always braced."),
        advanced=True,
    )
    K: Symbol = number(
        _("Effective length factor of a bar"),
        default=0.7,
        usual=(0.5, 1),
        help=_("On half of the diagonal. 0.7 suits welded ends."),
        only_when=X_ONLY,
        advanced=True,
    )
    flange_limit: Symbol | None = _printed_limit(
        _("Seismic limit of the channels' flanges, on √(E/(R_y·F_y))"), "c_f", 0.5
    )
    web_limit: Symbol | None = _printed_limit(_("Seismic limit of the channels' webs, on √(E/(R_y·F_y))"), "c_w", 3)
    aspect_limit: Symbol | None = _printed_limit(_("Largest length over depth of a panel"), "c_p", 1.5)

    def refuse_out_of_place(self, vertical: str, bar: str) -> None:
        if int(self.panels) == 1 and getattr(self, vertical) is not None:
            raise Refusal(vertical, _("A segment of one panel has no intermediate vertical."))
        if self.kind != "x" and getattr(self, bar) is not None:
            raise Refusal(bar, _("Open panels have no bars."))


class SegmentInputs(Panels, Truss):
    chord: Section = profile_input(_("Chord of the segment"), "channel", help=ONE_CHANNEL)
    vertical: Section | None = profile_input(
        _("Intermediate vertical"),
        "channel",
        default=None,
        help=_("Only between two panels. Name one channel of the pair."),
    )
    bar: Bar | None = table(_("Flat bars"), Bar, default=None, start=BAR_START, only_when=X_ONLY)
    V_u: Symbol = quantity(_("Required shear of the segment"), FORCE, symbol="V_req")
    P_u: Symbol = quantity(_("Axial force in one chord"), FORCE, default="0 tonf", help=_("Its size, push or pull."))
    w: Symbol = quantity(_("Uniform load on the top chord"), LINE_LOAD, default="0 kgf/m")
    theta_u: Symbol = target_drift_input(default=0.02)
    theta_cap: Symbol = number(
        _("Plastic rotation capacity of the chord, rad"), default=TESTED_ROTATION, usual=(0.02, 0.12), advanced=True
    )
    method: str = method_input(advanced=True)

    def validate(self) -> None:
        super().validate()
        self.refuse_out_of_place("vertical", "bar")
        if int(self.panels) > 1 and self.vertical is None:
            raise Refusal("vertical", _("A segment of several panels needs its intermediate vertical."))
        if self.kind == "x" and self.bar is None:
            raise Refusal("bar", _("X panels need the size of their bars."))
