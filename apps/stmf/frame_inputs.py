"""The inputs of a frame."""

import math
from dataclasses import dataclass
from typing import Any

from apps.engine.errors import Problem, Refusal
from apps.engine.inputs import (
    Field,
    Inputs,
    Place,
    choice,
    count,
    flag,
    list_of,
    number,
    quantity,
    string,
    table,
    thickness,
    variant,
)
from apps.engine.inputs.model import ForAll, ListField, TableField, VariantField
from apps.engine.terms import Symbol
from apps.engine.text import Words, _
from apps.engine.units import FORCE, LINE_LOAD, SPAN, TIME
from apps.steel.member.inputs import SHAPES
from apps.steel.sections import Section, profile_input, section_input
from apps.steel.stated_limits import StatedLimits, limits_input
from apps.stmf.segment_inputs import (
    BAR_START,
    ONE_CHANNEL,
    X_ONLY,
    Bar,
    Panels,
    Truss,
    target_drift_input,
)

MOST_STOREYS = 20
MOST_PANELS = 24
GROUPS = {
    "chord_1": _("Chords next to the segment"),
    "chord_2": _("Other chords"),
    "end_vertical": _("End verticals"),
    "vertical": _("Other verticals"),
    "diagonal": _("Diagonals"),
    "exterior": _("Exterior columns"),
    "interior": _("Interior columns"),
}
COLUMNS = ("exterior", "interior")

_EACH = _("One value for all storeys, or one for each from the lowest up.")
_CHOSEN = _("One for all storeys, or one for each from the lowest up. If empty, the lightest that passes is chosen.")
_AS_CHORD = _("One for all storeys, or one for each from the lowest up. If empty, the segment's chord.")


def each(label: Words, item: Field, help: Words = _EACH, **options: Any) -> Any:
    return list_of(label, item, most=MOST_STOREYS, one_for_all=True, help=help, **options)


def by_storey(entries: list[Any], storeys: int) -> list[Any]:
    return entries * storeys if isinstance(entries, ForAll) else entries


class Plated(Inputs):
    profile: Section = profile_input(_("Profile"), "channel", help=ONE_CHANNEL)
    plate: Symbol | None = thickness(
        _("Thickness of the web plates"),
        symbol="t_p",
        default=None,
        help=_("One on each web, 0.8 of the channel's depth high."),
    )


@dataclass(frozen=True)
class PlatedField(VariantField):
    """A channel's name, or a table that adds web plates to it."""

    def names(self) -> list[str]:
        channel = Plated.fields["profile"]
        assert isinstance(channel, VariantField)
        return channel.names()

    def read_name(self, name: str, place: Place) -> Plated:
        plated = Plated()
        plated.profile, plated.plate = Plated.fields["profile"].read(name, place), None
        return plated

    def show(self, value: Plated) -> Words:
        name = value.profile.name
        return name if value.plate is None else _("{name} with plates of {plate}", name=name, plate=value.plate)


def _truss_members(group: str, **options: Any) -> Any:
    plated = TableField(_("With web plates"), Plated, start={"profile": "UNP160", "plate": "8 mm"})
    item = PlatedField(_("Section"), {"plated": plated}, key="", name_label=_("Catalogue profile"))
    return each(GROUPS[group], item, **options)


class Hazard(Inputs):
    name: str | None = string(_("Name"), default=None)
    theta_u: Symbol = target_drift_input()
    S_a: Symbol | None = number(
        _("Spectral acceleration, g"), default=None, usual=(0.02, 3), help=_("If empty, from the spectrum.")
    )
    factor: Symbol = number(_("Factor on the design spectrum"), symbol="f_h", default=1, usual=(0.3, 3))
    theta_cap: Symbol | None = number(
        _("Plastic rotation capacity of the chord, rad"),
        default=None,
        usual=(0.02, 0.12),
        help=_("If empty, 0.07 in the first row and 0.10 in the others."),
    )


class Nehrp(Inputs):
    S_s: Symbol = number(_("Mapped acceleration at short periods"), usual=(0.05, 4))
    S_1: Symbol = number(_("Mapped acceleration at 1 s"), usual=(0.02, 2))
    F_a: Symbol = number(_("Site factor at short periods"), usual=(0.8, 2.5))
    F_v: Symbol = number(_("Site factor at 1 s"), usual=(0.8, 4.2))
    I: Symbol = number(_("Importance factor"), default=1, usual=(0.8, 1.5))
    R: Symbol = number(_("Behaviour factor"), default=7, usual=(3, 8))


class Standard2800(Inputs):
    A: Symbol = number(_("Design base acceleration ratio"), usual=(0.2, 0.35))
    soil: str = choice(_("Soil type"), {soil: soil for soil in ("I", "II", "III", "IV")})
    I: Symbol = number(_("Importance factor"), default=1, usual=(0.8, 1.5))
    R: Symbol = number(_("Behaviour factor"), default=6, usual=(3, 8))


