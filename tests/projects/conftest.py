import pytest

from apps.engine.registry import get_type
from apps.projects.services import add_calculation


@pytest.fixture
def add(project, owner):
    return lambda name="base_plates.column_base", **options: add_calculation(project, get_type(name), owner, **options)
