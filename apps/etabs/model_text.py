"""The model as text: .e2k and .$et. Its first line and its log name the user's folders, and are never kept."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.etabs.cells import as_name, ungrouped_number
from apps.etabs.conventions import combination_type
from apps.etabs.layouts import Holds
from apps.etabs.table import Names, Numbers, Table
from apps.etabs.units import Units, factor_of

LONGEST_STATEMENT = 20_000

_SIGNS = re.compile(
    r'^[ \t]*(?:(?:PROGRAM|UNITS|FRAMESECTION|LINEASSIGN)[ \t]*"|STORY[ \t]*"[^"\n]{0,200}"[ \t]*(?:HEIGHT|ELEV) '
    r'|(?:COMBO|MATERIAL)[ \t]*"[^"\n]{0,200}"[ \t]*TYPE[ \t]*")',
    re.IGNORECASE | re.MULTILINE,
)
_LOG = re.compile(r"^[ \t]*(?:\$[ \t]*LOG\b|STARTCOMMENTS)", re.IGNORECASE | re.MULTILINE)
_TOKEN = re.compile(r'"((?:[^"]|"")*+)"?|([^\s"]+)')
_KEYWORD = re.compile(r"\s*([A-Za-z]+)")
_NUMERIC = {"HEIGHT", "ELEV", "E", "FY", "FU", "FC", "D", "B", "TF", "TW", "T", "AREA", "ANG", "SF"}
_TERMS = {"LOADCASE", "LOADCOMBO", "LOAD", "SPEC", "COMBO", "HIST", "NLSTATIC"}
_KEPT = {
    "PROGRAM": {"VERSION"},
    "STORY": {"HEIGHT", "ELEV"},
    "MATERIAL": {"TYPE", "DESIGNTYPE", "E", "FY", "FU", "FC"},
    "FRAMESECTION": {"MATERIAL", "SHAPE", "FILLMATERIAL", "D", "B", "TF", "TW", "T", "AREA"},
    "LINEASSIGN": {"SECTION", "ANG"},
    "COMBO": {"TYPE", "DESIGN", "COMBOTYPE", "SF", *_TERMS},
    "LOADPATTERN": {"TYPE"},
    "LOADCASE": {"TYPE", "LOADPAT"},
    "LINE": set(),
    "UNITS": set(),
}
_SYMMETRIES = {"isotropic", "orthotropic", "anisotropic", "uniaxial"}  # What TYPE says in 9.7.
_LOAD_KINDS = {
    "spectrum": "spectrum", "drift": "drift", "seismic": "seismic", "quake": "seismic", "dead": "dead", "live": "live",
    "snow": "live", "wind": "wind",
}  # fmt: skip

Pair = tuple[str, Any]


def is_model_text(text: str) -> bool:
    return bool(_SIGNS.search(text))


class Model:
    def __init__(self, text: str) -> None:
        self.objects: dict[str, dict[Any, list[Pair]]] = defaultdict(dict)  # By keyword, then by name.
        self.lines: dict[str | None, list[str | None]] = {}  # The kind, the two points and the storeys spanned.
        self.stated_units: list[str | None] = []
        log = _LOG.search(text)
        for number, line in enumerate(text[: log.start() if log else None].split("\n"), 1):
            keyword = _KEYWORD.match(line)
            if keyword and keyword[1].upper() in _KEPT:
                self._add(keyword[1].upper(), line[keyword.end() : LONGEST_STATEMENT], number)

    def _add(self, keyword: str, rest: str, number: int) -> None:
        tokens = [(bare.upper(), as_name(bare or quoted.replace('""', '"'))) for quoted, bare in _TOKEN.findall(rest)]
        naming = 2 if keyword == "LINEASSIGN" else 1
        if len(tokens) < naming or tokens[0][0] or tokens[0][1] is None:
            return
        words = [word for _bare, word in tokens]
        if keyword == "UNITS":
            self.stated_units = words[:2]
        elif keyword == "LINE":
            self.lines.setdefault(words[0], [*words[1:], None, None, None, None][:4])
        else:
            pairs = self.objects[keyword].setdefault(tuple(words[:2]) if naming == 2 else words[0], [])
            for (key, _word), value in zip(tokens[naming:], [*words[naming + 1 :], None], strict=False):
                if key in _KEPT[keyword]:
                    pairs.append((key, _number(key, value, number) if key in _NUMERIC else value))

    @property
    def program(self) -> str:
        name, pairs = next(iter(self.objects["PROGRAM"].items()), ("", []))
        return f"{name} {dict(pairs).get('VERSION') or ''}".strip()

    def _each(self, keyword: str) -> Iterator[tuple[Any, dict[str, Any]]]:
        return ((name, dict(pairs)) for name, pairs in self.objects[keyword].items())

    def tables(self, given: Units | None) -> list[Table]:
        units = Units.read(",".join(word or "" for word in self.stated_units)) if self.stated_units else given
        sizes = dict.fromkeys(("h", "b", "t_f", "t_w"), Holds.LENGTH) | {"area": Holds.AREA}
        wanted = (
            ("stories", self._stories(), dict.fromkeys(("height", "elevation"), Holds.LENGTH)),
            ("materials", self._materials(), dict.fromkeys(("E", "F_y", "F_u", "f_c"), Holds.STRESS)),
            ("frame_sections", self._sections(), sizes),
            ("frame_assignments", self._assignments(), {"angle": Holds.NUMBER}),
            ("load_combinations", self._combinations(), {"factor": Holds.NUMBER}),
        )
        return [self._table(kind, rows, numeric, units) for kind, rows, numeric in wanted if rows]

    def _table(self, kind: str, rows: list[dict[str, Any]], numeric: dict[str, Holds], units: Units | None) -> Table:
        columns: dict[str, Names | Numbers] = {}
        used = {}
        for key in rows[0]:
            cells = [row[key] for row in rows]
            columns[key] = np.array(cells, dtype=float) if key in numeric else Names.of(cells)
            if numeric.get(key, Holds.NUMBER) is not Holds.NUMBER:
                if units is None:
                    raise Refusal("units", _("The model text has no UNITS line. Give the units of force and length."))
                used[key] = units.spelling(numeric[key])
                columns[key] = np.array(cells, dtype=float) * (factor_of(used[key], numeric[key]) or math.nan)
        return Table(kind, columns, units=used, units_stated=bool(self.stated_units) or not used)

    def _stories(self) -> list[dict[str, Any]]:
        rows, elevation = [], math.nan
        for name, own in reversed(list(self._each("STORY"))):
            height = own.get("HEIGHT", 0.0 if "ELEV" in own else math.nan)
            elevation = own.get("ELEV", elevation + height)
            rows.append({"story": name, "height": height, "elevation": elevation})
        return rows[::-1]

    def _materials(self) -> list[dict[str, Any]]:
        rows = []
        for name, own in self._each("MATERIAL"):
            kind = (own.get("TYPE") or "").lower()
            kind = (own.get("DESIGNTYPE") or "").lower() if kind in _SYMMETRIES or not kind else kind
            strengths = {"E": own.get("E"), "F_y": own.get("FY"), "F_u": own.get("FU"), "f_c": own.get("FC")}
            rows.append({"name": name, "type": kind or None, **strengths})
        return rows

    def _sections(self) -> list[dict[str, Any]]:
        return [
            {
                "name": name,
                "material": own.get("MATERIAL"),
                "shape": own.get("SHAPE"),
                "h": own.get("D"),
                "b": own.get("B"),
                "t_f": own.get("TF"),
                "t_w": own.get("TW", own.get("T")),
                "area": own.get("AREA"),
                "fill_material": own.get("FILLMATERIAL"),
            }
            for name, own in self._each("FRAMESECTION")
        ]

    def _assignments(self) -> list[dict[str, Any]]:
        stories = list(self.objects["STORY"])
        levels = {story: level for level, story in enumerate(stories)}
        rows = []
        for (label, story), own in self._each("LINEASSIGN"):
            kind, foot, _head, spanned = self.lines.get(label, [None] * 4)
            below = levels.get(story, len(stories)) + (int(spanned) if spanned and spanned.isdecimal() else 0)
            rows.append(
                {
                    "story": story,
                    "label": label,
                    "unique_name": None,
                    "section": own.get("SECTION"),
                    "kind": kind.lower() if kind else None,
                    "angle": math.radians(own.get("ANG", 0.0)),
                    "start_story": stories[below] if below < len(stories) else None,
                    "start_joint": foot,
                }
            )
        return rows

    def _combinations(self) -> list[dict[str, Any]]:
        rows, kinds = [], self._load_kinds()
        for name, pairs in self.objects["COMBO"].items():
            shared = {"name": name, "type": combination_type(dict(pairs).get("TYPE")), "design": _design(pairs)}
            terms: list[dict[str, Any]] = []
            for key, value in pairs:
                if key in _TERMS:
                    kind = "spectrum" if key == "SPEC" else None if "COMBO" in key else kinds.get(value)
                    terms.append({"term": value, "factor": None, "term_kind": kind})
                elif key == "SF" and terms:
                    terms[-1]["factor"] = value
            rows += [shared | term for term in terms or [{"term": None, "factor": None, "term_kind": None}]]
        return rows

    def _load_kinds(self) -> dict[str, str | None]:
        """What each load case is, where the model says: by its own type, or by that of all its patterns."""

        def kind_of(printed: str | None) -> str | None:
            return next((kind for word, kind in _LOAD_KINDS.items() if word in (printed or "").lower()), None)

        patterns = {name: kind_of(own.get("TYPE")) for name, own in self._each("LOADPATTERN")}
        kinds = dict(patterns)
        for name, pairs in self.objects["LOADCASE"].items():
            own = {patterns.get(value) for key, value in pairs if key == "LOADPAT"}
            kinds[name] = kind_of(dict(pairs).get("TYPE")) or (own.pop() if len(own) == 1 else None)
        return kinds


def _design(pairs: Sequence[Pair]) -> str | None:
    """`strength` if the model designs its steel for strength under the combination."""
    words = "".join((value or "").lower() for key, value in pairs if key in ("DESIGN", "COMBOTYPE"))
    return "strength" if "steelstrength" in words else None


def _number(key: str, typed: str | None, line: int) -> float:
    number = ungrouped_number(typed or "")
    if number is None:
        raise Refusal("file", _("Line {line}: {keyword} is not followed by a number.", line=line, keyword=key))
    return number
