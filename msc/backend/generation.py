"""The C files of a program: one for each module, its declarations, and its tables."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from msc.backend.captures import Captures
from msc.backend.debugging import DebugEmitter, symbols
from msc.backend.dictionaries import hash_tables
from msc.backend.functions import FunctionEmitter
from msc.backend.names import Names, identifier
from msc.backend.options import BuildOptions
from msc.backend.rendering import render
from msc.backend.statics import Linkage, Prototype, Statics
from msc.backend.tables import NO_FUNCTION, Tables
from msc.files import data_folder
from msc.nodes import Block, ExpressionDeclaration
from msc.nodes.emitter import macro
from msc.nodes.lowered import Function
from msc.nodes.sends import NOT_UNDERSTOOD
from msc.objects import StateKind
from msc.optimizer import Plan
from msc.optimizer.inference.reach import HOOKS
from msc.syntax import Position

MOST_OPTIMIZED_LINES = 8000  # of one C function; more than inlining alone makes


class Definition(NamedTuple):
    name: str
    position: Position
    signature: str  # the arguments of MS_FUNCTION and MS_PROTOTYPE
    body: str
    title: str  # what gdb and perf call it, with -g


class Generator:
    """Emits each function when something first refers to it, so nothing unreachable is emitted."""

    def __init__(self, plan: Plan, options: BuildOptions, linkage: Linkage | None = None) -> None:
        self.plan = plan
        self.options = options
        self._emitter = DebugEmitter if options.debug else FunctionEmitter
        self.statics = Statics(plan, linkage)
        self._linkage = linkage
        self._pieces: dict[str, Prototype] = {}  # of the general library, that the program calls
        self.modules: dict[str, list[Definition]] = {}
        self.supplements: dict[str, str] = {}  # more files, included between tables and modules
        self._names: dict[Function, str] = {}
        self._unfinished: dict[Function, bool] = {}  # and whether its name has been used already
        self._by_text: dict[tuple[str, ...], str] = {}

    def function_name(self, function: Function) -> str:
        if function.piece is not None:
            assert self._linkage
            piece = self._linkage.pieces[function.piece]
            return self._pieces.setdefault(piece.name, piece).name
        if function in self._unfinished:
            self._unfinished[function] = True
        elif function not in self._names:
            self._names[function] = self._fresh_name(function)
            self._unfinished[function] = False
            emitter = self._emitter(self, function, Captures(function.block))
            form, parameters = emitter.emit_function()
            traits = "MS_COLD" if function.is_cold else function.inlining.value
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

    def maker_name(self, constant: ExpressionDeclaration) -> str:
        """The program says which function makes a lazy constant, even for the general library."""
        if self.plan.shapes.is_whole:
            return self.function_name(self.plan.constants[constant])
        return macro("MS_MAKER", self.statics.constant(constant))

    def closure_name(self, function: Function, block: Block, captures: Captures) -> str:
        emitter = self._emitter(self, function, captures)
        parameters = emitter.emit_closure(block)
        head = ["MS_COLD" if function.is_cold else "MS_HOT", "VALUE", *parameters]
        return self._define(self._fresh_name(function, "_block"), emitter, block.position, head)

    def _fresh_name(self, function: Function, suffix: str = "") -> str:
        words = map(identifier, function.title.split(">>", 1))
        return self.statics.names.fresh(
            ("M_" if self.plan.shapes.is_whole else "G_") + "_".join(words) + suffix
        )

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
        expressions = [
            (statics.constant(each), self.function_name(plan.constants[each]))
            for each in plan.program.expressions
        ]
        shared = plan.reach.shared_constants if plan.reach else ()
        makers = {statics.constant(each): self.maker_name(each) for each in shared}
        hooks, tables = self._hooks(), self._tables()
        columns = {side: tables.column(side) for owner in statics.classes for side in owner.sides}
        selector_names = statics.selector_names()
        dictionaries = {}
        if self.options.dispatch != "icp":
            dictionaries = hash_tables(columns, tables.cells, statics.selector_numbers)
            columns = dict.fromkeys(columns, ())
        column_names = {  # columns that are alike are stored once
            cells: f"column_{statics.classes[side.owner]}_{side.is_class_side:d}"
            for side, cells in columns.items()
            if cells
        }

        header, includes = f"{stem}_program.h", _file_names(self.modules, f"{stem}_program")
        files = {
            includes[module]: render("module.c.j2", definitions=own)
            for module, own in self.modules.items()
        }
        files[header] = self.header(
            "declarations.h.j2",
            self.prototypes(),
            pieces=self._pieces.values(),
            has_general_code=plan.reach is not None,
        )
        files[f"{stem}_program.c"] = render(
            "program.c.j2",
            includes=[header, *self.supplements, *includes.values()],
            plan=plan,
            statics=statics,
            tables=tables,
            columns=columns,
            column_names=column_names,
            dictionaries=dictionaries,
            options=self.options,
            selector_names=selector_names,
            expressions=expressions,
            hooks=hooks,
            makers=makers,
            profile_name=f"{stem}.profile",
            kinds=StateKind,
        )
        return files | self.supplements

    def _hooks(self) -> dict[str, str]:
        """The fields of ms_program that hold methods of Runtime. General code serves any caller,
        but only the report of a miss answers, and so must be typed for typed code."""
        plan, runtime = self.plan, self.plan.program.library_class("Runtime").class_side
        typed = {each: plan.hooks.get(each) for each in HOOKS}
        general = {each: plan.general_entries.get((runtime, each)) for each in HOOKS}
        _, cannot_return, too_early = (general[each] or typed[each] for each in HOOKS)
        return {
            "not_understood[MS_TYPED]": self._code(typed[NOT_UNDERSTOOD]),
            "not_understood[MS_GENERAL]": self._code(general[NOT_UNDERSTOOD]),
            "cannot_return": self._code(cannot_return),
            "read_too_early": self._code(too_early),
        }

    def _code(self, function: Function | None) -> str:
        return self.function_name(function) if function else NO_FUNCTION

    def _tables(self) -> Tables:
        plan = self.plan
        code = {each: self._code(each) for each in dict.fromkeys(plan.general_entries.values())}
        tables = Tables(
            plan.program,
            {key: self._code(each) for key, each in plan.entries.items()},
            {key: code[each] for key, each in plan.general_entries.items()},
        )
        for selector in (
            *(each[0] for each in tables.divisions if each),
            *(plan.reach.sent if plan.reach else ()),
        ):
            self.statics.selector(selector)
        return tables

    def prototypes(self) -> list[Prototype]:
        definitions = [each for module in self.modules.values() for each in module]
        if not self.options.debug:
            return [Prototype(each.name, each.signature, None) for each in definitions]
        titles = (each.title for each in definitions)
        named = zip(
            definitions,
            symbols(titles, self._linkage.symbols if self._linkage else ()),
            strict=True,
        )
        return [Prototype(each.name, each.signature, symbol) for each, symbol in named]

    def header(self, template: str, prototypes: list[Prototype], **values: object) -> str:
        headers = sorted(p.name for p in (data_folder("runtime_c") / "primitives").glob("*.h"))
        return render(
            template,
            headers=headers,
            statics=self.statics,
            prototypes=prototypes,
            options=self.options,
            **values,
        )


def _file_names(modules: Iterable[str], reserved: str) -> dict[str, str]:
    """Distinct even where the file system ignores case."""
    names, found = Names(), {}
    names.fresh(reserved.lower())
    for module in modules:
        wanted = identifier(module) or "Module"
        found[module] = wanted + names.fresh(wanted.lower()).removeprefix(wanted.lower()) + ".c"
    return found
