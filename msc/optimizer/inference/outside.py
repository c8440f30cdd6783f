"""Inference for code that the analysis cannot read: a primitive in C.

Such code is a contour whose result is every value that it can come to hold: what it is given,
what it can make, and what its sends answer. It may send its selectors to any of these, with any
of them as arguments, and answer any of them. Its sends go through the tables.
"""

from __future__ import annotations

from msc.foreign.c_sources import c_source
from msc.nodes import Method, Type
from msc.optimizer.inference.contours import Contour
from msc.optimizer.inference.shapes import BOOLEAN, CHARACTER, FLOAT, INTEGER, NIL
from msc.optimizer.inference.solver import Inference
from msc.primitives.foreign import ForeignPrimitive
from msc.syntax import argument_count

SIGNAL = "signal:"  # what `msc_error` sends to Error


class ForeignBody(Contour):
    def __init__(self, inference: Inference, method: Method) -> None:
        super().__init__(method.block, method)
        assert isinstance(method.primitive, ForeignPrimitive)
        source = c_source(inference.program, method.primitive)
        self.words = source.words
        self.selectors = [method.primitive.meaning_of(each) for each in sorted(source.selectors)]

    def evaluate(self, inference: Inference) -> None:
        shapes, sends, entries = inference.shapes, inference.sends, inference.open_entries
        held = inference.read(self.result) | self._made(inference)
        for operand in self.operands:
            held |= operand
        error = shapes.class_object(inference.program.library_class("Error"))
        found = held | self._use_arrays(inference, held)
        found |= sends.through_table(error, SIGNAL, [shapes.string], entries)
        for selector in self.selectors:
            found |= sends.through_table(held, selector, [held] * argument_count(selector), entries)
        inference.grow(self.result, found)

    def _made(self, inference: Inference) -> Type:
        makers = {
            "msc_boolean": BOOLEAN,
            "msc_integer": INTEGER,
            "msc_float": FLOAT,
            "msc_character": CHARACTER,
            "msc_string": inference.shapes.string,
            "msc_bytes": inference.shapes.byte_array,
            "msc_array": inference.array(self, NIL),
        }
        return NIL | sum(type_ for name, type_ in makers.items() if name in self.words)

    def _use_arrays(self, inference: Inference, held: Type) -> Type:
        """Answers the elements that it can read."""
        array = inference.shapes.side("Array")
        arrays = inference.shapes.select(held, lambda behavior: behavior is array)
        inference.shapes.tagged_arrays |= arrays
        inference.grow(inference.sends.observed, arrays & inference.shapes.argument_arrays)
        if "msc_at_put" in self.words:
            inference.add_elements(arrays, held)
        return inference.elements(arrays) if "msc_at" in self.words else 0


def call_foreign(inference: Inference, method: Method, operands: list[Type]) -> Type:
    key = method.block, ForeignBody
    if key not in inference.contours:
        inference.contours[key] = ForeignBody(inference, method)
    return inference.call(inference.contours[key], operands)
