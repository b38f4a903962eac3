"""Words as a Persian or English reader needs them: directions, digits, dates and references."""

import datetime
import re

import jdatetime
from django.utils import timezone, translation

from apps.engine.references import MARKS, Reference
from apps.engine.results import RATIO_UNKNOWN, Check, RowName, Status
from apps.engine.text import PERSIAN_DIGITS, _, say
from apps.engine.units import UnitSystem

LEFT_TO_RIGHT, END_ISOLATE, RIGHT_TO_LEFT_MARK = "\u2066", "\u2069", "\u200f"

STATUS_WORDS = {Status.PASS: _("Passes"), Status.FAIL: _("Fails"), Status.REFUSED: _("Refused")}

_PERSIAN = "\u0600-\u06ff\ufb50-\ufdff\ufe70-\ufefc"
_NOT_PERSIAN = re.compile(f"[^{_PERSIAN}\u200c\u200f«»]+")
_LATIN = re.compile(r"(?:(?<![^\s(])[-−+±])?[(\[√]*[0-9A-Za-zΑ-ωØ](?:.*[0-9A-Za-zΑ-ω²³⁴⁶°%′\u0304])?[)\]]*", re.DOTALL)
_CLAUSE = re.compile(r"(?<![\w.])\d+(?:-\d+)*(?![\w.])")


def is_persian() -> bool:
    return translation.get_language() == "fa"


def digits(text: object) -> str:
    """Persian digits for a Persian reader. Engineering figures keep Latin digits; counts, dates and clauses do not."""
    return str(text).translate(PERSIAN_DIGITS) if is_persian() else str(text)


def runs(text: str) -> list[tuple[str, bool]]:
    """The text in pieces, each marked True if it must read left to right within Persian."""
    pieces, done = [], 0
    for stretch in _NOT_PERSIAN.finditer(text):
        if latin := _LATIN.search(stretch[0]):
            start, end = stretch.start() + latin.start(), stretch.start() + latin.end()
            # A bracket that pairs with one in the Persian belongs to the Persian.
            while text[start] == "(" and text.count("(", start, end) > text.count(")", start, end):
                start += 1
            while text[end - 1] == ")" and text.count(")", start, end) > text.count("(", start, end):
                end -= 1
            for piece, is_latin in _at_unpaired_brackets(text[start:end]):
                pieces += [(text[done:start], False), (piece, is_latin)]
                done = start = start + len(piece)
    return [piece for piece in [*pieces, (text[done:], False)] if piece[0]]


def _at_unpaired_brackets(run: str) -> list[tuple[str, bool]]:
    if run.count("(") == run.count(")") and run.find("(") <= run.find(")"):
        return [(run, True)]
    return [(piece, not index % 2) for index, piece in enumerate(re.split(r"(\s*[()][\s.,:]*)", run))]


def isolated(text: str) -> str:
    """Plain text whose Latin runs keep their order within Persian."""
    if not is_persian():
        return text
    return "".join(f"{LEFT_TO_RIGHT}{piece}{END_ISOLATE}" if latin else piece for piece, latin in runs(text))


def citation(reference: Reference) -> str:
    return ("؛ " if is_persian() else "; ").join(_cite(part) for part in reference.parts())


def _cite(part: Reference) -> str:
    standard, clause, edition = str(part.standard), str(part.clause), part.edition
    if is_persian() and not standard.isascii():
        # Iranians read the parts of a clause number from the right.
        clause = _CLAUSE.sub(lambda match: digits(match[0]).replace("-", f"{RIGHT_TO_LEFT_MARK}-"), clause)
        edition = digits(edition)
    name = f"{standard} ({edition})" if edition else standard
    return " ".join(filter(None, (name, clause))) + (MARKS[part.certainty][0] if part.certainty in MARKS else "")


def date_text(moment: datetime.datetime, with_time: bool = False) -> str:
    """Jalali for a Persian reader, Gregorian for an English one."""
    local = timezone.localtime(moment)
    day = jdatetime.date.fromgregorian(date=local.date()).strftime("%Y/%m/%d") if is_persian() else f"{local:%Y-%m-%d}"
    return digits(f"{day} {local:%H:%M}" if with_time else day)


def ratio_text(ratio: float) -> str:
    """Rounded, but never from a failure down to 1.000."""
    if ratio >= RATIO_UNKNOWN:
        return "∞"
    return f"{max(ratio, 1.001) if ratio > 1 else ratio:.3f}"


def outcome_text(check: Check) -> str:
    if check.is_rule:
        return str(_("Met") if check.passed else _("Not met"))
    return ratio_text(check.ratio)


def row_text(row: RowName | None, units: UnitSystem) -> str:
    if row is None:
        return ""
    return say(_("{row} ({note})", row=row.name, note=row.note) if row.note else row.name, units)
