"""Refusal: the answer to input that is wrong, or outside a method's scope."""

from dataclasses import dataclass

from apps.engine.text import Text


@dataclass(frozen=True, slots=True)
class Problem:
    field: str  # A dotted path, such as `plate.t` or `forces.0.P`.
    message: Text

    def under(self, path: str) -> "Problem":
        return Problem(dotted(path, self.field), self.message)


class Refusal(Exception):
    def __init__(self, field: str, message: Text, *more: Problem) -> None:
        super().__init__(field, message)
        self.problems = (Problem(field, message), *more)

    @classmethod
    def of(cls, problems: list[Problem]) -> "Refusal":
        return cls(problems[0].field, problems[0].message, *problems[1:])


def dotted(*parts: object) -> str:
    return ".".join(str(part) for part in parts if part != "")
