"""Headed studs and channels that carry the longitudinal shear."""

import numpy as np

from apps.composite_columns.section import Composite
from apps.composite_columns.transfer_inputs import Channels, Studs, TransferInputs
from apps.composite_columns.walls import Walls
from apps.engine.comparisons import exceeds
from apps.engine.errors import Refusal
from apps.engine.formulas import PI, ceil, define, given, maximum, minimum, sqrt
from apps.engine.sheet import Sheet
from apps.engine.terms import Operand, Symbol, Term, as_term
from apps.engine.text import _
from apps.engine.units import FORCE

TRANSFER = _("Transfer of the longitudinal shear")
NOMINAL, AVAILABLE = _("Nominal strength of the transfer"), _("Available strength of the transfer")
NEGLIGIBLE_FORCE = 1e-3  # In N.

_ANCHORAGE = _(
    "Use shorter studs or more room round them; otherwise an anchorage design to Mabhas 9 or ACI 318 is needed."
)


def refuse_misfit(field: str, anchors: Studs | Channels, composite: Composite, walls: Walls | None) -> None:
    section = composite.section
    if walls is None:
        if int(anchors.faces) != 2:
            raise Refusal(f"{field}.faces", _("An encased core has its anchors on both flanges: give 2."))
        if anchors.s is None and anchors.s_outside is None:
            raise Refusal(f"{field}.s", _("Anchors go on along an encased core, so give their spacing."))
        width, height = section.b, (composite.h - section.h) / 2
    else:
        width, height = min(walls.flats.values(), key=float), minimum(composite.b_i, composite.h_i) / 2
    if exceeds(anchors.width, width):
        raise Refusal(field, _("The anchors are wider than the {width} of steel that they stand on.", width=width))
    if exceeds(anchors.height, height):
        raise Refusal(field, _("The anchors are too tall: there is room for {height}.", height=height))
    if isinstance(anchors, Channels) and any(exceeds(anchors.profile.b, s) for s in anchors.row_spacings):
        raise Refusal(f"{field}.s", _("The channels overlap each other."))


def check_anchors(
    sheet: Sheet, inputs: TransferInputs, composite: Composite, anchors: Studs | Channels, V_r: Symbol, L_in: Symbol
) -> None:
    basis, clauses = composite.basis, composite.clauses
    number = anchors.rows * anchors.faces
    if isinstance(anchors, Studs):
        number *= anchors.per_face
        formula, phi, reference = anchors.F_u * PI * anchors.d**2 / 4, 0.65, clauses["stud"]
    else:
        profile = anchors.profile
        formula = 0.3 * (profile.t_f + profile.t_w / 2) * anchors.l * sqrt(composite.f_c * composite.E_c)
        phi, reference = 0.75, clauses["channel"]
    Q_nv = composite.override("Q_nv") or define("Q_nv", _("Nominal strength of one anchor"), formula, reference)
    sheet.show(Q_nv, "Q_nv")
    Q_cv = sheet.step("Q_cv", _("Available shear strength of one anchor"), basis.available(Q_nv, phi), reference)
    n = sheet.step("n_anchors", _("Number of anchors"), number, symbol="n_a")
    sheet.publish("R_n", define("R_n", NOMINAL, n * Q_nv))
    R_c = sheet.step("R_c", AVAILABLE, n * Q_cv, clauses["anchors"])
    needed = define("n_req", _("Anchors needed for the longitudinal shear"), ceil(V_r / Q_cv), clauses["anchors"])
    sheet.publish("n_required", needed)
    Q_t, Q_v = (
        given(name, np.nan_to_num(inputs.forces.values[name]), FORCE, rows=inputs.forces.rows)
        for name in ("Q_t", "Q_v")
    )
    demand, capacity = (V_r / R_c + abs(Q_v) / Q_cv, None) if Q_v.value.any() else (V_r, R_c)
    advice = _("Use more or larger anchors.")
    sheet.check("transfer", TRANSFER, demand, capacity, clauses["transfer"], advice=advice, shows=[needed])
    _check_layout(sheet, composite, anchors, L_in)
    if isinstance(anchors, Studs):
        pulled = bool(Q_t.value.any())
        if pulled and composite.lightweight and (V_r.value + np.abs(Q_v.value) > NEGLIGIBLE_FORCE).any():
            message = _(
                "Studs under both shear and tension in lightweight concrete need a design to Mabhas 9 or ACI 318."
            )
            raise Refusal("w_c", message)
        _check_studs(sheet, composite, anchors, pulled)
        Q_ct = define("Q_ct", _("Available tensile strength of one stud"), basis.available(Q_nv, 0.75), reference)
        sheet.publish("Q_ct", Q_ct)
        if pulled:
            _check_tension(sheet, composite, anchors, Q_t, Q_ct, demand if capacity is None else demand / capacity)


