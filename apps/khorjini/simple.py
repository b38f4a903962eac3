"""`khorjini.simple`: one beam's support, a seat below and a gusset above."""

from apps.engine.comparisons import exceeds
from apps.engine.formulas import constant, define, maximum, minimum
from apps.engine.references import GEOMETRY, STATICS
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.engine.units import FORCE, SIZE
from apps.khorjini.braces import check_braces
from apps.khorjini.details import check_column_plate, check_straps, finish_joint, outstand
from apps.khorjini.drawing.simple import draw_simple
from apps.khorjini.inputs.simple import SimpleInputs, SoftSeat, Stiffener
from apps.khorjini.parts import simple_parts
from apps.khorjini.publication import GUSSET_WELD, STIFFENER_FORCE, clause, commentary, equation
from apps.khorjini.run import Run
from apps.khorjini.seats import LEAST_FORCE, Soft, Stiff, bracket_strength
from apps.steel.concentrated_forces import LoadedFlange

ROTATION = 0.033  # In radians: the drift that the top straps must leave room for.

_RULE = clause("2-6-3-1")


def calculate_simple(run: Run, inputs: SimpleInputs) -> None:
    sheet, R, gusset = run.sheet, inputs.R, inputs.gusset
    sheet.paragraph(_("The joint carries no moment and no storey shear. Only the gusset touches the top flange."))
    sheet.show(run.welds.F_w, "F_w")
    sheet.heading(_("Vertical strength"))
    e = sheet.step("e", _("From the column's face to the beam's web"), inputs.gap + inputs.beam.b_f / 2, GEOMETRY, SIZE)
    part = inputs.seat
    seat = Soft(run, inputs, part, e) if isinstance(part, SoftSeat) else Stiff(run, inputs, part, e)
    R_1 = seat.strength()
    R_2 = bracket_strength(run, "2", _("Ultimate strength of the gusset"), gusset.b, gusset.h, gusset.t, e)
    sheet.show(R_1, "R_1")
    sheet.show(R_2, "R_2")
    R_0 = define("R_0", _("Allowable load of seat and gusset"), minimum(0.6 * (R_1 + R_2), 1.2 * R_1), equation(1))
    stiffened_angle = inputs.stiffener is not None and isinstance(seat, Soft)
    R_allow = sheet.step("R_allow", _("Allowable vertical load"), 1.2 * R_0 if stiffened_angle else R_0, _RULE)
    advice = _("Use a stronger seat or gusset, or add a web stiffener to a soft seat.")
    run.check("vertical", _("Vertical load"), R, R_allow, equation(1), advice)
    P_1 = sheet.step("P_1", _("Seat's share of the load"), R * R_1 / (R_1 + R_2), _RULE)
    P_2 = sheet.step("P_2", _("Gusset's share of the load"), R * R_2 / (R_1 + R_2), _RULE)
    uplift = inputs.U if inputs.recommended_detail else maximum(inputs.U, LEAST_FORCE)
    U = sheet.step("U_design", _("Design uplift"), uplift, clause("2-6-3"), symbol="U_d")
    run.check("uplift", _("Uplift on the gusset"), U, 0.6 * R_2, _RULE, _("Use a taller or thicker gusset."))
    lever = inputs.column.b / 2 + e
    label = _("Moment of the unequal reactions, for the column's design")
    sheet.step("M_column", label, (R - (inputs.R_other or R)) * lever, clause("2-4"), symbol="M_c")

    P_g = define("P_g", _("Larger force on the gusset"), maximum(P_2, U), STATICS)
    _check_gusset(run, inputs, P_g, R_2)
    sheet.heading(_("Seat"))
    seat.check(P_1)
    if exceeds(part.L, inputs.column.d):
        sheet.warn(_("The seat is longer than the column's face, so its welds to the column may have no backing."))
    _check_web(run, inputs, seat, P_1, P_g, R_0)
    if not inputs.straps.stops:
        _check_horizontal(run, seat)
    _check_straps(run, inputs)
    Q: Term = R
    if inputs.braces:
        V_v = check_braces(run, inputs.braces, inputs.beam, inputs.column.b + 2 * inputs.gap)
        Q = define("Q", _("Force on the column plate"), maximum(R, 0.75 * (R + V_v / 2)), clause("2-6-1-2"))
    check_column_plate(run, inputs, "2-6-1-2", Q)
    finish_joint(run)
    sheet.not_checked(
        _("Bending of the column's wall under the seat and the gusset"), _("Braces across a simple frame")
    )
    sheet.figure(lambda: draw_simple(run, inputs, e))
    sheet.order(lambda: simple_parts(inputs))


