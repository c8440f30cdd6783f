"""`--watch` runs again when a file is saved, and only then."""

import signal
import subprocess
from contextlib import contextmanager

from support import MSC, environment, main_module

TEST = """Class {{ #name : #{name}, #superclass : #TestCase }}
{name} >> testIt [ self assert: {number} equals: 1 ]
"""


@contextmanager
def watching(folder, *arguments):
    """Yields a function that answers the lines up to one that holds some text."""
    with subprocess.Popen(
        [*MSC, *arguments],
        cwd=folder,
        env=environment(),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    ) as process:

        def until(text="waiting for a change"):
            lines = [process.stdout.readline()]
            while lines[-1] and text not in lines[-1]:
                lines.append(process.stdout.readline())
            return "".join(lines)

        try:
            yield until
            process.send_signal(signal.SIGINT)
            assert process.wait() == 130
            assert process.stdout.read() == ""  # and so nothing is left to hold the pipe
        finally:
            process.kill()


def test_run_follows_edits_through_an_error_and_an_endless_loop(tmp_path):
    main, words = tmp_path / "Main.ms", tmp_path / "Words.ms"

    def say(expression):
        words.write_text(f"{{ module 'Words' word -> {{ expression {expression} }} }}")

    main.write_text(main_module("word displayNl", "{ use 'Words' }"))
    with watching(tmp_path, "run", "--watch", "-O0", "Main.ms") as until:
        assert "there is no module 'Words'" in until()
        say("'one'")
        assert until().splitlines()[:2] == ["msc: Words.ms has changed", "one"]
        say("'two' +")
        assert "expected an expression" in until()
        say("'three'")
        assert "three\nmsc: ended with status 0" in until()
        main.write_text(main_module("'begun' displayNl. Transcript flush. [ true ] whileTrue"))
        assert "begun" in until("begun")
        main.write_text(main_module("Smalltalk exit: 3"))
        assert "ended with status 3" in until()


def test_test_sees_new_files_and_not_its_own_report(tmp_path):
    (tmp_path / "A.class.st").write_text(TEST.format(name="A", number=2))
    with watching(tmp_path, "test", "--watch", "--interp", "--junit", "report.xml", ".") as until:
        assert "0 passed, 1 failed" in until()
        (tmp_path / "A.class.st").write_text(TEST.format(name="A", number=1))
        said = until()
        assert said.startswith("msc: A.class.st has changed") and "1 passed, 0 failed" in said
        (tmp_path / "B.class.st").write_text(TEST.format(name="B", number=1))
        assert "2 passed, 0 failed" in until()