def _check_layout(sheet: Sheet, composite: Composite, anchors: Studs | Channels, L_in: Symbol) -> None:
    reference, spacings = composite.clauses["anchor_details"], anchors.row_spacings
    sheet.check(
        "introduction_length",
        _("Anchors within the load introduction length"),
        (anchors.rows - 1) * spacings[0] if spacings else 0,
        L_in,
        composite.clauses["introduction"],
        advice=_("Use fewer rows of stronger anchors, or place the rows closer together."),
    )
    outside = None if composite.filled else anchors.s_outside or anchors.s
    if outside is not None and not any(outside is s for s in spacings):
        spacings = [*spacings, outside]
    sheet.check(
        "anchor_spacing_max",
        _("Largest spacing of the anchors"),
        maximum(*spacings) if spacings else 0,
        32 * anchors.d if isinstance(anchors, Studs) else composite.rules.channel_spacing,
        reference,
        advice=_("Place the rows closer together."),
    )
    if not composite.filled:
        beside, above = (composite.b - anchors.width) / 2, (composite.h - composite.section.h) / 2 - anchors.height
        label, advice = _("Cover over the anchors"), _("Enlarge the encasement, or use smaller anchors.")
        sheet.check(
            "anchor_cover", label, composite.rules.anchor_cover, minimum(beside, above), reference, advice=advice
        )


def _against_least_spacing(studs: Studs, wanted: Term) -> tuple[Operand, Term | None]:
    """The two sides of a check on spacing. A lone stud on each face has no neighbour to be near."""
    spacings = [*studs.row_spacings, *studs.gauges]
    return (wanted, minimum(*spacings)) if spacings else (0, None)


def _check_studs(sheet: Sheet, composite: Composite, studs: Studs, pulled: bool) -> None:
    clauses, section = composite.clauses, composite.section
    sheet.check(
        "anchor_spacing_min",
        _("Least spacing of the studs"),
        *_against_least_spacing(studs, 4 * studs.d),
        clauses["anchor_details"],
        advice=_("Place the studs further apart."),
    )
    in_shear, in_tension = (7, 10) if composite.lightweight else (5, 8)
    least, advice = (in_tension if pulled else in_shear) * studs.d, _("Use taller or thinner studs.")
    sheet.check("stud_height", _("Stud height"), least, studs.h, clauses["stud_height"], advice=advice)
    t = min(section.t_f, section.t_w, key=float) if composite.filled else section.t_f
    label, advice = _("Stud diameter against the steel under it"), _("Use thinner studs.")
    sheet.check("stud_diameter", label, studs.d, 2.5 * t, clauses["stud_diameter"], advice=advice)
    if (most := composite.rules.stud_most) is not None:
        label = _("Largest diameter of a stud")
        sheet.check("stud_diameter_max", label, studs.d, most, clauses["stud_diameter"], advice=advice)


def _check_tension(sheet: Sheet, composite: Composite, studs: Studs, Q_t: Symbol, Q_ct: Symbol, in_shear: Term) -> None:
    strength, details = composite.clauses["stud"], composite.clauses["anchor_details"]
    advice = _("Use more or larger anchors.")
    sheet.check("stud_tension", _("Stud in tension"), Q_t, Q_ct, strength, advice=advice)
    power = as_term(5) / 3
    combined = (Q_t / Q_ct) ** power + in_shear**power
    sheet.check("stud_interaction", _("Stud in tension and shear"), combined, None, strength, advice=advice)
    sides = _against_least_spacing(studs, 3 * studs.h)
    sheet.check("stud_tension_spacing", _("Spacing of studs in tension"), *sides, details, advice=_ANCHORAGE)
    if not composite.filled:
        label, edge = _("Edge distance of studs in tension"), (composite.b - studs.spread) / 2
        sheet.check("stud_tension_edge", label, 1.5 * studs.h, edge, details, advice=_ANCHORAGE)
