"""Recognises what converted code holds in place of something that a closed world cannot do."""

from __future__ import annotations

from msc.nodes import Literal, Name, Send
from msc.syntax import Text


def unsupported_text(send: Send) -> str | None:
    """What to warn of, if the send is `ClosedWorld unsupported: 'text'` and can be reached."""
    match send:
        case Send(
            receiver=Name(name="ClosedWorld"),
            selector="unsupported:" | "unsupported:for:",
            arguments=[Literal(constant=Text(text)), *_],
        ):
            return text
    return None
