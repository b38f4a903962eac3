from copy import deepcopy

import pytest

from apps.engine.registry import BUILDING, examples_of
from apps.loads.examples import SITE
from apps.projects.links import Graph
from apps.projects.services import add_calculation


@pytest.mark.parametrize(("standard", "C_d_x"), [("2800-4", 4), ("2800-5", 4.5)])
def test_the_loading_chapter_passes_once_linked(project, owner, standard, C_d_x):
    project.settings = {"site": deepcopy(SITE)}
    project.editions = {"mabhas_6": "1398", "standard_2800": standard}
    project.save()
    chapter = [each for each in examples_of(BUILDING) if each.type.name.startswith("loads.")]
    added = [add_calculation(project, each.type, owner, inputs=deepcopy(each.inputs)) for each in chapter]
    results = [Graph(project).calculate(calculation) for calculation in added]
    assert [result.status for result in results] == ["pass"] * 8
    assert not [warning for result in results for warning in result.warnings if "another" in str(warning)]
    *_gravity, seismic, wind, drift_x, drift_y, combinations = (result.values for result in results)
    assert (drift_x["C_d"].value, drift_y["C_d"].value) == (C_d_x, 5)
    assert wind["wind_to_seismic_y"].value == pytest.approx(1.6 * wind["V_y"].value / seismic["V_y"].value)
    assert max(row["factors"].get("EYP", 0) for row in combinations["combinations"].value) == 2
    assert {"rho_x", "Omega_y", "risk_group"} <= added[-1].links.keys()
