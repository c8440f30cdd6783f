"""The source, with what the optimiser found under each send."""

from __future__ import annotations

from collections.abc import Iterator

from msc.nodes import Send, Type
from msc.optimizer import Plan
from msc.optimizer.inference.shapes import OTHER
from msc.optimizer.lowering.fates import SendRecord
from msc.optimizer.warnings import listed
from msc.syntax import Source
from msc.syntax.diagnostics import blank_for
from msc.tools.statistics import FATE_NAMES


def explain(plan: Plan) -> Iterator[str]:
    notes: dict[Source, dict[int, list[tuple[Send, SendRecord]]]] = {}
    for send, record in plan.fates.items():
        if not send.position.source.in_library:
            lines = notes.setdefault(send.position.source, {})
            lines.setdefault(send.position.line, []).append((send, record))
    for source in sorted(notes, key=lambda each: each.name):
        yield source.name
        for number, line in enumerate(source.text.removesuffix("\n").split("\n"), 1):
            yield f"{number:>5} | {line}".rstrip()
            for send, record in sorted(notes[source].get(number, []), key=_column):
                indent = blank_for(line[: send.position.column - 1])
                yield f"      | {indent}^ {_note(plan, send, record)}"


def _column(noted: tuple[Send, SendRecord]) -> int:
    return noted[0].position.offset


def _note(plan: Plan, send: Send, record: SendRecord) -> str:
    selector, fate = plan.program.as_written(send.selector), FATE_NAMES[record.fate]
    if record.partition:
        fate += f" ({record.partition})"
    if not record.receiver:
        return f"{selector} {fate}"
    return (
        f"{selector} {fate}: {_classes(plan, record.receiver)} -> {_classes(plan, record.result)}"
    )


def _classes(plan: Plan, type_: Type) -> str:
    names = listed(plan.shapes.names(type_))
    if type_ & OTHER:
        return f"any object, likely {names}" if names else "any object"
    return names or "never answers"
