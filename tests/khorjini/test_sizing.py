from apps.engine.sizing import size
from tests.khorjini.variants import SOFT, TYPE_2, changed


def test_a_heavier_beam_gets_new_plates_and_straps_but_keeps_its_members():
    name, inputs = changed(TYPE_2, beam="IPE270", R_plate__L_3="203 mm")
    outcome = size(name, inputs)
    assert outcome.passed
    assert (outcome.inputs["beam"], outcome.inputs["column"]) == (inputs["beam"], inputs["column"])
    assert "L_3" not in outcome.inputs["R_plate"]
    # The flange is 135 × 10.2 mm.
    assert (outcome.inputs["straps"]["b"], outcome.inputs["straps"]["t"]) == ("140 mm", "12 mm")


def test_a_seat_turns_stiff_when_no_angle_is_wide_enough():
    beam = {"shape": "plate_girder", "h_w": "300 mm", "t_w": "8 mm", "b_f": "300 mm", "t_f": "15 mm"}
    column = {"d": "400 mm", "b": "400 mm", "t": "20 mm"}
    outcome = size(*changed(SOFT, beam=beam, column=column, column_plate=None, gusset__b="200 mm"))
    assert outcome.passed
    assert outcome.inputs["seat"]["kind"] == "stiff"
