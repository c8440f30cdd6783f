"""From a Codebase to one module. Smalltalk-80's classes refer to each other freely, which only
the classes of one module may do."""

from __future__ import annotations

from collections.abc import Iterator

from msc.nodes import (
    BehaviorDeclaration,
    Block,
    ClassDeclaration,
    Expression,
    ExpressionDeclaration,
    Extension,
    Head,
    ImportDeclaration,
    Literal,
    Module,
    ModuleName,
    Name,
    Node,
    Send,
    Use,
)
from msc.nodes.classes import Member
from msc.nodes.modules import Declaration
from msc.program import Program
from msc.smalltalk import snippets
from msc.smalltalk.baselines.image import undefined
from msc.smalltalk.classes import ClassConverter, quotable, state_declaration
from msc.smalltalk.definitions import CLASS_SIDE, ClassDefinition, Codebase
from msc.smalltalk.dialects import Dialect
from msc.smalltalk.hooks import settle_reflection
from msc.smalltalk.initializers import in_order_of_initializing
from msc.smalltalk.scripts import converted_script
from msc.smalltalk.setters import public_setters, storing_by_name
from msc.smalltalk.traits import Flattener
from msc.smalltalk.world import World
from msc.syntax import Position, Source, Symbol, Text, Token, spell


class Converter:
    def __init__(self, codebase: Codebase, dialect: Dialect, program: Program, name: str) -> None:
        self.codebase = codebase
        self.name = name
        self.position = Position(Source(name, ""), 0)
        # The comments in and before each method, class and expression of the module.
        self.comments: dict[Node, list[Token]] = {}
        self.traits = Flattener(codebase)
        self._dissolved = self._flatten_traits()
        settle_reflection(codebase)
        self.world = World(codebase, dialect, program)
        self._warn_of_lost_tests()

    @property
    def stray_comments(self) -> list[str]:
        """Those of flattened traits, and of files that have no statements to run."""
        scripts = (each for each in self.codebase.scripts if not each.do_its)
        texts = [comment.text[1:-1] for script in scripts for comment in script.comments]
        for trait in self._dissolved:
            texts += [quotable(f"The trait {trait.name}: {each}") for each in trait.comments]
        return texts

    def _flatten_traits(self) -> list[ClassDefinition]:
        """Answers the traits of which nothing else remains."""
        classes = self.codebase.classes
        for definition in classes.values():
            self.traits.flatten(definition)
        used = [each for each in classes.values() if each.is_trait and each in self.traits.used]
        named = self.codebase.survey().names if used else set()
        return [classes.pop(each.name) for each in used if each.name not in named]

    def _warn_of_lost_tests(self) -> None:
        """Nothing names a test, so nothing else would tell that these cannot run."""
        for placed in self.world.hierarchy.classes.values():
            missing, methods = placed.missing_ancestor, placed.definition.methods
            if missing and any(method.selector.startswith("test") for method in methods):
                message = f"the tests of {placed.name} cannot run: {undefined(missing.name)}"
                self.codebase.diagnostics.warning(placed.definition.position, message)

    def module(self) -> Module:
        hierarchy, position = self.world.hierarchy, self.position
        placed = [*hierarchy.in_order, *hierarchy.extensions.values()]
        converters = [ClassConverter(each, self.world, self.comments) for each in placed]
        for converter in converters:
            converter.convert_methods(self.traits.conflicts)
        expressions = [*self._initializers(), *self._scripts()]
        classes = [*(each.declaration() for each in converters), *self._restoring_spelling()]
        classes += self._storing_in_library_classes()
        declarations: list[Declaration] = [
            Use(ModuleName(self.world.dialect.module, position), None, position, position),
            *self._imports(),
            *classes,
            *self._globals(),
            *expressions,
        ]
        return Module(ModuleName(self.name, position), declarations, position, position)

    def _imports(self) -> Iterator[ImportDeclaration]:
        position = self.position
        for hidden, name in self.world.hidden_classes.items():
            dialect = ModuleName(self.world.dialect.module, position)
            yield ImportDeclaration(Head(name, position, "private"), hidden, dialect, position)

    def _expression(self, name: str, expression: Expression, at: Position) -> ExpressionDeclaration:
        head = Head(self.world.unused_name(name), at, "private")
        declaration = ExpressionDeclaration(head, expression, at)
        declaration.starts_paragraph = True
        return declaration

    def _initializers(self) -> Iterator[ExpressionDeclaration]:
        for placed in in_order_of_initializing(self.world.hierarchy):
            definition = placed.definition
            method = definition.sides[CLASS_SIDE].methods.get("initialize")
            is_live = not definition.is_trait and not placed.missing_ancestor
            if method and definition.initializes_on_load and is_live:
                at = method.position
                send = Send(Name(placed.name, at), self.world.spelling("initialize"), [], at)
                arguments = [Literal(Text(placed.name), at), Block([], [], [send], at, at)]
                guarded = Send(Name("ClosedWorld", at), "initialize:by:", arguments, at)
                yield self._expression(f"initialize{placed.name}", guarded, at)

    def _scripts(self) -> Iterator[ExpressionDeclaration]:
        scripts = [each for each in self.codebase.scripts if each.do_its]
        for number, script in enumerate(scripts, 1):
            name = "main" if number == len(scripts) else f"script{number}"
            start = script.do_its[0].code.block.position
            node = self._expression(name, converted_script(script, self.world), start)
            node.end = script.do_its[-1].code.block.end
            inside = [comment for each in script.do_its for comment in each.code.comments]
            self.comments[node] = sorted(script.comments + inside, key=lambda c: c.position.offset)
            yield node

    def _behavior(self, members: list[Member]) -> BehaviorDeclaration:
        return BehaviorDeclaration(members, self.position, self.position)

    def _restoring_spelling(self) -> Iterator[Extension]:
        world, position = self.world, self.position
        if world.restores_spelling:
            root = (
                world.name_for_hidden("Object") if "Object" in world.hierarchy.classes else "Object"
            )
            world.asked_of_globals.add("asWritten:")
            members = snippets.members(
                f"""doesNotUnderstand:withArguments: -> [ :selector :arguments |
                super doesNotUnderstand: ({world.globals.class_name} asWritten: selector)
                  withArguments: arguments ]""",
                world.memo,
            )
            sides = self._behavior(members), None
            yield Extension(Name(root, position), sides, position, position)

    def _storing_in_library_classes(self) -> Iterator[Extension]:
        world, position = self.world, self.position
        names = world.library_names - world.hierarchy.classes.keys() if world.stores_by_name else ()
        for owner, name in {world.hierarchy.library_class(n): n for n in sorted(names)}.items():
            if owner and (setters := public_setters(owner)):
                sides = self._behavior(snippets.members(storing_by_name(setters), world.memo)), None
                yield Extension(Name(name, position), sides, position, position)

    def _globals(self) -> Iterator[ClassDeclaration]:
        world, position = self.world, self.position
        if not world.asked_of_globals:
            return
        members: list[Member] = [state_declaration("_" + n, position) for n in world.globals.states]
        members += snippets.members(" ".join(self._spelling_tables()), world.memo)
        sides = None, self._behavior(members)
        node = ClassDeclaration(Head(world.globals.class_name, position), None, sides, position)
        comment = '"The global variables, and the spelling of selectors that are computed."'
        self.comments[node] = [Token("COMMENT", comment, position)]
        yield node

    def _spelling_tables(self) -> Iterator[str]:
        """Comparisons of literals, so that the optimiser still knows what can be performed."""
        world, asked = self.world, self.world.asked_of_globals
        pairs = [(each, world.spelling(each)) for each in world.computable_selectors]
        if "respelled:" in asked or "send:to:" in asked:
            yield _table("respelled:", pairs)
        if "asWritten:" in asked:
            sent = world.survey.selectors | world.survey.symbols
            yield _table("asWritten:", [(new, old) for old, new in pairs if old in sent])
        if "send:to:" in asked:
            yield """send:to: -> [ :message :receiver |
                receiver perform: (self respelled: message selector)
                  withArguments: message arguments ]"""


def _table(selector: str, pairs: list[tuple[str, str]]) -> str:
    tests = (f"{spell(Symbol(a))} == selector ifTrue: [ ^{spell(Symbol(b))} ]." for a, b in pairs)
    return f"{selector} -> [ :selector | {' '.join(tests)} selector ]"
