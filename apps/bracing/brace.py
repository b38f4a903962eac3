"""The brace as a member."""

from dataclasses import dataclass, replace

from apps.bracing.demand import BraceStrength
from apps.bracing.joint import Joint
from apps.engine.formulas import Category, define, given, hypot, maximum, minimum, sqrt
from apps.engine.inputs.model import tagged
from apps.engine.references import OWN_RULE
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.steel.buckling import column_curve, critical_stress, euler_stress
from apps.steel.slenderness import elements, seismic_limit, warn_if_near_seismic_limit

CROSSED_K = (0.5, 0.7)
SPECIAL_K_3 = 0.65
CLOSE_STITCHES = 40  # Up to this slenderness between stitches, a pair buckles as one piece.


@dataclass(frozen=True)
class Slenderness:
    lambda_3: Symbol
    lambda_2: Symbol  # With the effect of the stitches.
    lambda_2_solid: Symbol

    @property
    def larger(self) -> Term:
        return maximum(self.lambda_3, self.lambda_2)

    @property
    def in_plane(self) -> bool:
        return bool(self.lambda_3 > self.lambda_2)


def check_brace(sheet: Sheet, joint: Joint) -> BraceStrength:
    inputs, basis = joint.inputs, joint.basis
    sheet.heading(_("The brace"))
    A_g = sheet.step("A_g", _("Gross area of the brace"), inputs.brace.A)
    K = _length_factors(joint)
    slenderness = _slenderness(joint, K[0] * inputs.L, K[1] * inputs.L)
    sheet.show(slenderness.lambda_3, "lambda_3")
    sheet.show(slenderness.lambda_2, "lambda_2")
    plane = Category(
        _("Plane of buckling"),
        [("in", _("In the gusset's plane"), slenderness.lambda_3 > slenderness.lambda_2)],
        ("out", _("Out of the gusset's plane")),
    )
    sheet.show(plane, "buckling_plane")
    F_cr = _buckling_stress(joint, slenderness, A_g)
    P_n = sheet.step("P_n", _("Nominal compressive strength"), F_cr * A_g, basis.aisc_360("E3"))
    _check_proportions(sheet, joint, slenderness)
    _check_forces(sheet, joint, A_g, P_n)
    _check_stitches(sheet, joint, slenderness)
    R_y = inputs.steel.R_y(basis, inputs.brace)
    F_ye = define("F_ye", _("Expected yield stress of the brace"), R_y * inputs.steel.F_y, basis.aisc_341("A3.2"))
    F_cre = _expected_buckling_stress(joint, K, F_ye)
    return BraceStrength(A_g=A_g, P_n=P_n, R_y=R_y, F_ye=F_ye, F_cre=F_cre, in_plane=slenderness.in_plane)


def _length_factors(joint: Joint) -> tuple[Symbol, Symbol]:
    inputs, crossed = joint.inputs, joint.inputs.configuration == "x"
    stiff_ends = joint.special and not crossed
    K_3, K_2 = CROSSED_K if crossed else (SPECIAL_K_3 if stiff_ends else 1.0, 1.0)
    return (
        inputs.K_3 or given("K_3", K_3, label=inputs.fields["K_3"].label, reference=OWN_RULE if stiff_ends else None),
        inputs.K_2 or given("K_2", K_2, label=inputs.fields["K_2"].label),
    )


def _between_stitches(joint: Joint) -> Symbol | None:
    one, a = joint.inputs.brace.profile, joint.inputs.connector_spacing
    if one is None or a is None or float(a) == 0:
        return None
    r_i = one.r_min if one.shape == "angle" else one.r_2
    return define("lambda_i", _("Slenderness of one profile between stitches"), a / r_i)


def _slenderness(joint: Joint, KL_3: Term, KL_2: Term, tag: str = "") -> Slenderness:
    brace, curve = joint.inputs.brace, joint.basis.aisc_360("E3")
    lambda_3 = define(tagged("lambda_3", tag), _("Slenderness in the gusset's plane"), KL_3 / brace.r_3, curve)
    solid = define(tagged("lambda_2", tag), _("Slenderness out of the gusset's plane"), KL_2 / brace.r_2, curve)
    lambda_i = _between_stitches(joint)
    if lambda_i is None or lambda_i <= CLOSE_STITCHES:
        return Slenderness(lambda_3, solid, solid)
    K_i = {"": 0.5, "out": 0.75, "in": 0.86}[brace.toes]
    label = _("Slenderness out of the plane, with the stitches")
    modified = define(tagged("lambda_2_m", tag), label, hypot(solid, K_i * lambda_i), joint.basis.aisc_360("E6.1"))
    return Slenderness(lambda_3, modified, solid)


