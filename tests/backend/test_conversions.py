from msc.backend.conversions import as_text
from msc.nodes.emitter import Operand
from msc.optimizer.inference.shapes import Shapes
from msc.primitives.kinds import Form
from msc.program import Program


def test_a_string_that_was_guessed_to_be_a_float_is_taken_out_of_that_form():
    shapes = Shapes(Program(), unboxes=True)
    sum_ = Operand("sum", Form.LIKELY_DOUBLE, shapes.string)
    assert as_text(sum_, shapes) == "MS_STRING_TEXT(MS_OTHER_IN(sum))"
