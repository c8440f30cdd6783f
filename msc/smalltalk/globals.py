"""Global variables.

One that the sources only ever name literally is state on the class side of one class. Only those
that may be asked for by a computed name, or whose absence matters, live in the system dictionary.
"""

from __future__ import annotations

from msc.nodes import Expression, Send
from msc.smalltalk.definitions import Codebase
from msc.smalltalk.dialects import Dialect
from msc.smalltalk.survey import is_name, sends_in, symbol_of
from msc.syntax.selectors import SELECTOR, argument_count


def is_system(node: Expression, dialect: Dialect) -> bool:
    if isinstance(node, Send) and node.selector == "globals":
        node = node.receiver
    return is_name(node, dialect.system)


class Globals:
    def __init__(self, dialect: Dialect, codebase: Codebase, class_name: str) -> None:
        self.dialect = dialect
        self.class_name = class_name
        self.states: dict[str, None] = {}  # filled in as uses are converted
        self.stored: set[str] = set()
        self.has_computed_stores = False
        self._has_computed_keys = False
        self._looked_up: set[str] = set()
        access = {dialect.read_global, dialect.write_global, *dialect.other_global_access}
        for code in codebase.all_code:
            if dialect.system in code.survey.names and access & code.survey.selectors:
                for receiver, send in sends_in(code.block):
                    if send.selector in access and is_system(receiver, dialect):
                        self._note(send, is_cascaded=receiver is not send.receiver)

    def _note(self, send: Send, is_cascaded: bool) -> None:
        key = symbol_of(send.arguments[0])
        stores = send.selector.lower().endswith("put:")
        if key is None:
            self._has_computed_keys = True
            self.has_computed_stores |= stores
            return
        if stores:
            self.stored.add(key)
        is_name_like = SELECTOR.fullmatch(key) and not argument_count(key)
        if is_cascaded or send.selector in self.dialect.other_global_access or not is_name_like:
            self._looked_up.add(key)

    def is_in_dictionary(self, name: str) -> bool:
        return self._has_computed_keys or name in self._looked_up

    def state_selector(self, name: str) -> str:
        self.states[name] = None
        return "_" + name
