"""What a baseline declares for our platform: packages, groups and other projects."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Any

from msc.smalltalk.baselines.evaluation import PHARO_VERSION, Evaluator
from msc.smalltalk.baselines.folders import BASELINE
from msc.syntax import Position

# Their sections apply in this order, however they are written.
PLATFORM = (
    "common",
    "squeakCommon",
    "pharo",
    f"pharo{PHARO_VERSION}.x",
    f"pharo{PHARO_VERSION}.0.x",
)


class Kind(Enum):
    PACKAGE = auto()
    GROUP = auto()
    PROJECT = auto()


@dataclass
class Spec:
    name: str
    kind: Kind
    position: Position
    requires: list[str] = field(default_factory=list)  # come before it; a group's members
    includes: list[str] = field(default_factory=list)  # come after it
    loads: list[str] = field(default_factory=list)  # of a project
    repository: str = ""
    baseline: str = ""  # a project's, without BaselineOf


@dataclass
class Baseline:
    specs: dict[str, Spec] = field(default_factory=dict)
    imports: list[str] = field(default_factory=list)  # projects whose names it may use
    do_its: dict[str, Position] = field(default_factory=dict)  # to run before or after loading


def declared_by(evaluator: Evaluator, selectors: list[str]) -> Baseline:
    builder = _Builder(evaluator)
    has_own = "customProjectAttributes" in evaluator.methods
    own_attributes = _names(evaluator.perform("customProjectAttributes")) if has_own else []
    for selector in selectors:
        evaluator.perform(selector, builder)
    for attribute in (*PLATFORM, *own_attributes):
        for section in builder.sections.pop(attribute, []):
            evaluator.resume(section)
    return builder.baseline


def _names(value: Any) -> list[str]:
    return [each for each in (value if isinstance(value, list) else [value]) if type(each) is str]


class _Builder:
    """What a baseline knows as `spec`. Messages that only describe, such as `blessing:`, pass."""

    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator = evaluator
        self.baseline = Baseline()
        self.sections: dict[str, list[Any]] = {}
        self._current: Spec | None = None  # whose block is being evaluated

    def receive(self, selector: str, arguments: list[Any], position: Position) -> Any:
        keyword = selector.partition(":")[0]
        if keyword in _ACTIONS and arguments:
            if not (names := _names(arguments[0])) and arguments[0] != []:
                if keyword != "repository":  # a baseline may ask where it was loaded from
                    self.evaluator.diagnostics.warning(position, "msc cannot tell this name")
            else:
                _ACTIONS[keyword](self, names, selector, arguments, position)
        return self

    def _section(self, names: list[str], _: str, arguments: list[Any], at: Position) -> None:
        for attribute in names:
            self.sections.setdefault(attribute, []).append(arguments[-1])

    def _declare(self, names: list[str], selector: str, arguments: list[Any], at: Position) -> None:
        specs, keyword = self.baseline.specs, selector.partition(":")[0]
        kind = {"package": Kind.PACKAGE, "group": Kind.GROUP}.get(keyword, Kind.PROJECT)
        for name in names:
            if "copyFrom:" in selector and (original := specs.get(str(arguments[1]))):
                specs[name] = replace(original, name=name, position=at, includes=[], requires=[])
            elif name not in specs or "overrides:" in selector or specs[name].kind is not kind:
                specs[name] = Spec(name, kind, at, baseline=name * (keyword == "baseline"))
            if kind is Kind.GROUP:
                specs[name].requires += _names(arguments[-1]) if len(arguments) > 1 else []
            elif len(arguments) > 1:
                outer, self._current = self._current, specs[name]
                self.evaluator.call(arguments[-1])
                self._current = outer

    def _remove(self, names: list[str], *_: Any) -> None:
        for name in names:
            self.baseline.specs.pop(name, None)

    def _import(self, names: list[str], *_: Any) -> None:
        self.baseline.imports += names

    def _do_it(self, names: list[str], _: str, arguments: list[Any], at: Position) -> None:
        self.baseline.do_its.update(dict.fromkeys(names if self._current is None else (), at))

    def _describe(self, names: list[str], selector: str, *_: Any) -> None:
        match self._current, selector:
            case Spec() as spec, "requires:":
                spec.requires = spec.requires + names
            case Spec() as spec, "includes:":
                spec.includes = spec.includes + names
            case Spec() as spec, "loads:":
                spec.loads = names
            case Spec() as spec, "repository:" if names:
                spec.repository = names[0]
            case Spec() as spec, "className:" if names and names[0].startswith(BASELINE):
                spec.baseline = names[0].removeprefix(BASELINE)


_ACTIONS: dict[str, Callable[..., None]] = {
    "for": _Builder._section,
    "import": _Builder._import,
    **dict.fromkeys(
        ("package", "group", "baseline", "project", "configuration"), _Builder._declare
    ),
    **dict.fromkeys(("removePackage", "removeGroup", "removeProject"), _Builder._remove),
    **dict.fromkeys(("preLoadDoIt", "postLoadDoIt"), _Builder._do_it),
    **dict.fromkeys(
        ("requires", "includes", "loads", "repository", "className"), _Builder._describe
    ),
}
