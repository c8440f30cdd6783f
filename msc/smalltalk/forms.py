"""Small expressions as plain data, which can be compared and kept."""

from __future__ import annotations

from typing import NamedTuple

from msc.nodes import Expression, Literal, Name, Send
from msc.syntax import Constant, Position, Text


class Form(NamedTuple):
    """The expression that stands for a name or a send, but for its last arguments."""

    receiver: str | Form | None  # a name, or nil
    selector: str | None = None
    literals: tuple[Constant, ...] = ()

    @staticmethod
    def unsupported(text: str, has_subject: bool = False) -> Form:
        """The subject is kept so that the converted source still shows it."""
        return Form("ClosedWorld", "unsupported:" + "for:" * has_subject, (Text(text),))

    def at(self, position: Position, *arguments: Expression) -> Expression:
        receiver: Expression
        if isinstance(self.receiver, Form):
            receiver = self.receiver.at(position)
        else:
            receiver = Name(self.receiver, position) if self.receiver else Literal(None, position)
        if self.selector is None:
            return receiver
        literals = [Literal(each, position) for each in self.literals]
        return Send(receiver, self.selector, [*literals, *arguments], position)
