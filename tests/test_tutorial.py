"""Follows docs/tutorial.md from top to bottom."""

import re
import shlex

from support import MSC, ROOT, call
from support.terminal import Terminal

TUTORIAL = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
EXCHANGE = re.compile(
    r"^(ms>|debug>|\$) (.*(?:\n\.\.\. .*)*)\n((?:(?!ms> |debug> |\$ ).*\n)*)", re.M
)


def steady(text):
    """Colours and the numbers of frames depend on the library, not on the example."""
    lines = (re.sub(r"\d+", "N", line) if "colour" in line else line for line in text.splitlines())
    return [re.sub(r"^#\d+", "#N", line) for line in lines]


def test_the_tutorial(tmp_path):
    for name, text in re.findall(r"as `(\w+\.ms)`:\n\n```smalltalk\n(.*?)```", TUTORIAL, re.S):
        (tmp_path / name).write_text(text, encoding="utf-8")
    blocks = re.findall(r"```console\n(.*?)```", TUTORIAL, re.S)
    exchanges = [each for block in blocks for each in EXCHANGE.findall(block)]
    assert len(exchanges) > 20
    with Terminal("interp", folder=tmp_path) as repl:
        for prompt, typed, expected in exchanges:
            if prompt == "$":
                script = f'msc() {{ {shlex.join(MSC)} "$@"; }}; {typed}'
                result = call(["sh", "-c", script], cwd=tmp_path)
                assert result.returncode == 0, result.stdout + result.stderr
                printed = result.stdout + result.stderr
            else:
                assert f"{repl.prompt}>" == prompt
                printed = repl.enter(re.sub(r"\n\.\.\. +", "\n", typed))
            assert steady(printed) == steady(expected), typed