def _check_gusset(run: Run, inputs: SimpleInputs, P_g: Symbol, R_2: Symbol) -> None:
    gusset, beam = inputs.gusset, inputs.beam
    run.sheet.heading(_("Top gusset"))
    weld = run.welds.fillet(_("Gusset to column and beam"), gusset.a, gusset.t, beam.t_f, inputs.column.t)
    label, advice = _("Slenderness of the top gusset"), _("Use a thicker or narrower plate.")
    run.check("gusset_slenderness", label, gusset.b / gusset.t, run.slenderness_limit(1000), equation(4), advice)
    label, advice = _("Shear in the top gusset"), _("Use a taller or thicker gusset.")
    run.check("gusset_shear", label, P_g, 0.4 * run.F_y * gusset.h * gusset.t, run.basis.aisc_360("J4.2"), advice)
    label, advice = _("Weld of the top gusset to the column"), _("Use a larger fillet or a taller plate.")
    run.check("gusset_column_weld", label, P_g, 2 * gusset.h * weld.ordinary, _RULE, advice)
    length = 2 * minimum(gusset.b - inputs.gap, beam.b_f)
    strength = run.either(
        GUSSET_WELD,
        "R_gb",
        _("Strength of the gusset's weld to the beam"),
        _RULE,
        ours=length * weld.extraordinary,
        printed=length * weld.ordinary,
    )
    advice = _("This weld must develop the gusset: use a larger fillet, or a thinner or lower gusset.")
    run.check("gusset_beam_weld", _("Weld of the top gusset to the beam"), R_2, strength, _RULE, advice)
    if exceeds(gusset.b, gusset.h):
        run.sheet.warn(_("The gusset is wider than it is high, so its weld to the column takes much bending."))


def _check_web(run: Run, inputs: SimpleInputs, seat: Soft | Stiff, P_1: Symbol, P_g: Symbol, R_0: Symbol) -> None:
    beam, basis = inputs.beam, run.basis
    run.sheet.heading(_("Beam's web over the seat"))
    N = define("N", _("Length of bearing on the seat"), seat.bearing_length, GEOMETRY)
    flange = LoadedFlange(
        steel=run.steel, basis=basis, d=beam.h, t_f=beam.t_f, t_w=beam.t_w, k=beam.k, h=beam.h_w, l_b=N
    )
    R_n = define("R_n", _("Nominal crippling strength of the web"), flange.nominal_crippling(), basis.aisc_360("J10.3"))

    def yielding(length: Term) -> Term:
        return 0.66 * run.F_y * beam.t_w * (length + 5 * beam.k)

    rule = basis.aisc_360("J10.2, J10.3")
    R_web = run.sheet.step("R_web", _("Allowable load on the bare web"), minimum(yielding(N), R_n / 2), rule)
    if inputs.stiffener is None:
        advice = _("Add a web stiffener.")
        run.check("web_bearing", _("Beam's web over the seat"), P_1, R_web, rule, advice)
        label = _("Beam's web under the gusset")
        run.check("web_at_gusset", label, P_g, yielding(inputs.gusset.t), basis.aisc_360("J10.2"), advice)
        return
    gain = 0.2 * R_0 if isinstance(seat, Soft) else 0
    label, excess = _("Force on the web stiffener"), maximum(gain, P_1 - R_web)
    N_s = run.either(STIFFENER_FORCE, "N_s", label, _RULE, ours=excess, printed=gain, kind=FORCE)
    run.sheet.show(N_s, "N_s")
    _check_stiffener(run, inputs, inputs.stiffener, N_s)


def _check_stiffener(run: Run, inputs: SimpleInputs, stiffener: Stiffener, N_s: Symbol) -> None:
    b_s, thicker = outstand(inputs.beam), _("Use a thicker plate.")
    weld = run.welds.fillet(_("Stiffener to beam"), stiffener.a, stiffener.t, inputs.beam.t_w)
    run.check(
        "stiffener_thickness", _("Thickness of the web stiffener"), constant("10 mm"), stiffener.t, _RULE, thicker
    )
    label = _("Bearing on the web stiffener")
    run.check("stiffener_bearing", label, N_s, 0.6 * run.F_y * b_s * stiffener.t, _RULE, thicker)
    label = _("Weld of the web stiffener")
    run.check("stiffener_weld", label, N_s, 2 * b_s * weld.ordinary, _RULE, _("Use a larger fillet."))


def _check_horizontal(run: Run, seat: Soft | Stiff) -> None:
    title = _("Horizontal force on the seat")
    run.sheet.heading(title)
    H = define("H", _("Least horizontal force along the beam"), LEAST_FORCE, clause("2-6-3"))
    ratio = maximum(H / (seat.seat.L * seat.beam_weld.ordinary), seat.horizontal_ratio(H))
    advice = _("Let a bottom strap bear on each side of the column, or use a longer seat with larger welds.")
    run.check("horizontal", title, ratio, None, clause("2-6-3"), advice)


def _check_straps(run: Run, inputs: SimpleInputs) -> None:
    clear = inputs.straps.top_clear
    check_straps(run, inputs, "2-6-2")
    run.check(
        "strap_clear",
        _("Clearance of the first top strap"),
        maximum(constant("10 mm") / clear, clear / constant("100 mm")),
        None,
        clause("2-6-2"),
        _("Set the first top strap from 10 to 100 mm clear of the column."),
    )
    advice = _("Move the first top strap further from the column.")
    run.check(
        "rotation", _("Room for a rotation of 0.033 rad"), ROTATION * inputs.beam.h, clear, commentary("2-3"), advice
    )
