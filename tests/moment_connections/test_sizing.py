from apps.engine.sizing import size
from tests.moment_connections.joints import KERMAN, RBS, RBS_BARE, WUF_W, changed, ratios, run


def failing(result):
    return {check.id for check in result.checks if not check.passed}


def test_the_books_joint_gains_diaphragms_and_doublers_and_keeps_its_members():
    kind, inputs = changed(KERMAN)
    sized = size(kind, inputs)
    assert sized.passed
    assert {"continuity", "doubler"} <= sized.inputs.keys()
    assert (sized.inputs["beam"], sized.inputs["column"]) == (inputs["beam"], inputs["column"])


def test_the_cut_is_the_usual_one_at_its_shallowest():
    sized = size(*changed(RBS, {"cut": {"a": "170 mm", "b": "200 mm", "c": "15 mm"}, "continuity": None}))
    cut = sized.inputs["cut"]
    assert sized.passed
    assert (cut["a"], cut["b"]) == ("108 mm", "300 mm")
    shallower = {**cut, "c": f"{int(cut['c'].split()[0]) - 1} mm"}
    assert ratios(run(RBS, {"cut": shallower}))["face_moment"] > 1


def test_plates_that_the_column_does_not_need_are_removed():
    sized = size(*changed(RBS_BARE, {"continuity": {"t": "20 mm"}, "doubler": {"t": "10 mm"}}))
    assert sized.passed
    assert not {"continuity", "doubler"} & sized.inputs.keys()


def test_narrow_continuity_plates_are_widened():
    assert size(*changed(RBS, {"continuity.b": "60 mm"})).passed


def test_a_shear_plate_and_a_diaphragm_are_sized():
    assert size(*changed(WUF_W, {"web.t": "6 mm", "web.a_column": "3 mm", "continuity": None})).passed


def test_no_plate_mends_a_weak_column():
    sized = size(*changed(WUF_W, {"P_u": "620 tonf"}))
    assert failing(sized.result) == {"strong_column"}
    assert "column must grow" in str(next(check.advice for check in sized.result.checks if not check.passed))
