from apps.reports.shaping import as_laid_out, shape_figures

WIND = "د\ufe8e\ufe91"  # باد from its left end: dal alone, final alef, initial beh.


def test_letters_are_joined_and_reversed_while_figures_keep_their_order():
    assert as_laid_out("باد (۱۲): \u206615 kgf/m²\u2069") == f"15 kgf/m² :(۱۲) {WIND}"


def test_a_half_space_parts_two_letters_and_takes_no_room():
    assert as_laid_out("ب\u200cب") == "بب"


def test_only_figures_are_shaped_and_their_text_stays_text():
    page = "<p>\u2067باد\u2069</p><svg><text>\u2067باد a&lt;b\u2069</text></svg>"
    assert shape_figures(page) == f"<p>\u2067باد\u2069</p><svg><text>a&lt;b {WIND}</text></svg>"
