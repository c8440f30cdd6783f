"""Running msc on a pseudo-terminal."""

import re

import pexpect

from support import MSC, environment

ESCAPE = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]")
# What prompt_toolkit writes as it starts and stops reading keys.
READING, NOT_READING = "\x1b[?2004h", "\x1b[?2004l"


class Terminal:
    def __init__(self, *arguments, folder):
        extra = {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1", "XDG_STATE_HOME": str(folder)}
        self.child = pexpect.spawn(
            MSC[0],
            [*MSC[1:], *map(str, arguments)],
            env=environment(extra),
            cwd=folder,
            encoding="utf-8",
            timeout=30,
            dimensions=(40, 120),
        )
        self.child.delaybeforesend = None
        self.greeting = self.output()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.child.close(force=True)

    def output(self):
        """What is printed before the next prompt, or the end."""
        self.has_ended = self.child.expect_exact([READING, pexpect.EOF]) == 1
        printed = ESCAPE.sub("", self.child.before).replace("\r", "")
        if not self.has_ended:
            self.child.expect(r"(ms|debug)>")
            self.prompt = self.child.match[1]
        return printed

    def press(self, keys):
        """Sends keys that end an entry."""
        self.child.send(keys)
        self.child.expect_exact(NOT_READING)
        self.echo = self.child.before

    def enter(self, text):
        self.press(text.replace("\n", "\r") + "\r")
        return self.output()

    def wait_for(self, text):
        self.child.expect_exact(text)

    def status(self):
        assert self.has_ended
        self.child.close()
        return self.child.exitstatus
