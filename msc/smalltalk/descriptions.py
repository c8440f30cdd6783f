"""Tables that describe a class to a program that reflects. Each is written only if the program
sends a message that could read it."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum

from msc.nodes import Literal
from msc.smalltalk.definitions import INSTANCE_SIDE, ClassDefinition, MethodDefinition
from msc.smalltalk.hooks import MADE_UP
from msc.smalltalk.literals import converted_literal
from msc.syntax import BUILT_IN, Constant, Symbol, Text, spell


class Aspect(Enum):
    """Each with the selectors that ask for it."""

    SELECTORS = """selectors localSelectors allSelectors selectorsDo: selectorsWithArgs: hasMethods
        includesSelector: includesLocalSelector: hasMethod: methods localMethods allMethods
        methodsDo: selectorsAndMethodsDo: methodDict methodDictionary compiledMethodAt:
        compiledMethodAt:ifAbsent: compiledMethodAt:ifPresent: compiledMethodAt:ifPresent:ifAbsent:
        whichClassIncludesSelector: lookupSelector: testSelectors allTestSelectors suite buildSuite
        selectorsInProtocol: methodsInProtocol: protocolNames protocolNameOfSelector:
        whichCategoryIncludesSelector: uncategorizedSelectors >>"""
    MESSAGES = "messages sentMessages sendsSelector:"
    PROTOCOLS = """protocol protocolName category protocolNames selectorsInProtocol:
        methodsInProtocol: protocolNameOfSelector: whichCategoryIncludesSelector:
        uncategorizedSelectors"""
    PRAGMAS = "pragmas pragmasDo: pragmaAt: hasPragmaNamed:"
    COMMENT = "comment classComment hasComment"
    CATEGORY = "category"


def aspects_asked(selectors: set[str], names: set[str]) -> set[Aspect]:
    asked = {each for each in Aspect if not selectors.isdisjoint(each.value.split())}
    if "Pragma" in names:
        asked.add(Aspect.PRAGMAS)
    if Aspect.PRAGMAS in asked and asked & {Aspect.MESSAGES, Aspect.PROTOCOLS}:
        asked.add(Aspect.SELECTORS)  # those two are in the order of the selectors
    return asked if Aspect.SELECTORS in asked else asked - {Aspect.MESSAGES, Aspect.PROTOCOLS}


def tables(definition: ClassDefinition, asked: set[Aspect], is_extension: bool) -> Iterator[str]:
    """Methods for its class side. The library's subclasses must not inherit an extension's."""
    for selector, table in _tables(definition, asked):
        text = converted_literal(Literal(table, BUILT_IN)).as_source().strip()
        if not is_extension:
            yield f"{selector} -> [ {text} ]"
        elif selector.endswith("Pragmas") and table:
            choice = f"self == {definition.name} ifTrue: [ {text} ] ifFalse: [ #() ]"
            yield f"{selector} -> [ {choice} ]"


def expected_failures(definition: ClassDefinition) -> Iterator[str]:
    """A method for the instance side, if a pragma marks some of its tests."""
    methods = definition.sides[INSTANCE_SIDE].methods.values()
    marked = [m for m in methods if any(p.selector == "expectedFailure" for p in m.pragmas)]
    if selectors := tuple(Symbol(each.selector) for each in marked):
        is_marked = f"({spell(selectors)} includes: self selector)"
        yield f"shouldPass -> [ super shouldPass and: [ {is_marked} not ] ]"


def _tables(definition: ClassDefinition, asked: set[Aspect]) -> Iterator[tuple[str, Constant]]:
    if Aspect.SELECTORS in asked:
        yield "isConverted", True
    if Aspect.COMMENT in asked:
        yield "definedComment", Text(next(iter(definition.comments), ""))
    if Aspect.CATEGORY in asked:
        yield "definedCategory", Text(definition.category)
    for prefix, side in zip(("defined", "definedClass"), definition.sides, strict=True):
        methods = [m for m in side.methods.values() if not m.selector.startswith(MADE_UP)]
        for aspect, rows in _ROWS.items():
            if aspect in asked:
                yield prefix + aspect.name.title(), tuple(r for m in methods for r in rows(m))


def _selector(method: MethodDefinition) -> Iterator[Constant]:
    yield Symbol(method.selector)


def _messages(method: MethodDefinition) -> Iterator[Constant]:
    yield tuple(map(Text, sorted(method.code.survey.selectors)))


def _protocol(method: MethodDefinition) -> Iterator[Constant]:
    yield Symbol(method.protocol or "as yet unclassified")


def _pragmas(method: MethodDefinition) -> Iterator[Constant]:
    for pragma in method.pragmas:
        yield Symbol(method.selector), Symbol(pragma.selector), pragma.arguments


_ROWS = {
    Aspect.SELECTORS: _selector,
    Aspect.MESSAGES: _messages,
    Aspect.PROTOCOLS: _protocol,
    Aspect.PRAGMAS: _pragmas,
}
