"""The C files of a program: one for each module, its declarations, and its tables."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from msc.backend.captures import Captures
from msc.backend.debugging import DebugEmitter, symbols
from msc.backend.dictionaries import hash_tables
from msc.backend.functions import FunctionEmitter
from msc.backend.names import Names, c_string, identifier
from msc.backend.options import BuildOptions
from msc.backend.statics import Statics
from msc.backend.tables import NO_CODE, Tables
from msc.files import data_folder
from msc.nodes import Block
from msc.nodes.lowered import Function
from msc.objects import StateKind
from msc.optimizer import Plan
from msc.syntax import Position, Symbol, written_form

if TYPE_CHECKING:
    from jinja2 import Environment

MOST_OPTIMIZED_LINES = 8000  # of one C function; more than inlining alone makes
_HOOK_FIELDS = {
    "send:to:notUnderstood:": "not_understood",
    "cannotReturn:": "cannot_return",
    "readTooEarly:": "read_too_early",
}


class Definition(NamedTuple):
    name: str
    position: Position
    signature: str  # the arguments of MS_FUNCTION and MS_PROTOTYPE
    body: str
    title: str  # what gdb and perf call it, with -g


@cache
def templates() -> Environment:
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(data_folder("templates")),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["c_string"] = c_string
    return environment


class Generator:
    """Emits each function when something first refers to it, so nothing unreachable is emitted."""

    def __init__(self, plan: Plan, options: BuildOptions) -> None:
        self.plan = plan
        self.options = options
        self._emitter = DebugEmitter if options.debug else FunctionEmitter
        self.statics = Statics(plan)
        self.modules: dict[str, list[Definition]] = {}
        self.elsewhere: list[Definition] = []  # taken from `modules`, to be compiled apart
        self.supplements: dict[str, str] = {}  # more files, included between tables and modules
        self._names: dict[Function, str] = {}
        self._unfinished: dict[Function, bool] = {}  # and whether its name has been used already
        self._by_text: dict[tuple[str, ...], str] = {}

    def function_name(self, function: Function) -> str:
        if function in self._unfinished:
            self._unfinished[function] = True
        elif function not in self._names:
            self._names[function] = self._fresh_name(function)
            self._unfinished[function] = False
            emitter = self._emitter(self, function, Captures(function.block))
            form, parameters = emitter.emit_function()
            traits = "MS_COLD" if function.is_cold else "MS_HOT"
            traits += "" if function.result else " MS_ENDLESS"
            is_named = self._unfinished.pop(function)
            self._names[function] = self._define(
                self._names[function],
                emitter,
                function.position,
                [traits, form.name, *parameters],
                is_named,
            )
        return self._names[function]

    def closure_name(self, function: Function, block: Block, captures: Captures) -> str:
        emitter = self._emitter(self, function, captures)
        parameters = emitter.emit_closure(block)
        head = ["MS_COLD" if function.is_cold else "MS_HOT", "VALUE", *parameters]
        return self._define(self._fresh_name(function, "_block"), emitter, block.position, head)

    def _fresh_name(self, function: Function, suffix: str = "") -> str:
        words = map(identifier, function.title.split(">>", 1))
        return self.statics.names.fresh("M_" + "_".join(words) + suffix)

    def _define(
        self,
        name: str,
        emitter: FunctionEmitter,
        position: Position,
        head: list[str],
        is_named: bool = False,
    ) -> str:
        """Contours that were analysed apart often come out the same, and then share their code."""
        body = "\n".join(emitter.stack_storage + emitter.lines)
        if len(emitter.lines) > MOST_OPTIMIZED_LINES:
            head = [f"MS_VAST {head[0]}", *head[1:]]
        twin = self._by_text.setdefault((*head, body), name)
        if twin != name and not is_named:
            return twin
        signature = ", ".join([*head[:2], name, *head[2:]])
        definitions = self.modules.setdefault(emitter.function.module_name, [])
        definitions.append(Definition(name, position, signature, body, emitter.title))
        return name

    def files(self, stem: str) -> dict[str, str]:
        """The text of each file. The one to compile is `stem`_program.c; it includes the rest."""
        plan, statics = self.plan, self.statics
        name_of = self.function_name
        expressions = [
            (statics.constant(each), name_of(plan.constants[each]))
            for each in plan.program.expressions
        ]
        hooks = {_HOOK_FIELDS[selector]: name_of(each) for selector, each in plan.hooks.items()}
        tables = Tables(
            plan.program,
            {key: name_of(each) if each else NO_CODE for key, each in plan.entries.items()},
        )
        columns = {side: tables.column(side) for owner in statics.classes for side in owner.sides}
        for cell in (cell for column in columns.values() for cell in column):
            statics.selector(cell.selector)
        selector_objects = {name: statics.object_name(Symbol(name)) for name in statics.selectors}
        dictionaries = {}
        if self.options.dispatch != "icp":
            numbered = [*statics.selectors, *statics.private_selectors]
            dictionaries = hash_tables(columns, tables.cells, numbered)
            columns = {side: [] for side in columns}

        header, includes = f"{stem}_program.h", _file_names(self.modules, f"{stem}_program")
        definitions = [each for module in self.modules.values() for each in module]
        files = {
            includes[module]: _render("module.c.j2", definitions=own)
            for module, own in self.modules.items()
        }
        files[header] = _render(
            "declarations.h.j2",
            headers=sorted(p.name for p in (data_folder("runtime_c") / "primitives").glob("*.h")),
            statics=statics,
            definitions=[*self.elsewhere, *definitions],
            options=self.options,
            symbols=symbols(each.title for each in definitions) if self.options.debug else [],
        )
        files[f"{stem}_program.c"] = _render(
            "program.c.j2",
            includes=[header, *self.supplements, *includes.values()],
            plan=plan,
            statics=statics,
            tables=tables,
            columns=columns,
            dictionaries=dictionaries,
            options=self.options,
            selector_objects=selector_objects,
            expressions=expressions,
            hooks=hooks,
            kinds=StateKind,
            written_form=written_form,
        )
        return files | self.supplements


def _file_names(modules: Iterable[str], reserved: str) -> dict[str, str]:
    """Distinct even where the file system ignores case."""
    names, found = Names(), {}
    names.fresh(reserved.lower())
    for module in modules:
        wanted = identifier(module) or "Module"
        found[module] = wanted + names.fresh(wanted.lower()).removeprefix(wanted.lower()) + ".c"
    return found


def _render(template: str, **values: object) -> str:
    return templates().get_template(template).render(**values)
