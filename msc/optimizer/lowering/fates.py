"""What became of each send, for warnings, `msc explain` and `--stats`."""

from __future__ import annotations

from enum import IntEnum

from msc.nodes import Send, Type


class Fate(IntEnum):
    """In order of cost. A send that is compiled more than once has the dearest of its fates."""

    FAILS = 0  # no receiver understands it
    INLINED = 1
    EXACT = 2  # a direct call of one method
    DECIDED = 3  # tests of the receiver's class choose among a few methods
    TABLE = 4


class SendRecord:
    def __init__(self) -> None:
        self.fate = Fate.FAILS
        self.receiver: Type = 0
        self.result: Type = 0


class Fates(dict[Send, SendRecord]):
    def __init__(self) -> None:
        self.unwritten: set[Send] = set()  # those that the compiler makes up for loops

    def note(self, send: Send, fate: Fate, receiver: Type, result: Type) -> None:
        if send in self.unwritten:
            return
        record = self.get(send) or self.setdefault(send, SendRecord())
        record.fate = max(record.fate, fate)
        record.receiver |= receiver
        record.result |= result
