from apps.engine.errors import Problem, Refusal
from apps.engine.inputs import Inputs, count, list_of, number, string, table
from apps.engine.terms import Symbol
from apps.engine.text import Words, _
from apps.stmf.frame_inputs import MEMBERS_LABEL, MEMBERS_START, FrameInputs, Members
from apps.stmf.verification.records import LONGEST_TEXT, Motion, read_at2

MOST_RECORDS = 44
STILL = 1e-9  # In g.


class Record(Inputs):
    name: str | None = string(_("Name"), default=None)
    at2: str = string(
        _("Accelerogram (PEER AT2)"),
        from_file=True,
        longest=LONGEST_TEXT,
        help=_("The file's text, with accelerations in g: at most 2,000,000 characters, 100,000 values and 600 s."),
    )
    hazard: Symbol = count(
        _("Hazard level"),
        symbol="i",
        default=0,
        at_least=0,
        at_most=5,
        help=_("0 is the first row of the hazard levels, 1 the next."),
    )
    scale: Symbol | None = number(
        _("Scale factor"),
        symbol="SF",
        default=None,
        help=_("If empty, it is scaled to the hazard's S_a at the design period."),
    )
    motion: Motion

    def validate(self) -> None:
        try:
            self.motion = read_at2(self.at2)
        except Refusal as refusal:
            raise Refusal("at2", refusal.problems[0].message) from None
        if self.scale is None and abs(self.motion.values).max() < STILL:
            raise Refusal("at2", _("The record holds no motion, so it cannot be scaled."))


class VerificationInputs(FrameInputs):
    members: Members = table(MEMBERS_LABEL, Members, start=MEMBERS_START)
    records: list[Record] = list_of(
        _("Ground motion records"),
        table(_("Record"), Record, start={}),
        default=(),
        most=MOST_RECORDS,
        help=_("At least three for each hazard level; of seven, the mean counts. With none, only the pushover runs."),
    )
    damping: Symbol = number(
        _("Damping ratio"), symbol="zeta", default=0.02, at_least=0, below=1, usual=(0.005, 0.05), advanced=True
    )
    residual_limit: Symbol = number(
        _("Limit of residual drift"), symbol="theta_r_max", default=0.01, usual=(0.002, 0.02), advanced=True
    )

    def record_name(self, index: int) -> Words:
        return self.records[index].name or _("Record {number}", number=index + 1)

    def validate(self) -> None:
        super().validate()
        message = _("Enter a whole number from {low} to {high}.", low=0, high=len(self.hazards) - 1)
        unknown = [index for index, record in enumerate(self.records) if int(record.hazard) >= len(self.hazards)]
        if unknown:
            raise Refusal.of([Problem(f"records.{index}.hazard", message) for index in unknown])
