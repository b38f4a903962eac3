"""Wind on the main system of a closed, rectangular, flat-roofed building, by the static method."""

import math
from dataclasses import dataclass

from apps.engine.canvas import Canvas
from apps.engine.comparisons import exceeds, under
from apps.engine.errors import Refusal
from apps.engine.figures import Layer
from apps.engine.formulas import (
    Category,
    choose,
    constant,
    define,
    given,
    maximum,
    minimum,
    number_in,
    running_total,
    stack,
    total,
    with_unit,
)
from apps.engine.inputs import Inputs, list_of, quantity
from apps.engine.references import GEOMETRY, OWN_RULE, STATICS
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol, Term
from apps.engine.text import _
from apps.engine.units import AREA_LOAD, FORCE, MOMENT, NUMBER, SPAN, TIME
from apps.loads.codes import mabhas_6, warn_of_newer_mabhas
from apps.loads.lookups import looked_up, override_input, shown, storey_rows, unconfirmed
from apps.loads.site import risk_group_input, storey_height_input, terrain_input, wind_speed_input

IMPORTANCE = {"1392": {1: 1.25, 2: 1.15, 3: 1.0, 4: 0.8}, "1398": {1: 1.2, 2: 1.1, 3: 1.0, 4: 0.8}}
LOAD_FACTOR = {"1392": 1.4, "1398": 1.6}
_ONLY_1398 = ("1398",)


class WindInputs(Inputs):
    wind_speed_kmh: Symbol = wind_speed_input()
    risk_group: int = risk_group_input()
    terrain: str = terrain_input()
    storey_heights: list[Symbol] = list_of(_("Storey heights"), storey_height_input(), help=_("From the ground up."))
    parapet: Symbol = quantity(_("Parapet height"), SPAN, symbol="h_p", default="0 m", usual=("5 cm", "5 m"))
    length_x: Symbol = quantity(_("Plan length along X"), SPAN, symbol="L_x")
    length_y: Symbol = quantity(_("Plan length along Y"), SPAN, symbol="L_y")
    V_seismic_x: Symbol | None = quantity(_("Seismic base shear along X"), FORCE, symbol="V_E_x", default=None)
    V_seismic_y: Symbol | None = quantity(_("Seismic base shear along Y"), FORCE, symbol="V_E_y", default=None)
    period: Symbol | None = quantity(
        _("Longest natural period"),
        TIME,
        symbol="T",
        default=None,
        editions=_ONLY_1398,
        help=_("Above 1.5 s the static method is not enough."),
    )
    I_w: Symbol | None = override_input(_("Wind importance factor"))
    C_g: Symbol | None = override_input(_("Gust factor"))
    C_e: Symbol | None = override_input(_("Wind exposure factor, at every height"))
    C_p_windward: Symbol | None = override_input(_("Windward pressure coefficient"))
    C_p_leeward: Symbol | None = override_input(_("Leeward pressure coefficient"), signed=True, at_most=0)
    C_t: Symbol | None = override_input(_("Topography factor"), at_least=1, editions=_ONLY_1398)
    C_d: Symbol | None = override_input(_("Directionality factor"), at_most=1, editions=_ONLY_1398)


@dataclass(frozen=True)
class Profile:
    """What both directions share."""

    H: Symbol
    z: Symbol
    h_t: Symbol
    C_e: Symbol
    C_e_leeward: Symbol
    peak: Term  # The pressure for unit coefficients of exposure and shape.


def calculate_wind(sheet: Sheet, building: WindInputs) -> None:
    warn_of_newer_mabhas(sheet)
    profile = _profile(sheet, building)
    for name in ("C_e", "C_p_windward", "C_p_leeward"):
        if name in building.stated:
            sheet.warn(_("{label} is entered in place of the code's formula.", label=building.fields[name].label))
    for axis in "xy":
        _direction(sheet, building, profile, axis)
    sheet.warn(_("Seismic detailing applies whichever load governs."))
    sheet.not_checked(
        _("Roof uplift, internal pressure and cladding."),
        _("Partial loading and torsion, hills, vibration and wind drift."),
    )
    if sheet.edition == "1398":
        sheet.not_checked(_("Sliding and overturning under wind."))
        if building.period is None:
            sheet.not_checked(_("That the period is at most 1.5 s, as the static method requires."))


