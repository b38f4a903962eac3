"""The snow cases of a roof: uniform, drifted against walls, and unbalanced on a gable."""

from apps.engine.comparisons import exceeds, under
from apps.engine.formulas import choose, constant, define, maximum, minimum, number_in, sqrt, tan, with_unit
from apps.engine.sheet import Sheet
from apps.engine.terms import Symbol
from apps.engine.text import Words, _
from apps.engine.units import AREA_LOAD, SPAN
from apps.loads.codes import mabhas_6, warn_of_newer_mabhas
from apps.loads.snow.drawing import Drift, Unbalanced, draw_drift, draw_unbalanced, draw_uniform
from apps.loads.snow.inputs import SnowInputs, Step
from apps.loads.snow.uniform import Snow, uniform_snow

_DRIFT_VALUES = {
    "h_d": (SPAN, _("Height of the drift")),
    "w_d": (SPAN, _("Width of the drift")),
    "P_d": (AREA_LOAD, _("Drift load at the wall")),
    "P_peak": (AREA_LOAD, _("Total snow load at the wall")),
}


def calculate_snow(sheet: Sheet, roof: SnowInputs) -> None:
    warn_of_newer_mabhas(sheet)
    snow = uniform_snow(sheet, roof)
    sheet.figure(lambda: draw_uniform(roof, snow))
    drifts = [_drift(sheet, snow, step, number) for number, step in enumerate(roof.drifts, 1)]
    for name, (kind, label) in _DRIFT_VALUES.items():
        sheet.publish(name, [float(getattr(drift, name)) for drift in drifts], kind, label)
    if drifts:
        sheet.paragraph(_("A drift is a triangle on top of the balanced load. It adds to no rain or minimum load."))
        if sheet.edition == "1398" and snow.light_zone:
            sheet.paragraph(_("The 1398 edition requires these drifts only in snow zones 4 to 6."))
    if roof.exposure == "exposed" and any(exceeds(step.height, snow.h_b) for step in roof.drifts):
        sheet.warn(_("A parapet or wall rises above the balanced snow, so the roof does not count as exposed."))
    if roof.gable and roof.W is not None:
        _unbalanced(sheet, roof, snow, roof.W)
    sheet.not_checked(
        _("Partial loading, sliding snow, and curved and saw-tooth roofs."),
        _("Drifts from neighbouring buildings, eaves, ponding and ice."),
    )


def _drift_height(sheet: Sheet, name: str, label: Words, snow: Snow, fetch: Symbol) -> Symbol:
    length, load = maximum(number_in(fetch, "m"), 6), number_in(snow.P_g, "kPa")
    formula = with_unit(0.12 * length ** (1 / 3) * (100 * load + 50) ** 0.25 - 0.5, "m")
    return define(name, label, formula, mabhas_6(sheet, "drift_height"), SPAN)


def _drift(sheet: Sheet, snow: Snow, step: Step, number: int) -> Drift:
    title = _("Drift {number}", number=number)
    sheet.heading(title)
    rule, width_rule = mabhas_6(sheet, "snow_drift"), mabhas_6(sheet, "drift_width")

    def label(words: Words) -> Words:
        return _("{group}: {label}", group=title, label=words)

    h_c = define("h_c", label(_("Height of the wall above the snow")), step.height - snow.h_b, rule, SPAN)
    heights = [0.75 * _drift_height(sheet, "f_r", label(_("Height from this roof's snow")), snow, step.roof_length)]
    if step.upper_length is not None:
        words = label(_("Height from the higher roof's snow"))
        heights.append(_drift_height(sheet, "f_u", words, snow, step.upper_length))
    h = define("h", label(_("Height that the wind can heap")), maximum(*heights), rule, SPAN)
    too_low, fits = under(h_c, 0.2 * snow.h_b), h <= h_c
    labels = {name: label(words) for name, (_kind, words) in _DRIFT_VALUES.items()}
    h_d = define("h_d", labels["h_d"], choose((too_low, 0), (fits, h), otherwise=h_c), rule, SPAN)
    width = choose((too_low, 0), (fits, 4 * h), otherwise=minimum(4 * h**2 / h_c, 8 * h_c))
    w_d = define("w_d", labels["w_d"], width, width_rule, SPAN)
    P_d = define("P_d", labels["P_d"], snow.gamma * h_d, rule, AREA_LOAD)
    drift = Drift(h_d, w_d, P_d, define("P_peak", labels["P_peak"], snow.P_r + P_d, rule, AREA_LOAD))
    for symbol in drift:
        sheet.show(symbol)
    sheet.figure(lambda: draw_drift(title, snow, step, drift))
    return drift


def _unbalanced(sheet: Sheet, roof: SnowInputs, snow: Snow, W: Symbol) -> None:
    sheet.heading(_("Unbalanced snow"))
    rule, ridge_rule = mabhas_6(sheet, "unbalanced"), mabhas_6(sheet, "ridge")
    i = define("i", _("Pitch of the roof"), tan(roof.slope), rule)
    sheet.show(i)
    if under(i, 0.04) or exceeds(i, 0.6):
        sheet.finding(_("Unbalanced snow"), _("Not required: the pitch is outside 4 % to 60 %."), rule)
        return
    narrow = under(W, constant("6 m"))
    windward = choose((narrow, 0), otherwise=0.3 * snow.P_r)
    leeward = choose((narrow, maximum(snow.P_r, snow.I_s * snow.P_g)), otherwise=snow.P_r)
    f = _drift_height(sheet, "f_W", _("Height from the windward slope's snow"), snow, W)
    loads = Unbalanced(
        sheet.step("P_windward", _("Snow on the windward slope"), windward, rule, AREA_LOAD),
        sheet.step("P_leeward", _("Snow on the leeward slope"), leeward, rule, AREA_LOAD),
        sheet.step("P_ridge", _("Surcharge behind the ridge"), snow.gamma * f * sqrt(i), ridge_rule, AREA_LOAD),
        sheet.step("w_ridge", _("Width of the surcharge"), minimum(8 * f / (3 * sqrt(i)), W), ridge_rule, SPAN),
    )
    sheet.figure(lambda: draw_unbalanced(roof, loads))
