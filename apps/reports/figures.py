"""A figure with its caption, as HTML."""

from django.utils.safestring import SafeString

from apps.engine.figures import Chart, Dimension, Figure
from apps.engine.text import _
from apps.engine.units import SIZE, UnitSystem
from apps.reports.chart_svg import chart_svg, key_svg
from apps.reports.drawing_svg import drawing_svg
from apps.reports.markup import words_html


def figure_html(figure: Figure, units: UnitSystem) -> SafeString:
    if isinstance(figure, Chart):
        picture = chart_svg(figure, units)
        notes = [
            f"<span>{key_svg(series, index)} {words_html(series.label, units)}</span>"
            for index, series in enumerate(figure.series)
            if series.points and series.label
        ]
    else:
        picture, notes = drawing_svg(figure, units), []
        if any(isinstance(shape, Dimension) and shape.length.kind == SIZE for shape in figure.shapes):
            notes.append(f"<span>{words_html(_('Sizes in {unit}.', unit=SIZE.unit_in(units)))}</span>")
        if any(getattr(shape, "failing", False) for shape in figure.shapes):
            notes.append(f"<span>{_('Parts in broken red lines fail.')}</span>")
    return SafeString(
        f'<figure{" class=wide" if figure.wide else ""}><div class="picture">{picture}</div>'
        f'<figcaption>{words_html(figure.title, units)}<div class="key">{" ".join(notes)}</div></figcaption></figure>'
    )