def _require_static(sheet: Sheet, building: WindInputs, H: Symbol) -> None:
    if exceeds(H, constant("60 m")) or exceeds(H, 4 * minimum(building.length_x, building.length_y)):
        message = _("A building higher than 60 m, or than 4 times its smaller length, needs the dynamic method.")
        raise Refusal("storey_heights", message)
    if sheet.edition == "1398":
        if building.period is not None and exceeds(building.period, constant("1.5 s")):
            raise Refusal("period", _("Above 1.5 s the static method is not enough."))
        if under(building.wind_speed_kmh, 80):
            raise Refusal("wind_speed_kmh", _("The basic wind speed may not be taken below 80 km/h."))


def _profile(sheet: Sheet, building: WindInputs) -> Profile:
    rows = storey_rows(len(building.storey_heights))
    h = stack("h", building.storey_heights, rows)
    H = define("H", _("Level of the roof"), total(h), GEOMETRY, SPAN)
    _require_static(sheet, building, H)
    sheet.heading(_("Basic pressure and its factors"))
    V, is_1398 = building.wind_speed_kmh, sheet.edition == "1398"
    pressure = with_unit(0.000613 * (V / 3.6) ** 2 if is_1398 else 0.0000613 * V**2, "kPa")
    q = sheet.step("q", _("Basic wind pressure"), pressure, mabhas_6(sheet, "wind_pressure"), AREA_LOAD)

    def factor(name: str, value: float, rule: str, doubtful: bool = False) -> Symbol:
        label, reference = building.fields[name].label, unconfirmed(mabhas_6(sheet, rule), doubtful)
        return shown(sheet, looked_up(sheet, name, label, value, reference, getattr(building, name)))

    importance = IMPORTANCE[sheet.edition][building.risk_group]
    peak = factor("I_w", importance, "importance", not is_1398 or building.risk_group != 3) * q
    peak *= factor("C_g", 2, "gust")
    if is_1398:
        peak = peak * factor("C_t", 1, "topography") * factor("C_d", 0.85, "directionality")

    shown(sheet, H)
    top = [rows.size - 1]
    z = define("z", _("Level of the floor"), running_total(h, from_top=False), GEOMETRY, SPAN)
    C_e = define("C_e", _("Wind exposure factor"), _exposure(building, z), mabhas_6(sheet, "wind_height"))
    sheet.show(C_e, "C_e", top)
    above = stack("h_a", [*(height / 2 for height in building.storey_heights[1:]), building.parapet], rows)
    label = _("Height that loads the floor: half its storey, and half the next or the parapet")
    h_t = define("h_t", label, h / 2 + above, GEOMETRY, SPAN)
    sheet.show(h_t, rows=top)
    reference = mabhas_6(sheet, "leeward_height")
    middle = define("z_L", _("Reference height of the leeward face"), H / 2, reference, SPAN)
    label = _("Exposure factor of the leeward face")
    C_e_leeward = sheet.step("C_e_leeward", label, _exposure(building, middle), reference, symbol="C_e_L")
    return Profile(H, z, h_t, C_e, C_e_leeward, peak)


def _exposure(building: WindInputs, z: Symbol) -> Term:
    if building.C_e is not None:
        return given("C_e", float(building.C_e) + 0 * z.value, rows=z.rows)
    if building.terrain == "open":
        return maximum((number_in(z, "m") / 10) ** 0.2, 0.9)
    return maximum(0.7 * (number_in(z, "m") / 12) ** 0.3, 0.7)


