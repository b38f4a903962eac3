import pytest

from apps.engine.inputs.paths import with_path
from apps.engine.runner import calculate


class Run:
    """A result, with its values and ratios at hand."""

    def __init__(self, result):
        self.result = result
        self.values = {name: value.value for name, value in result.values.items()}
        self.checks = {check.id: check for check in result.checks}
        self.ratios = {check.id: check.ratio for check in result.checks}
        self.refused = {error.field: str(error.message) for error in result.errors}
        self.warnings = " ".join(map(str, result.warnings))
        self.not_checked = " ".join(map(str, result.not_checked))


@pytest.fixture
def run():
    def run(kind, inputs, changes=None, edition=None, analysed=None):
        for path, value in (changes or {}).items():
            inputs = with_path(inputs, path, value)
        return Run(calculate(f"stmf.{kind}", inputs, edition, analysed=analysed))

    return run
