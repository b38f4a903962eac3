"""The uniform snow load and its factors."""

from dataclasses import dataclass

from apps.engine.comparisons import exceeds, under
from apps.engine.errors import Refusal
from apps.engine.formulas import choose, clamp, constant, given, maximum, minimum, number_in, with_unit
from apps.engine.references import Reference
from apps.engine.sheet import Sheet
from apps.engine.terms import Condition, Symbol, as_condition
from apps.engine.text import _
from apps.engine.units import ANGLE, AREA_LOAD, NUMBER, SPAN, UNIT_WEIGHT, Quantity, unit
from apps.loads.codes import mabhas_6
from apps.loads.lookups import looked_up, shown, unconfirmed
from apps.loads.site import CITIES
from apps.loads.snow.inputs import SnowInputs

GROUND_KPA = {1: 0.25, 2: 0.5, 3: 1.0, 4: 1.5, 5: 2.0, 6: 3.0}
IMPORTANCE = {1: 1.2, 2: 1.1, 3: 1.0, 4: 0.8}
THERMAL = {"heated": 1.0, "cool": 1.1, "unheated": 1.2, "freezer": 1.3}
CONFIRMED_THERMAL = {"1392": "heated", "1398": "freezer"}
# For an exposed, a partly sheltered and a sheltered roof.
EXPOSURE = {
    "1392": {"high": (0.9, 1.0, 1.2), "medium": (0.9, 1.0, 1.1), "low": (0.8, 0.9, 1.0)},
    "1398": {"high": (0.9, 1.0, 1.1), "medium": (0.9, 1.0, 1.1), "low": (0.8, 0.9, 1.0)},
}
_EXPOSURES = ("exposed", "partial", "sheltered")


@dataclass(frozen=True)
class Snow:
    P_g: Symbol
    I_s: Symbol
    P_r: Symbol
    P_uniform: Symbol
    gamma: Symbol
    h_b: Symbol
    light_zone: bool  # Zones 1 to 3.


def uniform_snow(sheet: Sheet, roof: SnowInputs) -> Snow:
    is_1398 = sheet.edition == "1398"
    sheet.heading(_("Uniform snow load"))
    zone = _zone(sheet, roof)
    P_g = _ground_load(sheet, roof, zone)
    light_zone = zone <= 3 if zone and is_1398 else not exceeds(P_g, constant("1 kPa"))
    reference = unconfirmed(mabhas_6(sheet, "importance"), roof.risk_group != 3)
    I_s = looked_up(sheet, "I_s", _("Snow importance factor"), IMPORTANCE[roof.risk_group], reference, roof.I_s)
    shown(sheet, I_s)
    exposure = shown(sheet, _exposure_1398(sheet, roof, light_zone) if is_1398 else _exposure_1392(sheet, roof))
    reference = unconfirmed(mabhas_6(sheet, "thermal"), roof.thermal != CONFIRMED_THERMAL[sheet.edition])
    C_t = looked_up(sheet, "C_h" if is_1398 else "C_t", _("Thermal factor"), THERMAL[roof.thermal], reference, roof.C_t)
    sheet.show(C_t, "C_t")
    C_s = _slope_factor(sheet, roof, C_t)

    balanced = I_s * exposure * C_t * C_s * P_g if is_1398 else 0.7 * C_s * C_t * exposure * I_s * P_g
    P_r = sheet.step("P_r", _("Balanced snow load"), balanced, mabhas_6(sheet, "balanced"), AREA_LOAD)
    P_rain = _rain(sheet, roof, P_g, is_1398 and zone in (2, 3))
    label = _("Uniform design snow load")
    if is_1398:
        P_uniform = sheet.step("P_uniform", label, P_r + P_rain, mabhas_6(sheet, "rain"), AREA_LOAD)
        sheet.publish("P_s", P_g)
        sheet.publish("C_h", C_t)
    else:
        least = choose((under(roof.slope, constant("15 deg")), I_s * minimum(P_g, constant("1 kPa"))), otherwise=0)
        P_m = sheet.step(
            "P_m", _("Minimum snow load, a case by itself"), least, mabhas_6(sheet, "least_snow"), AREA_LOAD
        )
        P_uniform = sheet.step("P_uniform", label, maximum(P_r + P_rain, P_m), kind=AREA_LOAD)
        _compare_with_1398(sheet, roof, light_zone, (I_s, C_t, C_s, P_g), P_uniform)

    reference = mabhas_6(sheet, "snow_density")
    density = with_unit(minimum(0.43 * number_in(P_g, "kPa") + 2.2, 4.7), "kN/m3")
    gamma = sheet.step("gamma", _("Unit weight of snow"), density, reference, UNIT_WEIGHT)
    h_b = sheet.step("h_b", _("Depth of the balanced snow"), P_r / gamma, reference, SPAN)
    return Snow(P_g, I_s, P_r, P_uniform, gamma, h_b, light_zone)


