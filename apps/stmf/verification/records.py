"""Ground motions in the PEER AT2 format, and their response spectra."""

import math
import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from apps.engine.errors import Refusal
from apps.engine.reading import plain
from apps.engine.terms import Array
from apps.engine.text import Text, _

LONGEST_TEXT = 2_000_000
MOST_POINTS = 100_000
LONGEST_DURATION = 600
LONGEST_STEP = 0.05
LARGEST_VALUE = 10  # In g. No ground has shaken so hard: a larger value is damage, or another unit.
SPECTRAL_DAMPING = 0.05

_NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[EeDd][-+]?\d{1,3})?"
_FIND_NUMBERS = re.compile(_NUMBER, re.ASCII)
# A value ends at a space, at the sign of the next or, after an exponent, at the next one's point.
_VALUE = re.compile(rf"\s*((?>{_NUMBER}))(?=[\s+-]|$|(?<=[EeDd][-+]\d\d)\.)", re.ASCII)
_UNITS = re.compile(r"UNITS\s+OF\s+G\b", re.IGNORECASE)


@dataclass(frozen=True)
class Motion:
    dt: float
    values: Array  # In g, from t = 0.

    @property
    def duration(self) -> float:
        return self.dt * (len(self.values) - 1)

    def at(self, times: NDArray[np.floating]) -> Array:
        """Straight between the values, and at rest after the last."""
        places = np.round(times / self.dt, 9)
        return np.interp(places, np.arange(len(self.values)), self.values, right=0.0)

    def pseudo_acceleration(self, T: float, steps_in_period: int = 50) -> float:
        """In g, of an oscillator with 5 % damping. Each straight piece of the motion is integrated exactly."""
        h = self.dt / min(math.ceil(self.dt * steps_in_period / T), 20)
        ground = self.at(h * np.arange(round((self.duration + min(T, 10)) / h) + 1))
        omega = 2 * math.pi / T
        pole = omega * complex(-SPECTRAL_DAMPING, math.sqrt(1 - SPECTRAL_DAMPING**2))
        whole = np.expm1(pole * h) / pole
        later = (whole / h - 1) / pole
        pulses = (whole - later) * ground[:-1] + later * ground[1:]
        size = 1 << (2 * len(pulses)).bit_length()
        decay = np.exp(pole * h * np.arange(len(pulses)))
        response = np.fft.ifft(np.fft.fft(pulses, size) * np.fft.fft(decay, size))[: len(pulses)]
        return float(np.abs(response.imag).max() * omega**2 / pole.imag)


def _damaged(line: int, fault: Text) -> Refusal:
    return Refusal("", _("Line {line} of the record: {fault}", line=line, fault=fault))


def _names_its_units(lines: list[str], index: int) -> bool:
    return index < len(lines) and "ACCELERATION" in lines[index].upper() and bool(_UNITS.search(lines[index]))


def read_at2(text: str) -> Motion:
    lines = re.split(r"\r*\n|\r", plain("." + text)[1:])  # The point keeps blank first lines, which count.
    blank = next((index for index, line in enumerate(lines) if line.strip()), 0)
    third = next((index for index in range(2, blank + 3) if _names_its_units(lines, index)), None)
    if third is None:
        raise _damaged(3, _("it must say that the values are ACCELERATION, in UNITS OF G."))
    count, dt = _read_size(lines[third + 1] if third + 1 < len(lines) else "", third + 2)
    values: list[float] = []
    for number, line in enumerate(lines[third + 2 :], third + 3):
        values += _read_values(line.rstrip(), number, count + 1)
        if len(values) > count:
            raise _damaged(number, _("the values go on past the {count} that the header promises.", count=count))
    if len(values) < count:
        fault = _(
            "the file ends after {found} values, but its header promises {count}.", found=len(values), count=count
        )
        raise _damaged(len(lines), fault)
    return Motion(dt, np.array(values))


def _as_float(text: str) -> float:
    return float(text.upper().replace("D", "E"))


def _read_size(line: str, number: int) -> tuple[int, float]:
    found = [_as_float(text) for text in _FIND_NUMBERS.findall(line[:300])[:2]]
    if len(found) < 2 or not found[0].is_integer():
        raise _damaged(number, _("it must give NPTS and DT, as in “NPTS= 3000, DT= .0100 SEC”."))
    count, dt = int(found[0]), found[1]
    if not 2 <= count <= MOST_POINTS:
        raise _damaged(number, _("NPTS must be from 2 to {most}.", most=MOST_POINTS))
    if not 1e-5 <= dt <= LONGEST_STEP:
        raise _damaged(number, _("DT must be from 0.00001 to 0.05 s."))
    if dt * (count - 1) > LONGEST_DURATION:
        raise _damaged(number, _("a record may last at most {most} s.", most=LONGEST_DURATION))
    return count, dt


def _read_values(line: str, number: int, most: int) -> list[float]:
    values: list[float] = []
    position = 0
    while position < len(line) and len(values) < most:
        match = _VALUE.match(line, position)
        if match is None:
            typed = line[position:].split(None, 1)[0][:30]
            raise _damaged(number, _("“{typed}” is not a number.", typed=typed))
        values.append(_as_float(match[1]))
        if abs(values[-1]) > LARGEST_VALUE:
            fault = _(
                "“{typed}” is over {most} g. Check the value and the units.", typed=match[1][:30], most=LARGEST_VALUE
            )
            raise _damaged(number, fault)
        position = match.end()
    return values
