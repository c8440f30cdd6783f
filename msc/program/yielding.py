"""Where a method of the user's meets one of the library's, the library's gives way.

An extension may *take* a selector that the library defines. The taker keeps the plain selector, so
that `perform:` and foreign code reach it too. The library goes on with a private selector of its
own, under which all other methods of that name also stand.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from msc.nodes import Method
from msc.objects import Behavior, Class
from msc.syntax import Diagnostics, written_form
from msc.syntax.selectors import private_selector

# What the language itself defines, in appendix D of the thesis. This never gives way.
_KERNEL_PROTOCOL = {
    "MemoryObject": "release",
    "TestableObject": "isInteger isNil isSequenceable isString isSymbol isLiteral notNil "
    "respondsToArithmetic",
    "ComparableObject": "= == ~= ~~",
    "CopyableObject": "deepCopy shallowCopy copy postCopy",
    "ClassableObject": "class species isKindOf: isMemberOf: respondsTo:",
    "CreatableObject class": "new",
    "PerformableObject": "perform: perform:with: perform:with:with: perform:with:with:with: "
    "perform:withArguments:",
    "ErrorHandlingObject": "doesNotUnderstand: doesNotUnderstand:withArguments: error: "
    "errorSignal halt",
    "PrintableObject": "printString printOn: storeOn: storeString",
    "IOObject": "outputString:",
    "Integer": r"+ - * // \\ = ~= < > <= >= to:do:",
    "Array": "size size: at: at:put:",
    "String": "size size: at: at:put:",
    "Character": "value:",
    "Closure": "whileTrue: value value: valueWithArgs: invalidArgumentCount:",
    "Message": "selector selector: args args:",
    "MethodSelector": "name name:",
    "True": "ifTrue: ifFalse:",
    "False": "ifTrue: ifFalse:",
}


class Yielding:
    def __init__(self, library_class: Callable[[str], Class], diagnostics: Diagnostics) -> None:
        self._library_class = library_class
        self._diagnostics = diagnostics
        self._takers: set[Method] = set()
        self.selectors: dict[str, str] = {}  # what the library sends in place of each that is taken

    def _is_fixed(self, behavior: Behavior, selector: str) -> bool:
        for name, selectors in _KERNEL_PROTOCOL.items():
            if written_form(selector) in selectors.split():
                class_name, _, is_class_side = name.partition(" ")
                definer = self._library_class(class_name).sides[bool(is_class_side)]
                if behavior.is_kind_of(definer) or definer.is_kind_of(behavior):
                    return True
        return False

    def gives_way(self, first: Method, second: Method) -> bool:
        """Settles a meeting of an extension with another method, unless that is an error."""
        taker, original = sorted((first, second), key=lambda method: method.in_library)
        if taker.in_library or not original.in_library:
            return False
        if not taker.is_extension or self._is_fixed(taker.owner, taker.selector):
            return False
        if taker not in self._takers:
            self._takers.add(taker)
            own = self.selectors.setdefault(
                taker.selector, private_selector(taker.selector, "library")
            )
            original.owner.native[own] = original
            self._diagnostics.warning(
                taker.position,
                f"{taker.title} hides the library's {original.title}",
                "your sends reach this method, and the library's still reach its own",
            )
        return True

    def hidden_in(self, behavior: Behavior, selector: str) -> Method | None:
        """The library's native method, if its selector has been taken."""
        return behavior.native.get(self.selectors[selector]) if selector in self.selectors else None

    def preferred(self, behavior: Behavior, selector: str, rivals: list[Method]) -> list[Method]:
        """What remains of a conflict between inherited methods."""
        users = [each for each in rivals if not each.in_library]
        return users if users and not self._is_fixed(behavior, selector) else rivals

    def note_preference(self, behavior: Behavior, winner: Method, loser: Method) -> None:
        if behavior.owner.in_library:
            self.gives_way(winner, loser)
        else:
            self._diagnostics.warning(
                behavior.owner.position,
                f"{behavior.name} inherits {winner.title} in place of the library's {loser.title}",
                "an alias, or a method of its own, says which is meant",
            )

    def arrange(self, behaviors: Sequence[Behavior]) -> None:
        """Puts each method of a taken selector under the selectors that should reach it."""
        for plain, own in self.selectors.items():
            taken = {each for each in behaviors if each.native.get(plain) in self._takers}
            for behavior in behaviors:
                native = behavior.native
                if behavior in taken:
                    continue
                if plain in native:
                    native[own] = native[plain]
                if own in native and native[own].in_library:
                    if taken.isdisjoint(behavior.lineage):
                        native[plain] = native[own]
                    else:
                        native.pop(plain, None)