def _buckling_stress(joint: Joint, slenderness: Slenderness, A_g: Symbol) -> Term:
    brace, steel, basis = joint.inputs.brace, joint.inputs.steel, joint.basis
    flexural = column_curve(slenderness.larger, steel, basis)
    if brace.shape != "double_angle":
        return flexural
    assert brace.profile is not None
    assert brace.profile.x_bar is not None
    twist = basis.aisc_360("E4")
    y_0 = define("y_0", _("From the centroid to the shear centre"), brace.profile.x_bar - brace.t_f / 2, twist)
    r_0 = define("r_0", _("Polar radius of gyration"), sqrt(y_0**2 + (brace.I_3 + brace.I_2) / A_g), twist)
    H = define("H", _("Flexural constant"), 1 - y_0**2 / r_0**2, twist)
    G = define("G", _("Shear modulus"), steel.E / 2.6)
    F_z = define("F_z", _("Elastic stress of torsional buckling"), G * brace.J / (A_g * r_0**2), twist)
    # AISC 360-10 couples the inelastic stress; 360-16 couples the elastic one, and takes that through the curve.
    F_2 = (euler_stress if basis.is_1401 else column_curve)(slenderness.lambda_2, steel, basis, "2")
    coupled = (F_2 + F_z) / (2 * H) * (1 - sqrt(1 - 4 * F_2 * F_z * H / (F_2 + F_z) ** 2))
    F_ft = define("F_e_ft" if basis.is_1401 else "F_cr_ft", _("Stress of flexural-torsional buckling"), coupled, twist)
    return minimum(flexural, critical_stress(F_ft, steel, basis, "ft") if basis.is_1401 else F_ft)


def _check_proportions(sheet: Sheet, joint: Joint, slenderness: Slenderness) -> None:
    inputs, basis, rules = joint.inputs, joint.basis, joint.rules
    ordinary_chevron = inputs.configuration == "chevron" and not joint.special
    reference = basis.aisc_341("F2.5b" if joint.special else "F1.5b")
    if basis.is_1401 and not (joint.special or ordinary_chevron):
        reference = basis.aisc_360("E2")
    sheet.check(
        "brace_slenderness",
        _("Slenderness of the brace"),
        slenderness.larger,
        rules.ordinary_chevron_slenderness * inputs.steel.s if ordinary_chevron else rules.slenderness,
        reference,
        advice=_("Use a brace with a larger radius of gyration."),
    )
    ductility = "high" if joint.special else "moderate"
    ratios = [
        element.ratio / seismic_limit(element, inputs.steel, basis, ductility, "brace")
        for element in elements(inputs.brace)
    ]
    for element in elements(inputs.brace):
        warn_if_near_seismic_limit(sheet, element, inputs.steel, basis, ductility, "brace")
    sheet.check(
        "brace_compactness",
        _("Width to thickness of the brace"),
        maximum(*ratios),
        None,
        basis.aisc_341("F2.5a" if joint.special else "F1.5a"),
        advice=_("Use a brace with thicker walls or legs."),
    )


def _check_forces(sheet: Sheet, joint: Joint, A_g: Symbol, P_n: Symbol) -> None:
    forces, basis = joint.inputs.forces, joint.basis
    if forces is None or forces.amplified.all():
        sheet.not_checked(
            _("The brace in compression (brace_compression), since no ordinary row is given"),
            _("The brace in tension (brace_tension), since no ordinary row is given"),
        )
        return
    sheet.check(
        "brace_compression",
        _("Brace in compression"),
        maximum(forces.P, 0),
        basis.available(P_n, 0.9),
        basis.aisc_360("E3, E4" if joint.inputs.brace.shape == "double_angle" else "E3"),
        where=~forces.amplified,
        advice=_("Use a larger brace."),
    )
    sheet.check(
        "brace_tension",
        _("Brace in tension"),
        maximum(-forces.P, 0),
        basis.available(joint.inputs.steel.F_y * A_g, 0.9),
        basis.aisc_360("D2"),
        where=~forces.amplified,
        advice=_("Use a larger brace."),
    )


def _check_stitches(sheet: Sheet, joint: Joint, slenderness: Slenderness) -> None:
    lambda_i, basis, rules = _between_stitches(joint), joint.basis, joint.rules
    if lambda_i is None:
        return
    sheared = joint.special and not slenderness.in_plane
    avoid_shear = _("Join the two profiles all along, or use a section that buckles in the gusset's plane.")
    share = rules.sheared_stitch_slenderness if sheared else rules.stitch_slenderness
    sheet.check(
        "connector_spacing",
        _("Spacing of the stitches"),
        lambda_i,
        share * maximum(slenderness.lambda_3, slenderness.lambda_2_solid),
        basis.aisc_341("F2.5b") if sheared else basis.aisc_360("E6.2"),
        advice=avoid_shear if sheared else _("Set the stitches closer together."),
    )
    if sheared:
        sheet.check(
            "connector_middle",
            _("No stitch in the middle quarter of the clear length"),
            joint.geometry.L_brace / (8 if joint.inputs.configuration == "x" else 4),
            joint.inputs.connector_spacing,
            basis.aisc_341("F2.5b"),
            advice=avoid_shear,
        )
    if sheared and basis.is_1401:
        sheet.check(
            "connector_count",
            _("At least two stitches in a clear length"),
            joint.inputs.connector_spacing or 0,
            joint.geometry.L_brace / (6 if joint.inputs.configuration == "x" else 3),
            basis.aisc_341("F2.5b"),
            advice=_("Set the stitches closer together."),
        )


def _expected_buckling_stress(joint: Joint, K: tuple[Symbol, Symbol], F_ye: Symbol) -> Symbol:
    # A high K is safe for the brace, but would understate the force that it brings to the gusset.
    caps = CROSSED_K if joint.inputs.configuration == "x" else (1.0, 1.0)
    KL_3, KL_2 = (minimum(factor, cap) * joint.geometry.L_brace for factor, cap in zip(K, caps, strict=True))
    steel = replace(joint.inputs.steel, F_y=F_ye)
    return column_curve(_slenderness(joint, KL_3, KL_2, "e").larger, steel, joint.basis, "e")
