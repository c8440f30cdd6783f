"""Reflection that can be settled before conversion, by rewriting the Smalltalk-80 trees."""

from __future__ import annotations

from dataclasses import replace

from msc.nodes import Assignment, Block, Expression, Literal, Name, Return, Send, Variable
from msc.smalltalk.definitions import INSTANCE_SIDE, ClassDefinition, Codebase
from msc.smalltalk.float_words import settle_float_words
from msc.smalltalk.survey import sends_in, symbol_of
from msc.syntax import Symbol

MADE_UP = "_in"  # starts the selector of a method's second name
_IN_SUPERCLASS = {"perform:inSuperclass:", "perform:withArguments:inSuperclass:"}


def settle_reflection(codebase: Codebase) -> None:
    for owner in codebase.classes.values():
        if _definer(codebase, owner.name, "escapedBlock:"):
            for method in owner.sides[INSTANCE_SIDE].methods.values():
                method.code.to_rewrite().replace_parts(_catching_escapes)
    for code in codebase.all_code:
        settle_float_words(code)
        if _IN_SUPERCLASS & code.survey.selectors:
            for _, send in [*sends_in(code.to_rewrite())]:
                if send.selector in _IN_SUPERCLASS:
                    _bind_to_class(send, codebase)


def _definer(codebase: Codebase, class_name: str, selector: str) -> ClassDefinition | None:
    ancestors = codebase.ancestors_of(class_name)
    return next((each for each in ancestors if selector in each.sides[INSTANCE_SIDE].methods), None)


def _bind_to_class(send: Send, codebase: Codebase) -> None:
    """A method that is named outright gets a second selector, which nothing overrides."""
    selector, start = symbol_of(send.arguments[0]), send.arguments[-1]
    if not (selector and selector[:1].isalpha() and isinstance(start, Name)):
        return
    if owner := _definer(codebase, start.name, selector):
        methods = owner.sides[INSTANCE_SIDE].methods
        second = f"{MADE_UP}{owner.name}_{selector}"
        methods[second] = replace(methods[selector], selector=second)
        send.selector = send.selector.removesuffix("inSuperclass:")
        send.arguments = [Literal(Symbol(second), send.position), *send.arguments[1:-1]]


def _catching_escapes(node: Expression) -> Expression:
    """SOM sends `escapedBlock:` when a block's `^` has no method left to return from."""
    node.replace_parts(_catching_escapes)
    if not (isinstance(node, Block) and any(isinstance(each, Return) for each in node.statements)):
        return node
    at = node.position

    def block(*statements: Expression) -> Block:
        return Block([], [], list(statements), at, node.end)

    hook = Send(Name("self", at), "escapedBlock:", [Name("_block", at)], at)
    handling = [Name("BlockCannotReturn", at), block(hook)]
    node.statements = [Send(block(*node.statements), "on:do:", handling, at)]
    maker = block(Assignment("_block", node, at))
    maker.temporaries = [Variable("_block", at)]
    return Send(maker, "value", [], at)
