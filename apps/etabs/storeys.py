"""Storey tables as the `storeys` of `loads.seismic` and `loads.drift`."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

import numpy as np

from apps.engine.errors import Refusal
from apps.engine.text import Text, _
from apps.etabs.table import Table


@dataclass(frozen=True)
class Storeys:
    names: tuple[str, ...]  # From the lowest up.
    storeys: list[dict[str, str]]  # As a calculation file gives them.
    warnings: tuple[Text, ...] = ()


def storey_heights(stories: Table, base: str | None = None) -> dict[str, float]:
    """In mm, from the lowest storey up. `base` names the level from which to count, if it is not the model's own."""
    rows = list(stories.rows())[::-1]
    if all(row["elevation"] is not None for row in rows):
        rows.sort(key=lambda row: row["elevation"])
    names = [row["story"] for row in rows]
    if len(set(names)) < len(names):
        raise Refusal("storeys", _("A storey is listed twice. Export one tower at a time."))
    if base is not None and base not in names:
        raise Refusal("storeys", _("The table “{table}” has no row for {storey}.", table=stories.title, storey=base))
    rows = rows[names.index(base) + 1 :] if base is not None else rows if rows[0]["height"] else rows[1:]
    for row in rows:
        if not (row["height"] or 0) > 0:
            raise _missing(stories, row["story"])
    if not rows:
        raise Refusal("storeys", _("There is no storey above the base."))
    return {row["story"]: row["height"] for row in rows}


def _missing(table: Table, storey: str) -> Refusal:
    return Refusal("storeys", _("The table “{table}” gives no value for {storey}.", table=table.title, storey=storey))


def _quantity(value: float, unit: str) -> str:
    return f"{value:.8g} {unit}"


def _values(table: Table, key: str, storey: str, rows: Any = True) -> Any:
    values = table.numbers(key)[rows & table.names("story").among([storey])]
    if not len(values) or np.isnan(values).any():
        raise _missing(table, storey)
    return values


def seismic_storeys(stories: Table, masses: Table, base: str | None = None) -> Storeys:
    """`masses` is a `story_masses` or `centers_of_mass` table. The heavier direction is taken."""
    heights = storey_heights(stories, base)
    strangers = [name for name in masses.names("story").names if name not in stories.names("story").names]
    # The definitions of later versions leave out the base, which is the last row of the masses.
    if strangers := [name for name in strangers if name != masses.names("story")[len(masses) - 1]]:
        message = _("The table “{table}” has no row for {storey}.", table=stories.title, storey=strangers[0])
        raise Refusal("storeys", message)
    keys = [key for key in ("weight_x", "weight_y") if not np.isnan(masses.numbers(key)).all()] or ["weight_x"]
    storeys = [
        {
            "height": _quantity(height / 1000, "m"),
            "dead": _quantity(max(_values(masses, key, name).sum() for key in keys) / 1000, "kN"),
        }
        for name, height in heights.items()
    ]
    warnings = [_("Each dead weight is the model's seismic mass, which already holds its share of the live load.")]
    if masses.kind == "centers_of_mass":
        warnings.append(_("These masses are those of the diaphragms. Add any mass that is not tied to one."))
    return Storeys(tuple(heights), storeys, tuple(warnings))


def drift_storeys(
    stories: Table,
    drifts: Table,
    cases: Collection[str],
    direction: str,
    *,
    forces: Table | None = None,
    gravity_case: str | None = None,
    base: str | None = None,
) -> Storeys:
    """The worst of `cases` in direction X or Y. A table of largest and mean drifts adds the torsion.

    `forces`, a `story_forces` table, adds each storey's shear in those cases and its load under `gravity_case`.
    """
    heights, direction = storey_heights(stories, base), direction.upper()
    rows = drifts.names("case").among(cases) & drifts.names("direction").among([direction])
    storeys = []
    for name, height in heights.items():
        scale = 1.0 if drifts.kind == "story_max_avg_drifts" else height  # The others give ratios.
        largest = np.abs(_values(drifts, "drift" if drifts.kind == "story_drifts" else "max_drift", name, rows))
        drift = scale * largest.max()
        storey = {"height": _quantity(height / 1000, "m"), "drift": _quantity(drift, "mm")}
        if drifts.kind != "story_drifts":
            mean = np.abs(_values(drifts, "avg_drift", name, rows))
            # The largest drift and the worst torsion may come from different eccentricities.
            share = np.min(mean[largest > 0] / largest[largest > 0], initial=1.0)
            storey |= {"drift_max": storey["drift"], "drift_avg": _quantity(drift * share, "mm")}
        if forces is not None and gravity_case is not None:
            storey |= _storey_forces(forces, name, cases, direction, gravity_case)
        storeys.append(storey)
    warnings = [_("Each drift is the storey's largest, not that of its centre of mass, which is safe.")]
    if forces is None or gravity_case is None:
        warnings.append(_("No storey forces were given. Enter them, or state that the drifts include P-Δ."))
    return Storeys(tuple(heights), storeys, tuple(warnings))


def _storey_forces(forces: Table, name: str, cases: Collection[str], direction: str, gravity: str) -> dict[str, str]:
    own = forces.names("case")
    P = _values(forces, "P", name, own.among([gravity])).max()
    V = min(np.abs(_values(forces, f"V{direction}", name, own.among([case]))).max() for case in cases)
    return {"P": _quantity(P / 1000, "kN"), "V": _quantity(V / 1000, "kN")}