def _zone(sheet: Sheet, roof: SnowInputs) -> int | None:
    if roof.city is None:
        return roof.snow_zone
    city = CITIES[roof.city]
    if roof.snow_zone is None:
        sheet.warn(
            _("Snow zone {zone} is taken for {city}. Confirm it in Table 6-7-1.", zone=city.snow_zone, city=city.name)
        )
    elif roof.snow_zone < city.snow_zone:
        sheet.warn(_("The snow zone given is below zone {zone} of {city}.", zone=city.snow_zone, city=city.name))
    return roof.snow_zone or city.snow_zone


def _ground_load(sheet: Sheet, roof: SnowInputs, zone: int | None) -> Symbol:
    symbol = "P_s" if sheet.edition == "1398" else "P_g"
    if zone is not None:
        sheet.publish("snow_zone", zone, label=_("Snow zone"))
        label = _("Ground snow load of zone {zone}", zone=zone)
        P_g = given(symbol, GROUND_KPA[zone] * unit("kPa").factor, AREA_LOAD, label, mabhas_6(sheet, "ground_snow"))
        if roof.P_g is not None and sheet.edition == "1398" and under(roof.P_g, 0.8 * P_g):
            least = Quantity(0.8 * float(P_g), AREA_LOAD)
            raise Refusal("P_g", _("A site study may not go below 0.8 of the zone's load: {limit}.", limit=least))
        if roof.P_g is not None and under(roof.P_g, P_g):
            sheet.warn(_("The ground snow load given is below the zone's {load}.", load=P_g))
    if roof.P_g is not None:
        P_g = given(symbol, roof.P_g.value, AREA_LOAD, _("Ground snow load from a site study"))
    sheet.show(P_g, "P_g")
    return P_g


def _exposure_1392(sheet: Sheet, roof: SnowInputs) -> Symbol:
    value = EXPOSURE["1392"][roof.roughness][_EXPOSURES.index(roof.exposure)]
    reference = unconfirmed(mabhas_6(sheet, "exposure"), (roof.roughness, roof.exposure) != ("high", "sheltered"))
    return looked_up(sheet, "C_e", _("Snow exposure factor"), value, reference, roof.C_e)


def _exposure_1398(sheet: Sheet, roof: SnowInputs, light_zone: bool) -> Symbol:
    value = 1.0 if light_zone else EXPOSURE["1398"][roof.roughness][_EXPOSURES.index(roof.exposure)]
    reference = unconfirmed(mabhas_6(sheet, "exposure"), not light_zone)
    return looked_up(sheet, "C_n", _("Snow exposure factor"), value, reference, roof.C_n)


def _slope_factor(sheet: Sheet, roof: SnowInputs, C_t: Symbol) -> Symbol:
    warm, cool, cold = (5, 10, 15) if roof.slippery else (30, 45, 45)
    onset = cold if exceeds(C_t, 1.1) else cool if exceeds(C_t, 1) else warm
    label = _("Slope from which snow slides off")
    alpha_0 = given("alpha_0", onset * unit("deg").factor, ANGLE, label, mabhas_6(sheet, "slope_onset"))
    formula = clamp(1 - (roof.slope - alpha_0) / (constant("70 deg") - alpha_0), 0, 1)
    return sheet.step("C_s", _("Slope factor"), formula, mabhas_6(sheet, "slope_factor"), NUMBER)


def _rain(sheet: Sheet, roof: SnowInputs, P_g: Symbol, by_zone: bool) -> Symbol:
    applies: Condition = exceeds(P_g, constant("0.25 kPa")) & ~exceeds(P_g, constant("1 kPa"))
    if by_zone:
        applies = as_condition(True)
    if roof.W is not None:
        applies &= under(number_in(roof.slope, "deg"), number_in(roof.W, "m") / 15)
    formula = choose((applies, constant("0.25 kPa")), otherwise=0)
    return sheet.step("P_rain", _("Rain on snow"), formula, mabhas_6(sheet, "rain"), AREA_LOAD)


def _compare_with_1398(
    sheet: Sheet, roof: SnowInputs, light_zone: bool, factors: tuple[Symbol, ...], P_uniform: Symbol
) -> None:
    I_s, C_t, C_s, P_g = factors
    reference = Reference(_("Mabhas 6"), edition="1398")
    # The comparison takes the town's figures whatever the surroundings, which is the safe way.
    value = 1.0 if light_zone else EXPOSURE["1398"]["high"][_EXPOSURES.index(roof.exposure)]
    C_n = roof.C_n or given("C_n", value, label=_("Snow exposure factor of the 1398 edition"), reference=reference)
    sheet.show(C_n, "C_n")
    label = _("Balanced load of the 1398 edition, for comparison")
    P_r_1398 = sheet.step("P_r_1398", label, I_s * C_n * C_t * C_s * P_g, reference, AREA_LOAD)
    if exceeds(P_r_1398, P_uniform):
        sheet.warn(_("The 1398 edition gives a larger snow load: {load}.", load=P_r_1398))
