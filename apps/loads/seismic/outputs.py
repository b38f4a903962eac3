"""The spectrum, the charts and the files that go into the model."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from apps.engine.canvas import points
from apps.engine.figures import Axis, Chart, Series, Trace
from apps.engine.formulas import given
from apps.engine.results import Column
from apps.engine.terms import Rows, Symbol
from apps.engine.text import _
from apps.engine.units import FORCE, MOMENT, NUMBER, SPAN, TIME
from apps.loads.exports import csv_text, model_text, plain_number
from apps.loads.seismic.direction import Loading
from apps.loads.seismic.rules import Rules

USUAL_PERIODS = np.arange(251) / 50


def _spectrum(rules: Rules, periods: Any) -> Symbol:
    T = given("T", periods, TIME, rows=Rows(len(periods), str, listed=True))
    return rules.ordinates(T, "")[-1]


def add_outputs(rules: Rules, loadings: list[Loading]) -> None:
    sheet, typed = rules.sheet, rules.inputs.spectrum_periods
    periods = USUAL_PERIODS if typed is None else np.array([float(period) for period in typed])
    spectrum = _spectrum(rules, periods)
    sheet.publish("spectrum_periods", periods, TIME, _("Periods of the spectrum"))
    sheet.publish(f"spectrum_{rules.ordinate_name}", spectrum)
    ascending = np.unique(periods, return_index=True)[1]
    functions: list[str] = []
    for loading in loadings:
        axis, reduced = loading.axis.upper(), rules.reduced(spectrum, loading.R_u).value
        label = _("Design spectrum along {axis}, in g", axis=axis)
        sheet.publish(f"spectrum_{loading.axis}", reduced, NUMBER, label)
        pairs = [(plain_number(periods[row]), plain_number(reduced[row])) for row in ascending]
        sheet.download(f"spectrum-{loading.axis}.txt", label, "".join(f"{T}\t{value}\r\n" for T, value in pairs))
        functions += _function(f"SPEC{axis}", pairs)
    sheet.download("spectra.e2k", _("Spectra as ETABS model text"), model_text("FUNCTIONS", functions))

    patterns = [(f"E{each.axis.upper()}", each.C, each.k) for each in loadings]
    patterns += [(f"E{each.axis.upper()}DRIFT", each.C_drift, each.k_drift) for each in loadings]
    title = _("User coefficients for ETABS")
    sheet.heading(_("Summary"))
    sheet.table(title, [_("Load pattern"), Column(symbol="C"), Column(symbol="k")], patterns)
    lines = [(name, float(C), float(k)) for name, C, k in patterns]
    sheet.download("coefficients.csv", title, csv_text([("Load pattern", "C", "K"), *lines]))
    sheet.figure(lambda: [_spectrum_chart(rules, loadings), *_storey_charts(rules, loadings)])


def _function(name: str, pairs: list[tuple[str, str]]) -> Iterator[str]:
    yield f'FUNCTION "{name}"  FUNCTYPE "SPECTRUM"  DAMPRATIO 0.05  SPECTYPE "USER"'
    for start in range(0, len(pairs), 8):
        values = "  ".join(number for pair in pairs[start : start + 8] for number in pair)
        yield f'FUNCTION "{name}"  TIMEVAL "{values}"'


def _spectrum_chart(rules: Rules, loadings: list[Loading]) -> Chart:
    end = max(4.0, *(1.1 * float(loading.T) for loading in loadings))
    periods = np.union1d(np.linspace(0, end, 161), [min(float(rules.T_0), end)])
    series = [Series(_("Design spectrum"), points(periods, _spectrum(rules, periods).value))]
    for each in loadings:
        label = _("Direction {axis}: {words}", axis=each.axis.upper(), words=each.T)
        mark = (float(each.T), 0.0), (float(each.T), float(each.ordinate))
        series.append(Series(label, mark, Trace.DASHED))
    spots = tuple((float(each.T), float(each.ordinate)) for each in loadings)
    is_one_spot = abs(spots[0][0] - spots[1][0]) < end / 15 and abs(spots[0][1] / spots[1][1] - 1) < 0.06
    series.append(Series(_("Design period"), spots, Trace.DOTS, ("T_x_y",) if is_one_spot else ("T_x", "T_y")))
    return Chart(_("Design spectrum"), Axis("T", TIME), Axis(rules.ordinate_name), tuple(series))


def _storey_charts(rules: Rules, loadings: list[Loading]) -> Iterator[Chart]:
    z = rules.building.z.value
    levels = np.concatenate([[0], z])
    charts: list[tuple[Any, Axis, Any]] = [
        (_("Storey forces"), Axis("F", FORCE), lambda each: points(each.F.value, z)),
        (
            _("Storey shear"),
            Axis("V_s", FORCE),
            lambda each: points(np.repeat(each.V_storey.value, 2), np.repeat(levels, 2)[1:-1]),
        ),
        (_("Overturning moment"), Axis("M_s", MOMENT), lambda each: points(np.append(each.M_storey.value, 0), levels)),
    ]
    for title, axis, line in charts:
        trace = Trace.DOTS if len(z) == 1 and axis.label == "F" else Trace.LINE
        series = tuple(Series(each.axis.upper(), line(each), trace) for each in loadings)
        yield Chart(title, axis, Axis("z", SPAN), series)
