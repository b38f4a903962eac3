import pytest

from apps.engine.runner import calculate
from apps.engine.units import UnitSystem
from tests.support.calculator import mistakes
from tests.support.cases import samples


@pytest.mark.parametrize("sample", [*samples("steel.member"), *samples("base_plates.column_base")], ids=str)
def test_the_working_under_1401_can_be_repeated_on_a_calculator(sample):
    result = calculate(sample.type, sample.inputs, "1401")
    assert result.checks
    assert not mistakes(result, UnitSystem.KGF_CM)[0]
