import pytest

from apps.engine.runner import calculate

COMMON = {"steel": {"F_y": "240 MPa", "F_u": "370 MPa"}, "f_c": "25 MPa"}
BOX = {"shape": "box", "h": "400 mm", "b": "300 mm", "t": "10 mm"}
ENCASEMENT = {
    "section": {"shape": "plate_girder", "h_w": "260 mm", "t_w": "10 mm", "b_f": "200 mm", "t_f": "20 mm"},
    "concrete": {"b": "500 mm", "h": "600 mm"},
    "bars": {"d": "20 mm", "edge": "60 mm"},
}


class Outcome:
    """A result by the names of its JSON form, in N and mm."""

    def __init__(self, result):
        data = result.as_json()
        self.status = data["status"]
        self.fields = [error["field"] for error in data.get("errors", [])]
        self.values = {name: value["value"] for name, value in data.get("values", {}).items()}
        self.ratios = {check["id"]: check["ratio"] for check in data.get("checks", [])}
        self.references = {check["id"]: check["reference"] for check in data.get("checks", [])}
        self.warnings = " ".join(data.get("warnings", []))
        self.result = result


def runner(name, base):
    def run(edition=None, row=None, **changes):
        inputs = {**COMMON, **base, "forces": [row or {"P": "1000 kN"}], **changes}
        return Outcome(calculate(f"composite_columns.{name}", inputs, edition))

    return run


@pytest.fixture
def filled():
    """A_s = 13 600 mm² and A_c = 106 400 mm²."""
    return runner("filled", {"section": BOX, "L": "4 m"})


@pytest.fixture
def encased():
    """A_s = 10 600 mm², A_sr = 400π mm² and A_g = 300 000 mm²."""
    return runner("encased", {**ENCASEMENT, "ties": {"d": "10 mm", "s": "200 mm"}, "L": "4 m"})


@pytest.fixture
def into_tube():
    return runner("load_transfer", {"section": BOX, "mechanism": "bond"})


@pytest.fixture
def into_core():
    return runner("load_transfer", {**ENCASEMENT, "mechanism": "studs"})
