"""Bringing resolved methods up to date.

Resolving settles three things that a change can unsettle: what a name means, which sends are to
private methods, and what `super` binds to. Each is worked out again from what was written.
"""

from __future__ import annotations

from collections.abc import Container

from msc.nodes import (
    BraceArray,
    ClassRead,
    ConstantRead,
    Expression,
    Literal,
    Method,
    Name,
    Scope,
    Send,
    SuperSend,
)
from msc.syntax import Symbol, written_form


def rebind(method: Method, names: Container[str]) -> None:
    """`names` are those whose meaning may have changed. Errors go to the diagnostics."""
    scope = Scope(method.namespace, method)

    def rebound(node: Expression) -> Expression:
        node.replace_parts(rebound)
        if isinstance(node, ClassRead | ConstantRead) and node.name in names:
            found = node.resolve(scope)
            return found if isinstance(found, Name) else node
        if send := _send_to_super(node):
            return send.bound_to_super(scope, method)
        if isinstance(node, Send) and not isinstance(node, SuperSend):
            node.selector = method.namespace.selector_for(written_form(node.selector), method)
        return node

    if "block" in vars(method):  # the others will be resolved when they first run
        rebound(method.block)


def _send_to_super(node: Expression) -> Send | None:
    """The send as it was written, whether or not a superclass understood it."""
    match node:
        case SuperSend(receiver=Name(name="super")):
            return node
        case Send(
            selector="send:to:notUnderstood:",
            arguments=[
                Literal(constant=Symbol(selector)),
                Name(name="super") as to,
                BraceArray() as rest,
            ],
        ):
            return Send(to, selector, rest.elements, node.position)
    return None
