"""A reviewer with a calculator: reads the printed HTML, and works each substitution out from its digits alone."""

import math
import re

from lxml import html

from apps.engine.results import Check, Finding, Step
from apps.reports.working import WorkingWriter
from tests.support.cases import factor

_FUNCTIONS = {
    name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan", "exp", "sqrt", "ceil", "floor")
}
_FUNCTIONS |= {"ln": math.log, "min": min, "max": max, "abs": abs, "pi": math.pi}
_SIGNS = str.maketrans({
    "−": "-", "×": "*", "π": "pi", "≤": "<=", "≥": ">=", "≠": "!=", "⌈": "ceil(", "⌉": ")", "⌊": "floor(", "⌋": ")",
    "\u00a0": " ", "\u2009": "", "°": "*(pi/180)",
})  # fmt: skip
_POWERS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹˙·", "0123456789.*")
_FORCES_AND_LENGTHS = {"MPa": (1, -2), "kPa": (1, -2), "ksi": (1, -2), "psf": (1, -2)}
_FORCES_AND_LENGTHS |= dict.fromkeys(("N", "kN", "kgf", "tonf", "kip", "lbf"), (1, 0))
_FORCES_AND_LENGTHS |= dict.fromkeys(("mm", "cm", "m", "in", "ft"), (0, 1))
TOLERANCE = 2e-3


def _text(element):
    inner = [_text(child) for child in element]
    if element.get("class") == "frac":
        return f"(({inner[0]})/({inner[1]}))"
    body = (element.text or "") + "".join(part + (child.tail or "") for part, child in zip(inner, element, strict=True))
    return f"sqrt({body})" if element.get("class") == "root" else f"**({body})" if element.tag == "sup" else body


def _in_consistent_units(unit, force, length):
    unit = unit.translate(_POWERS)
    size = factor(unit)
    for sign, name, power in re.findall(r"([*/]?)([A-Za-z]+)([\d.]*)", unit):
        forces, lengths = _FORCES_AND_LENGTHS.get(name, (0, 0))
        size /= (factor(force) ** forces * factor(length) ** lengths) ** (
            float(power or 1) * (-1 if sign == "/" else 1)
        )
    return size


def _python(element, base):
    text = _text(element).translate(_SIGNS)
    # A bar opens after an operator or at the start, and closes otherwise.
    while (opened := re.sub(r"(^|[-+*/(\[,<>=] *)\|", r"\1abs(", text)) != text:
        text = opened
    text = re.sub(
        r"\] ([A-Za-z][A-Za-z·/⁰¹²³⁴⁵⁶⁷⁸⁹]*)", lambda match: f")*{_in_consistent_units(match[1], *base)}", text
    )
    return text.replace("|", ")").replace("[", "(")


def _evaluate(text):
    return eval(text, {"__builtins__": {}}, _FUNCTIONS)


def _printed(element, base):
    number, _space, unit = _text(element).translate(_SIGNS).partition(" ")
    return _evaluate(number) * (_in_consistent_units(unit, *base) if unit else 1)


def _close(a, b):
    return math.isclose(a, b, rel_tol=TOLERANCE, abs_tol=1e-6)


def mistakes(result, units):
    """What a calculator gets otherwise than the report prints, and how many lines it tried."""
    found, tried = [], 0
    for entry in result.entries:
        if not isinstance(entry, Step | Check | Finding):
            continue
        base = entry.scale.base_units(units)
        page = html.fragment_fromstring(WorkingWriter(units).write([entry]), create_parent=True)
        for substitution in page.find_class("substitution"):
            line, text = substitution.getparent(), _python(substitution, base)
            if re.search("[?∞]", line.text_content()):
                continue
            tried += 1
            if "equation" in line.classes:
                printed = [*line.find_class("consistent"), *line.find_class("result")]
                right = all(_close(_evaluate(text), _printed(number, base)) for number in printed)
            else:
                right = _close(*map(_evaluate, text.split(" = "))) if " = " in text else _evaluate(text)
            if not right:
                found.append(f"{entry.label}: {text} in {line.text_content()}")
    return found, tried