class Segments(Panels):
    family: str = choice(_("Channels to choose from"), {"UNP": "UNP", "C": "C", "C+MC": "C + MC"}, default="UNP")
    chords: list[Section] | None = each(
        _("Chord of the segment"), profile_input(_("Profile"), "channel"), _CHOSEN, default=None
    )
    verticals: list[Section] | None = each(
        _("Intermediate vertical"), profile_input(_("Profile"), "channel"), _CHOSEN, default=None
    )
    bars: list[Bar] | None = each(
        _("Flat bars"), table(_("Flat bars"), Bar, start=BAR_START), _CHOSEN, default=None, only_when=X_ONLY
    )
    P_u: list[Symbol] | None = each(
        _("Axial force in one chord"),
        quantity(_("Axial force in one chord"), FORCE, at_least=0),
        _("From your own analysis, for all storeys or for each. If empty, an upper bound is taken."),
        default=None,
        advanced=True,
    )

    def validate(self) -> None:
        self.refuse_out_of_place("verticals", "bars")
        if self.kind == "x" and int(self.panels) > 1 and self.verticals is None:
            raise Refusal("verticals", _("No rule chooses the verticals between X panels. Name them."))


def _loads(label: Words, kind: Any, default: str) -> Any:
    return each(label, quantity(label, kind, at_least=0), default=default)


class Gravity(Inputs):
    w: list[Symbol] = _loads(_("Uniform load on the top chord"), LINE_LOAD, "0 kgf/m")
    P: list[Symbol] = _loads(_("Each point load on the top chord"), FORCE, "0 tonf")
    x: list[Symbol] = list_of(
        _("Distances of the point loads from a column"),
        quantity(_("Distance"), SPAN),
        default=(),
        most=20,
        help=_("A load stands at each distance from both columns of a bay. None may stand on the segment."),
    )
    P_column: list[Symbol] = _loads(_("Other load on each column"), FORCE, "0 tonf")

    def validate(self) -> None:
        if not self.x and any(P > 0 for P in self.P):
            raise Refusal("x", _("Give the distances at which the point loads stand."))


class Members(Inputs):
    panels: Symbol | None = count(
        _("Panels of each half truss"),
        symbol="n_o",
        default=None,
        at_most=MOST_PANELS,
        help=_("From the column to the segment. If empty, as many as make them nearly square."),
    )
    chord_1: list[Plated] | None = _truss_members("chord_1", default=None, help=_AS_CHORD)
    chord_2: list[Plated] | None = _truss_members("chord_2", default=None)
    end_vertical: list[Plated] | None = _truss_members("end_vertical", default=None, help=_AS_CHORD)
    vertical: list[Plated] | None = _truss_members("vertical", default=None)
    diagonal: list[Plated] = _truss_members("diagonal")
    exterior: list[Section] = each(GROUPS["exterior"], section_input(_("Section"), SHAPES), tag="e")
    interior: list[Section] | None = each(
        GROUPS["interior"], section_input(_("Section"), SHAPES), tag="i", default=None
    )
    L_b: Symbol | None = quantity(
        _("Spacing of lateral braces outside the segment"),
        SPAN,
        symbol="L_b_o",
        default=None,
        help=_("Of both chords. If empty, they are braced at every joint."),
        advanced=True,
    )
    limits: StatedLimits | None = limits_input(_("Width-thickness limits of the columns, from the printed code"))


MEMBERS_START = {
    "chord_1": {"profile": "UNP180", "plate": "8 mm"},
    "chord_2": {"profile": "UNP180", "plate": "12 mm"},
    "end_vertical": {"profile": "UNP220", "plate": "20 mm"},
    "vertical": "UNP80",
    "diagonal": "UNP160",
    "exterior": {"shape": "box", "h": "400 mm", "b": "400 mm", "t": "25 mm"},
    "interior": {"shape": "box", "h": "450 mm", "b": "450 mm", "t": "30 mm"},
}
MEMBERS_LABEL = _("Members outside the segment")


