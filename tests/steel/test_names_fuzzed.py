from hypothesis import given, settings
from hypothesis import strategies as st

from apps.engine.runner import calculate

PIECES = ["IPE", "ipb", "HE", "UNP", *"LWClvBx×.- 01258۲²"]


@settings(max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=7).map("".join) | st.text(max_size=200))
def test_any_name_gives_a_section_or_a_refusal_of_its_field(name):
    result = calculate("steel.section", {"section": name})
    assert [error.field for error in result.errors] == ["section"] or result.values["A"].value > 0
