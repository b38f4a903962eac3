from dataclasses import replace
from typing import Any

from apps.engine.registry import BUILDING, CalculationType, Chapter, Example, register, register_examples
from apps.engine.text import _
from apps.engine.units import Scale
from apps.loads import examples
from apps.loads.codes import MABHAS_6, STANDARD_2800
from apps.loads.combinations.inputs import CombinationInputs
from apps.loads.combinations.sets import calculate_combinations
from apps.loads.dead.build_up import calculate_dead
from apps.loads.dead.inputs import DeadInputs
from apps.loads.drift.checks import calculate_drift
from apps.loads.drift.inputs import BothDirections, DriftInputs
from apps.loads.live import LiveInputs, calculate_live
from apps.loads.seismic.earthquake import calculate_seismic
from apps.loads.seismic.inputs import SeismicInputs
from apps.loads.snow.inputs import SnowInputs
from apps.loads.snow.roof import calculate_snow
from apps.loads.wind import WindInputs, calculate_wind

LOADS = Chapter(10, _("Loading"))


def _register(scale: Scale, **declared: Any) -> CalculationType:
    return register(CalculationType(chapter=LOADS, scale=scale, **declared))


def _from_site(*names: str) -> dict[str, str]:
    return {name: f"site.{name}" for name in names}


def _from_seismic(**values: str) -> dict[str, tuple[str, str]]:
    return {path: ("loads.seismic", value) for path, value in values.items()}


DEAD = _register(
    Scale.LOAD,
    name="loads.dead",
    title=_("Dead loads"),
    summary=_("Floors, walls and stairs, layer by layer, from a library of build-ups or your own."),
    editions=MABHAS_6,
    inputs=DeadInputs,
    calculate=calculate_dead,
    example=examples.DEAD,
)
LIVE = _register(
    Scale.LOAD,
    name="loads.live",
    title=_("Live loads"),
    summary=_("Loads by occupancy, with their reduction, partitions and load pattern."),
    editions=MABHAS_6,
    inputs=LiveInputs,
    calculate=calculate_live,
    example=examples.LIVE,
)
SNOW = _register(
    Scale.LOAD,
    name="loads.snow",
    title=_("Snow load"),
    summary=_("Uniform snow, drifts at parapets and steps, and unbalanced snow on a gable."),
    editions=MABHAS_6,
    inputs=SnowInputs,
    calculate=calculate_snow,
    example=examples.SNOW,
    from_project=_from_site("city", "snow_zone", "risk_group"),
)
SEISMIC = _register(
    Scale.BUILDING,
    name="loads.seismic",
    title=_("Earthquake load"),
    summary=_("The seismic coefficient, storey forces and spectrum, and whether the systems are allowed."),
    editions=STANDARD_2800,
    inputs=SeismicInputs,
    calculate=calculate_seismic,
    example=examples.SEISMIC,
    from_project={
        **_from_site("city", "hazard", "soil", "S_s", "S_1", "site_class", "risk_group", "storeys", "penthouse"),
        "x.system": "site.system_x",
        "y.system": "site.system_y",
    },
)
WIND = _register(
    Scale.BUILDING,
    name="loads.wind",
    title=_("Wind load"),
    summary=_("Floor forces by the static method, and whether wind or earthquake governs."),
    editions=MABHAS_6,
    inputs=WindInputs,
    calculate=calculate_wind,
    example=examples.WIND,
    from_project={
        **_from_site("wind_speed_kmh", "terrain", "risk_group", "length_x", "length_y"),
        "storey_heights": "site.storeys.*.height",
    },
    from_values=_from_seismic(V_seismic_x="V_x", V_seismic_y="V_y"),
)
DRIFT = _register(
    Scale.BUILDING,
    name="loads.drift",
    title=_("Drift and stability"),
    summary=_("Storey drift, P-Δ, torsion, soft storeys and the separation gap, from your analysis."),
    editions=STANDARD_2800,
    inputs=DriftInputs,
    calculate=calculate_drift,
    example=examples.DRIFT_X,
    from_project={
        **_from_site("risk_group"),
        "building.system_x": "site.system_x",
        "building.system_y": "site.system_y",
    },
    from_values=_from_seismic(
        seismic_edition="edition",
        risk_group="risk_group",
        **{f"building.{name}": name for name in BothDirections.fields},
    ),
)
COMBINATIONS = _register(
    Scale.BUILDING,
    name="loads.combinations",
    title=_("Load combinations"),
    summary=_("Every gravity, wind, seismic and amplified combination, as a table and for ETABS."),
    # A project takes the first that it has chosen, and the 5th edition's combinations include Mabhas 6 (1398).
    editions=(MABHAS_6[0], STANDARD_2800[1], MABHAS_6[1]),
    inputs=CombinationInputs,
    calculate=calculate_combinations,
    example=examples.COMBINATIONS,
    from_project=_from_site("city", "hazard", "risk_group", "S_s", "site_class"),
    from_values=_from_seismic(
        seismic_edition="edition",
        hazard="hazard",
        risk_group="risk_group",
        S_DS="S_DS",
        rho_x="rho_x",
        rho_y="rho_y",
        Omega_x="Omega_0_x",
        Omega_y="Omega_0_y",
    ),
)

_BUILDING = replace(BUILDING, settings={"site": examples.SITE})
register_examples(
    *(Example(_BUILDING, kind.title, kind) for kind in (DEAD, LIVE, SNOW, SEISMIC, WIND)),
    Example(_BUILDING, _("Drift along X"), DRIFT),
    Example(_BUILDING, _("Drift along Y"), DRIFT, examples.DRIFT_Y),
    Example(_BUILDING, COMBINATIONS.title, COMBINATIONS),
)