class FrameInputs(Truss):
    storey_heights: list[Symbol] = list_of(
        _("Storey heights"),
        quantity(_("Storey height"), SPAN, symbol="h_s", usual=("2 m", "15 m")),
        most=MOST_STOREYS,
        help=_("From the lowest up, to the centre line of each top chord."),
    )
    weights: list[Symbol] = each(
        _("Seismic weight of each whole floor"), quantity(_("Seismic weight"), FORCE, symbol="w")
    )
    n_frames: Symbol = count(_("Number of equal frames in this direction"), symbol="n_f", default=2, at_most=50)
    n_bays: Symbol = count(
        _("Bays of each frame"),
        symbol="n_b",
        at_most=50,
        help=_("Count only bays with both chords joined at both ends."),
    )
    base: str = choice(_("Column bases"), {"fixed": _("Fixed"), "pinned": _("Pinned")}, default="fixed")
    T: Symbol | None = quantity(
        _("Fundamental period"),
        TIME,
        default=None,
        at_least="0.1 s",
        at_most="4 s",
        help=_("If empty, from the height. Here a period that is too short is unsafe."),
    )
    spectrum: Any = variant(
        _("Design spectrum"),
        {
            "2800": table(_("Standard 2800, 4th edition"), Standard2800, start={"A": 0.35, "soil": "II"}),
            "NEHRP": table("NEHRP", Nehrp, start={"S_s": 1.5, "S_1": 0.6, "F_a": 1, "F_v": 1.3}),
        },
        key="code",
        default=None,
    )
    hazards: list[Hazard] = list_of(
        _("Hazard levels"),
        table(_("Hazard level"), Hazard, start={"theta_u": 0.02}),
        default=[{"theta_u": "0.02", "factor": "1"}, {"theta_u": "0.03", "factor": "1.5"}],
        most=6,
        help=_("The design level first. For an essential building take drifts of 0.015 and 0.0225."),
    )
    segment: Segments = table(_("Special segments"), Segments, default={})
    gravity: Gravity = table(
        _("Gravity loads"),
        Gravity,
        default={},
        help=_("Factored as in the seismic combination, with its vertical part."),
    )
    members: Members | None = table(MEMBERS_LABEL, Members, default=None, start=MEMBERS_START)
    theta_y: Symbol = number(_("Yield drift"), default=0.0075, usual=(0.003, 0.015), advanced=True)
    p_delta: bool = flag(_("Add P-Δ forces"), advanced=True)
    H_max: Symbol = quantity(_("Height limit"), SPAN, default="50 m", advanced=True)

    @property
    def storeys(self) -> int:
        return len(self.storey_heights)

    @property
    def half_length(self) -> float:
        """Of a half truss: from the column's centre line to the end vertical."""
        return float(self.L - self.L_s) / 2

    @property
    def half_panels(self) -> int:
        if self.members is not None and self.members.panels is not None:
            return int(self.members.panels)
        return max(1, math.floor(self.half_length / float(self.depth) + 0.5 + 1e-9))

    @property
    def groups(self) -> list[str]:
        """Those that the frame has."""
        absent = [*(["chord_2", "vertical"] * (self.half_panels == 1)), *(["interior"] * (int(self.n_bays) == 1))]
        return [group for group in GROUPS if group not in absent]

    def validate(self) -> None:
        super().validate()
        problems = [*self._wrong_lengths(), *self._hazard_problems(), *self._member_problems()]
        if any(float(x) > self.half_length * (1 + 1e-9) for x in self.gravity.x):
            message = _(
                "No point load may stand on the special segment, which starts {limit} from the column.",
                limit=(self.L - self.L_s) / 2,
            )
            problems.append(Problem("gravity.x", message))
        if any(self.depth > height / 2 for height in self.storey_heights):
            problems.append(Problem("depth", _("The truss may be at most half as deep as a storey is high.")))
        if problems:
            raise Refusal.of(problems)

    def _wrong_lengths(self) -> list[Problem]:
        tables = {"": self, "segment.": self.segment, "gravity.": self.gravity, "members.": self.members}
        message = _("Give one value for all storeys, or a list of {count}: one for each.", count=self.storeys)
        return [
            Problem(prefix + name, message)
            for prefix, inputs in tables.items()
            if inputs is not None
            for name, field, entries in inputs.items()
            if isinstance(field, ListField) and field.one_for_all and entries is not None
            if len(by_storey(entries, self.storeys)) != self.storeys
        ]

    def _hazard_problems(self) -> list[Problem]:
        if not self.hazards:
            return [Problem("hazards", _("Give at least one row."))]
        message = _("The target drift must exceed the yield drift, {limit}.", limit=self.theta_y)
        numbered = list(enumerate(self.hazards))
        problems = [Problem(f"hazards.{row}.theta_u", message) for row, own in numbered if own.theta_u <= self.theta_y]
        unknown = [f"hazards.{row}.S_a" for row, own in numbered if own.S_a is None]
        if unknown and self.spectrum is None:
            message = _("Give a design spectrum, or the spectral acceleration of every hazard level.")
            problems += [Problem(field, message) for field in ("spectrum", *unknown)]
        return problems

    def _member_problems(self) -> list[Problem]:
        if self.members is None:
            return []
        if self.half_panels > MOST_PANELS:
            message = _("Square panels would be more than {most} to a half truss. Give their number.", most=MOST_PANELS)
            return [Problem("members.panels", message)]
        needed = [group for group in self.groups if group in ("chord_2", "vertical", "interior")]
        message = _("This frame has such members: give their section.")
        return [Problem(f"members.{group}", message) for group in needed if getattr(self.members, group) is None]