def _direction(sheet: Sheet, building: WindInputs, profile: Profile, axis: str) -> None:
    D, b = (building.length_x, building.length_y) if axis == "x" else (building.length_y, building.length_x)
    title = _("Wind along {axis}", axis=axis.upper())
    sheet.heading(title)
    shape, reference = profile.H / D, mabhas_6(sheet, "wind_shape")
    long, squat = under(shape, 0.25), under(shape, 1)
    windward = building.C_p_windward or choose((long, 0.6), (squat, 0.27 * (shape + 2)), otherwise=0.8)
    leeward = building.C_p_leeward or choose((long, -0.3), (squat, -0.27 * (shape + 0.88)), otherwise=-0.5)
    label = _("Windward pressure coefficient")
    C_p_W = sheet.step(f"C_p_windward_{axis}", label, windward, reference, NUMBER, f"C_p_W_{axis}")
    label = _("Leeward pressure coefficient")
    C_p_L = sheet.step(f"C_p_leeward_{axis}", label, leeward, reference, NUMBER, f"C_p_L_{axis}")

    net = profile.peak * (profile.C_e * C_p_W - profile.C_e_leeward * C_p_L)
    p = define(f"p_{axis}", _("Net wind pressure"), net, mabhas_6(sheet, "net_pressure"), AREA_LOAD)
    F = define(f"F_{axis}", _("Wind force on the floor"), p * b * profile.h_t, STATICS, FORCE)
    for symbol in (p, F):
        sheet.show(symbol, symbol.name, [len(building.storey_heights) - 1])
    sheet.tabulate(title, _("Storey"), [profile.z, profile.C_e, profile.h_t, p, F], top_first=True)
    V = sheet.step(f"V_{axis}", _("Wind base shear"), total(F), STATICS, FORCE)
    sheet.step(f"M_{axis}", _("Overturning moment of the wind"), total(F * profile.z), STATICS, MOMENT)
    sheet.figure(lambda: _draw(building, profile, D, p, F).drawing(title))

    V_E = getattr(building, f"V_seismic_{axis}")
    if V_E is None:
        return
    label = _("Factored wind over earthquake")
    ratio = sheet.step(
        f"wind_to_seismic_{axis}", label, LOAD_FACTOR[sheet.edition] * V / V_E, OWN_RULE, symbol=f"r_{axis}"
    )
    governs = Category(_("Governing lateral load"), [("wind", _("Wind"), ratio > 1)], ("earthquake", _("Earthquake")))
    sheet.show(governs, f"governs_{axis}")
    if governs.key() == "wind" and squat and under(profile.H, constant("20 m")):
        sheet.warn(
            _(
                "Wind governs along {axis}. The code's method for low buildings may give as little as half this force.",
                axis=axis.upper(),
            )
        )


def _draw(building: WindInputs, profile: Profile, D: Symbol, p: Symbol, F: Symbol) -> Canvas:
    canvas = Canvas()
    depth, H, levels = float(D), float(profile.H), profile.z.value.tolist()
    size = max(depth, H)
    every = math.ceil(len(levels) * size / H / 12)
    for row, (z, height) in enumerate(zip(levels, building.storey_heights, strict=True)):
        canvas.rectangle((0, z - float(height)), (depth, z), Layer.CONCRETE, field=height.field)
        foot, reach = z - float(height) / 2, 0.12 * size * p.at(row) / p.value.max()
        canvas.rectangle((-reach, foot), (0, foot + profile.h_t.at(row)), Layer.LOAD)
        tip = depth + 0.2 * size * F.at(row) / F.value.max()
        canvas.arrow((depth, z), (tip, z))
        if (len(levels) - 1 - row) % every == 0:
            canvas.label((-reach, z), p.quantity(row), (-0.2, 0))
            canvas.label((tip, z), F.quantity(row), (0.2, 0))
    for x in (0, depth):
        canvas.line([(x, H), (x, H + float(building.parapet))], field=building.parapet.field)
    canvas.dimension((0, 0), (depth, 0), -1.5, of=D)
    canvas.dimension((depth / 2, 0), (depth / 2, H), 0.01, of=profile.H)
    return canvas
