"""Running a load calculation, and reading its values in the units of the codes."""

import pytest

from apps.engine.runner import calculate

_FACTORS = {"N": 9806.65, "N*mm": 9806.65e3, "mm": 1000, "N/mm2": 1e-3, "N/mm": 1, "N/mm3": 1e-6}


class Outcome:
    """Values come in tonf, m and kPa; a line load in kN/m and a unit weight in kN/m3."""

    def __init__(self, name, inputs, edition=None):
        self.result = calculate(f"loads.{name}", inputs, edition)
        self.refused = [error.field for error in self.result.errors]
        self.ratios = {check.id: check.ratio for check in self.result.checks}
        self.failing = {check.id for check in self.result.checks if not check.passed}
        self.files = {download.filename: download.text for download in self.result.downloads}

    def __getitem__(self, name):
        assert not self.result.errors
        data = self.result.values[name].as_json()
        factor, value = _FACTORS.get(data["unit"]), data["value"]
        if factor is None:
            return value
        return [each / factor for each in value] if isinstance(value, list) else value / factor

    def has(self, **expected):
        for name, value in expected.items():
            assert self[name] == pytest.approx(value, rel=2e-4, abs=1e-9), name
        return self

    def warns(self, words):
        assert not self.result.errors
        return any(words in str(warning) for warning in self.result.warnings)

    def certainty(self, symbol):
        step = next(entry for entry in self.result.entries if getattr(entry, "name", None) == symbol)
        return step.reference and step.reference.certainty


def storeys(count, height="3 m", dead="100 tonf"):
    return [{"height": height, "dead": dead} for _ in range(count)]
