"""Bridges from the library's selectors to the user's respelled methods.

The library sends `at:`, and the user's collection defines `at_:`. Its bridge is the dialect's
own `at_: -> [ :i | self at: i - 1 ]` turned round: `at: -> [ :i | self at_: i + 1 ]`.
The user's `super at: i` would then come back through the bridge, so it takes a detour: a copy of
the dialect's method that sends to `super`.
"""

from __future__ import annotations

from collections import defaultdict

from msc.nodes import BlockMethod, Expression, Literal, Method, Send
from msc.smalltalk.hierarchy import PlacedClass
from msc.smalltalk.snippets import forwarding
from msc.smalltalk.spelling import Spelling, marked
from msc.smalltalk.survey import is_name
from msc.syntax.selectors import keywords

_OPPOSITE = {"+": "-", "-": "+"}
_NEUTRAL = frozenset({"collect:", "value", "valueAsDefault", "value:", "value:value:"})

Edit = tuple[int, str, str]  # at an offset, the old text and the new


class Bridges:
    def __init__(self, spelling: Spelling) -> None:
        self.spelling = spelling
        # The methods that converting the bodies has called for, by class, side and selector.
        self.helpers: dict[tuple[PlacedClass, int], dict[str, str]] = defaultdict(dict)

    def bridge(self, owner: PlacedClass, side: int, selector: str) -> str | None:
        """The method that a class needs because it defines `selector`."""
        if selector not in self.spelling.respelled or owner.inherits_from_user(side, selector):
            return None
        plain = owner.library_method(side, selector)
        if owner.extended and plain:
            return None
        model = _model(owner.library_method(side, marked(selector))) if plain else None
        if model is None or not any(map(_is_step, _sends(model))):
            return f"{selector} -> {forwarding('self', marked(selector))}"
        calls, others = _calls(model, selector), _sends(model)
        if not calls or not all(
            s in calls or _is_step(s) or s.selector in _NEUTRAL for s in others
        ):
            return None  # the dialect's method is no mere shift of the library's
        old, new = keywords(selector)[0], keywords(marked(selector))[0]
        edits = [(each.position.offset, old, new) for each in calls]
        steps = filter(_is_step, others)
        edits += [(each.position.offset, each.selector, _OPPOSITE[each.selector]) for each in steps]
        return f"{selector} -> {_edited(model, edits)}"

    def detour_for_super(self, sender: PlacedClass, side: int, selector: str) -> str | None:
        """The selector to send to self instead, if the dialect's method would meet a bridge."""
        if selector not in self.spelling.respelled or sender.extended:
            return None
        model = _model(sender.library_method(side, marked(selector)))
        if not model or sender.inherits_from_user(side, selector):
            return None
        edits = [
            (each.receiver.position.offset, "self", "super") for each in _calls(model, selector)
        ]
        if not edits or not selector[0].isalpha():
            return self._add(sender, side, "_superOperator:", model, edits) if edits else None
        return self._add(sender, side, f"_super_{selector}", model, edits)

    def _add(
        self, sender: PlacedClass, side: int, selector: str, model: BlockMethod, edits: list[Edit]
    ) -> str:
        *_, root = sender.chain
        helpers, body = self.helpers[root, side], _edited(model, edits)
        while helpers.setdefault(selector, body) != body:
            selector = "_" + selector
        return selector

    def unoverridden_state(self, user: PlacedClass, side: int, name: str) -> str:
        """The selector of a library class's state, whatever the user's accessors do."""
        *_, root = user.chain
        for selector in (name, name + ":"):
            self.helpers[root, side][f"_super_{selector}"] = forwarding("super", selector)
        return f"_super_{name}"


def _model(method: Method | None) -> BlockMethod | None:
    return method if isinstance(method, BlockMethod) else None


def _sends(method: BlockMethod) -> list[Send]:
    return [node for node in method.body.walk() if isinstance(node, Send)]


def _calls(method: BlockMethod, selector: str) -> list[Send]:
    sends = _sends(method)
    return [each for each in sends if each.selector == selector and is_name(each.receiver, "self")]


def _is_step(send: Send) -> bool:
    return send.selector in _OPPOSITE and _is_one(send.arguments[0])


def _is_one(node: Expression) -> bool:
    return isinstance(node, Literal) and node.constant == 1


def _edited(method: BlockMethod, edits: list[Edit]) -> str:
    start, end = method.body.position.offset, method.body.end.offset + 1
    text = method.position.source.text[start:end]
    for offset, old, new in sorted(edits, reverse=True):
        text = text[: offset - start] + new + text[offset - start + len(old) :]
    return text
