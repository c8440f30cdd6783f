"""Indices that are far from 0, or that a block can see and change."""

from ..kinds import INT, NUMBER
from .topic import Topic

# Near these, an index overflows a small integer or a C type, or does once it is scaled to bytes.
OFFSETS = [10**9, 10**9, 2**31, 2**32, 2**60, 2**61, 2**62, 2**62, -(2**62), 2**63, 2**64]


class LargeIndices(Topic):
    def offset(self, body):
        return body.one(*OFFSETS) + body.one(-3, -2, -1, 0, 0, 0, 1)

    def access(self, body, index):
        """A statement that reads or writes."""
        holder, at, kind = body.indexed(body.leaf)
        value = body.leaf(kind) if kind == NUMBER else "7"
        place = f"{holder} {at} {index}"
        return body.one(f"Probe show: ({place})", f"{place} put: {value}")

    @staticmethod
    def survived(text):
        return f"([ {text} ] on: SubscriptOutOfBounds do: [ :e | Probe report: e. 0 ])"

    def statement(self, body):
        return body.pick(
            *(4, lambda: self.offset_loop(body)),
            *(2, lambda: self.survived(self.access(body, self.far_index(body)))),
            *(1.5, lambda: self.changed_by_a_block(body)),
            *(1.5, lambda: self.kept_by_blocks(body)),
        )

    def far_index(self, body):
        offset, small = self.offset(body), body.one("1", f"({body.leaf(INT)} \\\\ 3)")
        return body.one(
            str(offset),
            f"{small} + {offset}",
            f"{small} - {offset}",
            f"{small} + {offset} + {offset}",
            f"{small} * {offset}",
            f"{body.leaf(INT)} + {offset}",
        )

    def offset_loop(self, body):
        offset, last = self.offset(body), body.one(2, 2, 3)
        low, high = offset, offset + last
        with body.scope(INT) as (index,):
            bounds = body.one(*[f"{low} to: {high}"] * 2, f"{high} to: {low} by: -1")
            near = body.one(
                f"{index} - {offset}", f"{index} + {-offset}", f"{index} - {low - 1} - 1"
            )
            lines = [body.statement() for _ in range(body.odds(0.3))] + [self.access(body, near)]
        loop = f"{bounds} do: [ :{index} | Fuel spend. {'. '.join(lines)} ]"
        return self.survived(loop) if last == 3 else loop

    def changed_by_a_block(self, body):
        """The first access proves nothing about the second."""
        with body.scope(INT) as (index,):
            step, change = body.one(1, 1, -1, 3, self.offset(body)), f"change{index}"
            lines = [f"{index} := {body.one(0, 1)}", f"{change} := [ {index} := {index} + {step} ]"]
            run = body.one(f"{change} value", f"Fuel toss ifTrue: {change}")
            lines += [self.access(body, index), run, self.access(body, index)]
        return self.survived(f"| {index} {change} | {'. '.join(lines)}")

    def kept_by_blocks(self, body):
        """Each block runs after the loop, with the index of its own turn."""
        offset = body.one(0, self.offset(body))
        with body.scope(INT) as (index,):
            near, kept = f"{index} - {offset}", f"kept{index}"
            keep = f"{kept} at: {near} put: [ {self.access(body, near)} ]"
        fill = f"{offset} to: {offset + 2} do: [ :{index} | {keep} ]"
        run = f"{kept} do: [ :each{index} | each{index} value ]"
        return f"[ :{kept} | {fill}. {run} ] value: (Array new: 3)"

    def expression(self, body, kind):
        offset = self.offset(body)
        if kind == INT:
            return f"({body.expression(INT)} + {offset} - {offset})"
        if kind != NUMBER:
            return body.leaf(kind)
        holder, at, _ = body.indexed(body.leaf)
        if body.odds(0.3):
            return self.survived(f"{holder} {at} {self.far_index(body)}")
        return f"({holder} {at} {body.leaf(INT)} \\\\ 3 + {offset} - {offset})"
