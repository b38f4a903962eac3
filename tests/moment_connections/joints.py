"""Worked joints with some inputs changed, and their results in tonf and cm."""

import pytest

from apps.engine.runner import calculate
from tests.support.cases import base_units, changed_case

KERMAN, WFP_BOX, WFP_IPB = "wfp-kerman-book", "wfp-kerman-redesigned", "wfp-two-sided-ipb"
RBS, RBS_BARE, WUF_W = "rbs-special-ipb", "rbs-heavy-column-no-plates", "wuf-w-box"


def changed(name, changes=None):
    return changed_case(f"moment_connections/{name}.toml", changes)


def run(name, changes=None):
    return calculate(*changed(name, changes))


def value(result, name):
    return result.values[name].value


def ratios(result):
    return {check.id: check.ratio for check in result.checks}


def warned(result, words):
    return any(words in str(warning) for warning in result.warnings)


def about(expected):
    return pytest.approx(base_units(expected), rel=2e-3)


def girder(h_w, t_w, b_f, t_f):
    return {"shape": "plate_girder", "h_w": f"{h_w} mm", "t_w": f"{t_w} mm", "b_f": f"{b_f} mm", "t_f": f"{t_f} mm"}
