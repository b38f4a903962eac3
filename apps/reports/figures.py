"""A figure with its caption, as HTML."""

from django.utils.safestring import SafeString

from apps.engine.figures import Chart, Dimension, Figure
from apps.engine.text import Words, _
from apps.engine.units import SIZE, UnitSystem
from apps.reports.chart_svg import chart_svg, key_svg
from apps.reports.drawing_svg import drawing_svg
from apps.reports.markup import words_html


def figure_key(figure: Figure, units: UnitSystem) -> list[tuple[str, Words]]:
    """The notes under a caption, each after a sample of its line as SVG, where it has one."""
    if isinstance(figure, Chart):
        lines = enumerate(figure.series)
        return [(key_svg(series, index), series.label) for index, series in lines if series.points and series.label]
    notes: list[tuple[str, Words]] = []
    if any(isinstance(shape, Dimension) and shape.length.kind == SIZE for shape in figure.shapes):
        notes.append(("", _("Sizes in {unit}.", unit=SIZE.unit_in(units))))
    if any(getattr(shape, "failing", False) for shape in figure.shapes):
        notes.append(("", _("Parts in broken red lines fail.")))
    return notes


def figure_html(figure: Figure, units: UnitSystem) -> SafeString:
    picture = chart_svg(figure, units) if isinstance(figure, Chart) else drawing_svg(figure, units)
    notes = (f"<span>{sample} {words_html(words, units)}</span>" for sample, words in figure_key(figure, units))
    return SafeString(
        f'<figure{" class=wide" if figure.wide else ""}><div class="picture">{picture}</div>'
        f'<figcaption>{words_html(figure.title, units)}<div class="key">{" ".join(notes)}</div></figcaption></figure>'
    )
