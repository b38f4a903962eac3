"""Where the bolts of a beam splice lie, on one side of the joint."""

from dataclasses import replace

from apps.engine.errors import Refusal
from apps.engine.formulas import define, floor, maximum, minimum
from apps.engine.references import GEOMETRY
from apps.engine.terms import Operand, Symbol, Term
from apps.engine.text import Words, _
from apps.engine.units import SIZE
from apps.splices.beam.inputs import BeamInputs, Bolts
from apps.splices.beam.plates import NetPlates
from apps.splices.common import exceeds
from apps.steel.basis import Basis
from apps.steel.bolts import Bolt


def _size(name: str, label: Words, formula: Operand) -> Symbol:
    return define(name, label, formula, GEOMETRY, SIZE)


def bolt_of(inputs: BeamInputs, basis: Basis) -> Bolt:
    own = inputs.bolts
    assert own is not None
    if own.F_u is None:
        bolt = Bolt.of_grade(basis, own.d, own.grade, own.threads_excluded, stated_hole=own.hole)
    else:
        bolt = Bolt(basis, own.d, own.F_u, own.threads_excluded, stated_hole=own.hole)
    if bolt.hole <= bolt.d or exceeds(bolt.hole, bolt.standard_hole):
        message = _("The hole must be larger than the bolt, and {limit} at most.", limit=bolt.standard_hole)
        raise Refusal("bolts.hole", message)
    return with_printed_figures(bolt, own)


def with_printed_figures(bolt: Bolt, own: Bolts) -> Bolt:
    if not bolt.basis.is_1401:
        return bolt
    return replace(bolt, stated_shear=own.shear_share, stated_spacing=own.least_spacing, stated_edge=own.least_edge)


class Layout:
    def __init__(self, inputs: BeamInputs, basis: Basis) -> None:
        assert inputs.flange_bolts is not None
        assert inputs.web_bolts is not None
        self.inputs, self.bolt = inputs, bolt_of(inputs, basis)
        self.flange, self.web = flange, web = inputs.flange_bolts, inputs.web_bolts
        self.span = _size("L_j", _("Length of a line of flange bolts"), (flange.rows - 1) * flange.pitch)
        self.e_p = _size("e_p", _("Side edge distance of the flange plate"), (inputs.flange_plate.b - flange.gauge) / 2)
        self.e_f = _size("e_f", _("Side edge distance of the beam's flange"), (inputs.section.b_f - flange.gauge) / 2)
        self.web_gauge = web.gauge if int(web.columns) > 1 else None
        self.web_spacings = [web.pitch] if self.web_gauge is None else [web.pitch, self.web_gauge]
        self.w: Operand = 0
        if self.web_gauge is not None:
            self.w = _size("w", _("Width of the web's bolt group"), (web.columns - 1) * self.web_gauge)
        self.H = _size("H", _("Height of the web's bolt group"), (web.rows - 1) * web.pitch)
        self.e_v = _size("e_v", _("Top edge distance of the web plates"), (inputs.web_plate.h - self.H) / 2)
        self.flange_length = _size(
            "L_p_f", _("Length of a flange plate"), inputs.gap + 2 * (2 * flange.end + self.span)
        )
        self.web_length = _size("L_p_w", _("Length of a web plate"), inputs.gap + 2 * (2 * web.end + self.w))
        self._refuse_misfit()

    def _refuse_misfit(self) -> None:
        d_n, flange, beam = self.bolt.net_hole, self.flange, self.inputs.section
        for field, spacings, edges in (
            ("flange_bolts", [flange.pitch, flange.gauge], [flange.end, self.e_p, self.e_f]),
            ("web_bolts", self.web_spacings, [self.web.end, self.e_v]),
        ):
            if not exceeds(minimum(*spacings), d_n):
                raise Refusal(field, _("The holes run together: their spacing must be over {limit}.", limit=d_n))
            if not exceeds(minimum(*edges), d_n / 2):
                message = _(
                    "A hole breaks through an edge: the least edge distance is {least}, and must be over {limit}.",
                    least=minimum(*edges),
                    limit=d_n / 2,
                )
                raise Refusal(field, message)
        least = beam.t_w + 2 * beam.r + self.bolt.hole
        if exceeds(least, flange.gauge):
            message = _("The holes cut into the web or its fillets: the gauge must be at least {limit}.", limit=least)
            raise Refusal("flange_bolts", message)

    def net_plates(self) -> NetPlates:
        inputs, web, d_n = self.inputs, self.web, self.bolt.net_hole
        plate, h = inputs.flange_plate, inputs.web_plate.h
        # Σ|y| over one column. A hole on the centre line has each half at d_n/4.
        arms: Term = web.pitch * floor(web.rows**2 / 4) + (d_n / 4 if int(web.rows) % 2 else 0)
        to_centre = inputs.gap / 2 + web.end + (0 if self.web_gauge is None else self.w / 2)
        return NetPlates(
            A_e=plate.t * minimum(plate.b - 2 * d_n, 0.85 * plate.b),
            unbraced=maximum(self.flange.pitch, 2 * self.flange.end + inputs.gap),
            h_n=_size("h_n", _("Net depth of the web plates"), h - web.rows * d_n),
            z_n=define(
                "z_n", _("Net plastic modulus of the web plates, per thickness"), h**2 / 4 - d_n * arms, GEOMETRY
            ),
            e=_size("e", _("From the joint to the centre of the web's bolts"), to_centre),
        )
