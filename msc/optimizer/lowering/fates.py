"""What became of each send, for warnings, `msc explain` and `--stats`."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

from msc.dispatch import Partition
from msc.nodes import Send, Type


class Fate(IntEnum):
    """In order of cost. A send that is compiled more than once has the dearest of its fates."""

    FAILS = 0  # no receiver understands it
    INLINED = 1
    EXACT = 2  # a direct call of one method
    DECIDED = 3  # tests of the receiver's class choose among a few methods
    GUARDED = 4  # the same for the likely receivers; any other goes through the table
    TABLE = 5


class SendRecord(NamedTuple):
    fate: Fate
    receiver: Type = 0
    result: Type = 0
    partition: Partition | None = None  # of its method, if that is what bound it
    is_general: bool = True


class Fates(dict[Send, SendRecord]):
    def __init__(self) -> None:
        self.unwritten: set[Send] = set()  # those that the compiler makes up for loops

    def note(self, send: Send, record: SendRecord) -> None:
        """Where a send is in typed code too, its general copy is only there for the outside."""
        if send in self.unwritten:
            return
        earlier = self.get(send)
        if earlier is None or earlier.is_general > record.is_general:
            self[send] = record
        elif earlier.is_general == record.is_general:
            self[send] = SendRecord(
                max(earlier.fate, record.fate),
                earlier.receiver | record.receiver,
                earlier.result | record.result,
                earlier.partition or record.partition,
                record.is_general,
            )
