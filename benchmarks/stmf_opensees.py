"""The model of a truss frame's verification, built and solved in OpenSeesPy as a cross-check."""

import math
from itertools import count
from typing import Any

import numpy as np
import openseespy.opensees as ops

from apps.stmf.plane_frame import GROUND, Joint, Member
from apps.stmf.verification.model import Model, Spring
from apps.stmf.verification.records import Motion

G = 9806.65
TOLERANCE, MOST_ITERATIONS = 1e-4, 50  # In mm.


class OpenSeesFrame:
    """It stands under gravity once built. Without `T_1`, it finds the period first."""

    def __init__(self, model: Model, system: str, T_1: float = 0.0) -> None:
        self.model, self._tags, self._nodes = model, count(1), dict[Joint, int]()
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf("Linear", 1)
        hinges = {spring.dofs[0]: spring for spring in model.springs if len(spring.dofs) == 1}
        for member in model.frame.members:
            self._add_member(member, hinges)
        for spring in model.springs:
            if len(spring.dofs) > 1:
                self._add_bar(spring)
        for level, mass in zip(model.levels, model.masses, strict=True):
            for joint in level:
                ops.mass(self._node(joint), mass / len(level), 0.0, 0.0)
        self._left = [self._node(level[0]) for level in model.levels]
        self._add_leaning_column()
        self._system = system
        self.T_1 = T_1 or self._period()
        self._apply_gravity()

    def _period(self) -> float:
        self._prepare("Transient", "Newmark", 0.5, 0.25, system="BandGeneral")
        return 2 * math.pi / math.sqrt(ops.eigen(1)[0])

    def _prepare(self, analysis: str, *integrator: Any, system: str = "") -> None:
        ops.wipeAnalysis()
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system(system or self._system)
        ops.test("NormDispIncr", TOLERANCE, MOST_ITERATIONS)
        # From a plastic tangent, Newton cycles when the stiff springs unload. The option is spelt so in OpenSees.
        ops.algorithm("Newton", *["-intialThenCurrent"] * (analysis == "Transient"))
        ops.integrator(*integrator)
        ops.analysis(analysis)

    def _new_node(self, x: float, y: float) -> int:
        tag = next(self._tags)
        ops.node(tag, float(x), float(y))
        return tag

    def _node(self, joint: Joint) -> int:
        if joint not in self._nodes:
            self._nodes[joint] = self._new_node(joint.x, joint.y)
            if joint.dofs[0] == GROUND:
                ops.fix(self._nodes[joint], 1, 1, 1)
        return self._nodes[joint]

    def _material(self, kind: str, *parameters: Any) -> int:
        tag = next(self._tags)
        ops.uniaxialMaterial(kind, tag, *parameters)
        return tag

    def _end(self, joint: Joint, hinge: Spring | None) -> int:
        if hinge is None:
            return self._node(joint)
        node, own = self._node(joint), self._new_node(joint.x, joint.y)
        if joint.dofs[0] == GROUND:
            ops.fix(own, 1, 1, 0)
        else:
            ops.equalDOF(node, own, 1, 2)
        steel = self._material("Steel01", hinge.strength, hinge.stiffness, hinge.hardening / hinge.stiffness)
        ops.element("zeroLength", next(self._tags), node, own, "-mat", steel, "-dir", 3)
        return own

    def _add_member(self, member: Member, hinges: dict[int, Spring]) -> None:
        ends = [self._end(joint, hinges.get(kink)) for joint, kink in zip(member[:2], member.kinks, strict=True)]
        if not member.EI:
            ops.element("Truss", next(self._tags), *ends, 1.0, self._material("Elastic", member.EA), "-doRayleigh", 1)
            return
        pins = sum(
            code for code, kink in zip((1, 2), member.kinks, strict=True) if kink != GROUND and kink not in hinges
        )
        ops.element("elasticBeamColumn", next(self._tags), *ends, member.EA, 1.0, member.EI, 1, "-release", pins)

    def _add_bar(self, bar: Spring) -> None:
        start, end = bar.joints
        EA, share = bar.stiffness * math.dist(start[:2], end[:2]), bar.hardening / bar.stiffness
        if bar.kind == "tie":
            steel = self._material("ElasticPPGap", EA, bar.strength, 0.0, share, "damage")
        else:
            steel = self._material("Steel01", bar.strength, EA, share)
        ops.element("Truss", next(self._tags), self._node(start), self._node(end), 1.0, steel)

    def _add_leaning_column(self) -> None:
        """As storey springs of −P/h: a level bar of unit length, from a node that sways with the level below."""
        for storey, (load, height) in enumerate(zip(self.model.leaning_loads, self.model.heights, strict=True)):
            follower = self._new_node(-1.0, self.model.levels[storey][0].y)
            ops.fix(follower, int(not storey), 1, 1)
            if storey:
                ops.equalDOF(self._left[storey - 1], follower, 1)
            spring = self._material("Elastic", -load / height)
            ops.element("Truss", next(self._tags), follower, self._left[storey], 1.0, spring)

    def _apply_gravity(self) -> None:
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        for joint, node in self._nodes.items():
            if joint.dofs[1] in self.model.gravity:
                ops.load(node, 0.0, float(self.model.gravity[joint.dofs[1]]), 0.0)
        self._prepare("Static", "LoadControl", 0.1)
        assert ops.analyze(10) == 0
        ops.loadConst("-time", 0.0)
        self._at_rest = self._sways()

    def _sways(self) -> Any:
        return np.array([ops.nodeDisp(node, 1) for node in self._left])

    def _drifts(self) -> Any:
        return np.diff(self._sways() - self._at_rest, prepend=0.0) / self.model.heights

    def _step(self, *dt: float) -> None:
        if ops.analyze(1, *dt):
            raise RuntimeError(f"OpenSees does not converge at {ops.getTime()}")

    def pushover(self, target: float) -> dict[str, Any]:
        ops.timeSeries("Linear", 2)
        ops.pattern("Plain", 2, 2)
        for level, share in zip(self.model.levels, self.model.design.lateral.c.value, strict=True):
            for joint in level:
                ops.load(self._node(joint), share / len(level), 0.0, 0.0)
        self._prepare("Static", "DisplacementControl", self._left[-1], 1, 0.0001 * self.model.heights.sum())
        shears = [0.0]
        for _step in range(round(target / 0.0001)):
            self._step()
            shears.append(ops.getLoadFactor(2))
        return {"shear": shears, "drift": self._drifts().tolist()}

    def history(self, motion: Motion, scale: float, damping: float) -> dict[str, Any]:
        first, second = 2 * math.pi / self.T_1, 10 * math.pi / self.T_1
        ops.rayleigh(2 * damping * first * second / (first + second), 0.0, 2 * damping / (first + second), 0.0)
        ops.timeSeries("Path", 2, "-dt", motion.dt, "-values", *motion.values.tolist(), "-factor", scale * G)
        ops.pattern("UniformExcitation", 2, 1, "-accel", 2)
        self._prepare("Transient", "Newmark", 0.5, 0.25)
        dt, peaks = min(0.01, self.T_1 / 100), np.zeros(len(self._left))
        for _step in range(math.ceil((motion.duration + 5 * self.T_1) / dt)):
            self._step(dt)
            peaks = np.maximum(peaks, np.abs(self._drifts()))
        return {"drift": peaks.tolist()}
