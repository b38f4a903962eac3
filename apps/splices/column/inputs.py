from apps.engine.errors import Refusal
from apps.engine.formulas import minimum
from apps.engine.inputs import Forces, Inputs, choice, force_rows, leg, quantity, table, thickness
from apps.engine.terms import Symbol
from apps.engine.text import _
from apps.engine.units import SIZE, SPAN, Quantity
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
from apps.splices.editions import COLUMN_SYSTEMS
from apps.steel.basis import ONLY_1392, ONLY_1401, method_input
from apps.steel.materials import Steel, steel_input
from apps.steel.sections import Section, section_input
from apps.steel.sections.section import I_SHAPES
from apps.steel.welds import electrode_input, inspection_input

GREATEST_STEP = 60  # mm, between the sizes of the two columns.
GREATEST_GAP = 10  # Times the thinnest plate, beyond which it could buckle.

_SHAPES = (*I_SHAPES, "box", "double_i")
_IF_SEISMIC = {"seismic": (True,)}


class WeldedPlate(Inputs):
    b: Symbol = quantity(_("Width"), SIZE)
    t: Symbol = thickness(_("Thickness"))
    L_w: Symbol = quantity(LAP, SIZE, symbol="L")
    a: Symbol = leg(LEG)


class ColumnInputs(Inputs):
    lower: Section = section_input(
        _("Lower column"), _SHAPES, tag="lo", help=_("A double I must have no cover plates here.")
    )
    upper: Section | None = section_input(
        _("Upper column"), _SHAPES, tag="up", default=None, help=_("If empty, as the lower.")
    )
    flange_plate: WeldedPlate = table(FLANGE_PLATES, WeldedPlate, tag="fp", help=_("Two, outside the flanges."))
    web_plate: WeldedPlate = table(
        WEB_PLATES,
        WeldedPlate,
        tag="wp",
        help=_("Two: either side of an I's web, on a box's side walls, or outside the webs of a double I."),
    )
    doubler: WeldedPlate | None = table(
        _("Doublers on the web plates"),
        WeldedPlate,
        tag="dp",
        default=None,
        start={"b": "110 mm", "t": "8 mm", "L_w": "150 mm", "a": "6 mm"},
        help=_("One on each web plate. Its force still reaches the column through the web plate's weld."),
    )
    forces: Forces = force_rows(help=_("At the splice. Each force acts in its worse sense."))
    seismic: bool = seismic_input()
    system: str = choice(
        _("Lateral system of the column"),
        {key: system.title for key, system in COLUMN_SYSTEMS.items()} | {"gravity": _("None: a gravity column")},
        default="special_moment",
        help=_("Check a column of two systems for each of them."),
        only_when=_IF_SEISMIC,
        editions=ONLY_1401,
    )
    H_s: Symbol | None = quantity(_("Storey height"), SPAN, default=None, usual=("2 m", "15 m"), only_when=_IF_SEISMIC)
    x: Symbol | None = quantity(
        _("From the joint to the beam flange below or above"), SPAN, symbol="x_s", default=None, only_when=_IF_SEISMIC
    )
    H_clear: Symbol | None = quantity(
        _("Clear height between the beams"),
        SPAN,
        symbol="H_cl",
        default=None,
        help=_("If empty, the storey height."),
        only_when=_IF_SEISMIC,
    )
    steel: Steel = steel_input()
    electrode: str = electrode_input()
    weld_inspection: str = inspection_input(editions=ONLY_1392)
    plate_steel: Steel | None = plate_steel_input()
    gap: Symbol = gap_input()
    design_method: str = method_input(advanced=True)
    seismic_forces: str = choice(
        _("The axial force that acts with the plastic moment"),
        {"envelope": _("The largest of all rows"), "by_case": _("None: each case keeps its own axial force")},
        default="envelope",
        help=_("Clause 10-3-2-12-2 can be read either way. The largest is the safe reading."),
        only_when=_IF_SEISMIC,
        advanced=True,
        editions=ONLY_1401,
    )

    @property
    def columns(self) -> list[Section]:
        """The lower and then the upper, or the one section of both."""
        return [self.lower] if self.upper is None else [self.lower, self.upper]

    @property
    def plates(self) -> list[WeldedPlate]:
        return [plate for plate in (self.flange_plate, self.web_plate, self.doubler) if plate is not None]

    @property
    def web_flat(self) -> float:
        """The width that a web plate and its fillets may take."""
        return min(float(column.h if column.shape == "box" else column.h_w) for column in self.columns)

    def validate(self) -> None:
        self._validate_columns()
        self._validate_plates()
        self._validate_seismic()

    def _validate_columns(self) -> None:
        for name, column in zip(("lower", "upper"), self.columns, strict=False):
            if column.cover_t is not None:
                raise Refusal(name, _("Stop the cover plates short of the splice, and enter the column without them."))
        lower, upper = self.lower, self.columns[-1]
        if lower.shape != upper.shape and not {lower.shape, upper.shape} <= set(I_SHAPES):
            raise Refusal("upper", _("The two columns must have the same shape."))
        for below, above in ((lower.h, upper.h), (lower.b, upper.b)):
            if exceeds(above, below):
                raise Refusal("upper", _("The upper column cannot be deeper or wider than the lower."))
            if exceeds(below - above, GREATEST_STEP):
                raise Refusal(
                    "upper", _("The upper column is over 60 mm smaller than the lower: too much for lap plates.")
                )

    def _validate_plates(self) -> None:
        upper, flange, web, doubler = self.columns[-1], self.flange_plate, self.web_plate, self.doubler
        faces = [("flange_plate", flange, float(upper.b)), ("web_plate", web, self.web_flat)]
        for name, plate, face in faces + ([("doubler", doubler, float(web.b))] if doubler else []):
            if exceeds(plate.b + 2 * plate.a, face):
                room = face - 2 * float(plate.a)
                message = _(
                    "The plate and its fillets do not fit on the face under them: it may be {limit} wide at most.",
                    limit=Quantity(room, SIZE),
                )
                raise Refusal(f"{name}.b", message)
        if upper.e is not None and exceeds(upper.e, flange.b):
            raise Refusal("flange_plate.b", _("The plate must reach both webs, {limit} apart.", limit=upper.e))
        if doubler is not None and exceeds(doubler.L_w + doubler.a, web.L_w):
            raise Refusal("doubler.L_w", _("The doubler and its end weld must lie within the web plate's lap."))
        longest = GREATEST_GAP * minimum(*(plate.t for plate in self.plates))
        if exceeds(self.gap, longest):
            raise Refusal("gap", _("Over a gap of more than {limit}, the thinnest plate could buckle.", limit=longest))

    def _validate_seismic(self) -> None:
        if self.seismic:
            if not self.forces.amplified.any():
                raise Refusal("forces", _("The seismic required strengths need at least one amplified row."))
            for name in ("H_s", "x"):
                if getattr(self, name) is None:
                    raise Refusal(name, _("The seismic rules need this input."))
        elif self.forces.amplified.any():
            raise Refusal("forces", _("An amplified row counts only with the seismic required strengths switched on."))
        if self.H_s is not None and self.H_clear is not None and self.H_clear > self.H_s:
            raise Refusal("H_clear", _("The clear height cannot be more than the storey height."))
        clear = self.H_clear or self.H_s
        if self.x is not None and clear is not None and self.x >= clear:
            raise Refusal("x", _("The joint must lie within the clear height, {limit}.", limit=clear))
