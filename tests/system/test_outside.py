"""The standard streams, files, the command line and clocks, on both back ends."""

import os
import pty
import select
import subprocess
import time
from pathlib import Path

import pytest
from support import BACK_ENDS, call, command_for, environment

NO_SPACE = "No space left on device"
PLAIN_LOCALE = {"LC_ALL": "C", "PYTHONIOENCODING": "ascii"}
needs_full_device = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="no /dev/full")


@pytest.fixture(scope="module", params=BACK_ENDS)
def tool(request):
    return command_for(request.param, Path(__file__).with_name("Tool.ms"))


@pytest.fixture
def run(tool, tmp_path):
    return lambda *arguments, **options: call([*tool, *arguments], cwd=tmp_path, **options)


@pytest.fixture
def output(run):
    def successful_output(*arguments, **options):
        result = run(*arguments, **options)
        assert result.returncode == 0 and not result.stderr, result.stderr
        return result.stdout

    return successful_output


@pytest.fixture
def start(tool, tmp_path):
    processes = []

    def started(*arguments, **streams):
        options = {"stdin": subprocess.DEVNULL, "stderr": subprocess.PIPE, **streams}
        variables = environment({"PYTHONUNBUFFERED": ""})
        command = [*tool, *arguments]
        processes.append(subprocess.Popen(command, cwd=tmp_path, env=variables, **options))
        return processes[-1]

    yield started
    for process in processes:
        with process:
            process.kill()


def read_soon(descriptor):
    assert select.select([descriptor], [], [], 60)[0], "the output is still buffered"
    return os.read(descriptor, 100)


def test_arguments_do_not_depend_on_the_locale(output):
    printed = output("arguments", "", "a b", "-x", "é世", env=PLAIN_LOCALE)
    assert printed == "#('' 'a b' '-x' 'é世')\n"


def test_environment(output):
    printed = output("environment", "SET", "EMPTY", "NOT_SET", env={"SET": "a=é", "EMPTY": ""})
    assert printed == "'a=é'\n''\nnil\n"


def test_exit_flushes_and_runs_no_ensure_block(run):
    result = run("exit", 3)
    assert (result.returncode, result.stdout, result.stderr) == (3, "last", "")


def test_text_is_written_as_utf8_with_surrogates_replaced(run):
    result = run("characters", 97, 0, 13, 0xE9, 0x1F600, 0xDC80, input=b"", env=PLAIN_LOCALE)
    text = "a\0\ré😀\ufffd".encode()
    assert (result.stdout, result.stderr) == (text + "\ufffd".encode() + b"\0\xff.", text)


def test_bytes_pass_unchanged(output):
    content = bytes(range(256)) * 600
    assert output("copyBytes", input=content) == content


def test_output_and_errors_keep_their_order(start):
    process = start("interleave", stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    assert process.communicate()[0].startswith(b"abc")
    assert process.returncode == 1


def test_a_prompt_shows_before_input_is_awaited(start):
    process = start("prompt", stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    assert read_soon(process.stdout.fileno()) == b"name? "
    os.write(process.stdin.fileno(), b"x\n")
    assert process.wait(60) == 0
    assert process.stdout.read() == b"hello x\n"


def test_a_terminal_gets_each_line_at_once(start):
    screen, terminal = pty.openpty()
    start("lineThenSleep", stdout=terminal)
    assert read_soon(screen).startswith(b"early")
    os.close(screen)
    os.close(terminal)


def test_a_closed_pipe_ends_the_program_quietly_and_loses_no_file(start, tmp_path):
    process = start("flood", "log", stdout=subprocess.PIPE)
    assert process.stdout.read(3) == b"yyy"
    process.stdout.close()
    assert (process.wait(60), process.stderr.read()) == (0, b"")
    assert (tmp_path / "log").read_text() == "kept"


@needs_full_device
@pytest.mark.parametrize("arguments", [["flood"], ["arguments"], ["exit", "0"]], ids=str)
def test_a_full_disk_is_one_error(start, arguments):
    with open("/dev/full", "wb") as full:
        process = start(*arguments, stdout=full)
    errors = process.communicate()[1].decode()
    assert process.returncode == 1
    assert f"cannot write to standard output: {NO_SPACE}" in errors
    assert errors.count(NO_SPACE) == 1


@needs_full_device
def test_a_full_disk_can_be_handled(start):
    with open("/dev/full", "wb") as full:
        process = start("handleFull", stdout=full)
    assert (process.communicate()[1].decode(), process.returncode) == (NO_SPACE, 0)


@needs_full_device
def test_a_failed_last_flush_of_a_file_names_it(run):
    result = run("leaveOpen", "/dev/full")
    assert result.returncode == 1
    assert result.stderr == f"error: cannot write to '/dev/full': {NO_SPACE}\n"


@pytest.mark.parametrize("ending, status", [([], 0), (["error"], 1)])
def test_a_file_left_open_is_flushed(run, tmp_path, ending, status):
    assert run("leaveOpen", "file", *ending).returncode == status
    assert (tmp_path / "file").read_text() == "kept"


def test_text_is_read_as_people_save_it(output, tmp_path):
    text = "café “x”\n\nend\n"
    variants = {
        "plain": text.encode(),
        'it\'s a "mark"': text.encode("utf-8-sig"),
        "petit-é": ("\ufeff" + text).encode("utf-16-le"),
        "big": ("\ufeff" + text.replace("\n", "\r\n")).encode("utf-16-be"),
        "windows": text.replace("\n", "\r\n").encode("cp1252"),
        "mac": text.replace("\n", "\r").encode(),
        "unfinished": text.rstrip().encode(),
    }
    for name, content in variants.items():
        (tmp_path / name).write_bytes(content)
    expected = "#('café “x”' '' 'end')\n"
    assert output("lines", *variants, env=PLAIN_LOCALE) == expected * len(variants)
    assert output("lines", input=variants["big"]) == expected.encode()


def test_characters_may_straddle_the_buffer(output, tmp_path):
    texts = [("a" * 65533 + "😀b", "utf-8"), ("a" * 65535 + "é", "utf-8")]
    texts.append(("a" * 32766 + "😀b", "utf-16"))
    for index, (text, encoding) in enumerate(texts):
        (tmp_path / str(index)).write_bytes(text.encode(encoding))
    assert output("cat", 0, 1, 2) == "".join(text for text, _ in texts)


def test_positions_reach_beyond_the_buffer(output, tmp_path):
    (tmp_path / "file").write_bytes(("é" + "a" * 65533 + "\r\n" + "b" * 9999).encode())
    assert output("seek", "file").splitlines() == [
        "#(75535 'aaaa' 65536 Character lf 'éa' nil)",
        "#(75536 98 169 #[13 10])",
    ]


def test_writing_replaces_and_appends(output):
    assert output("write", "file") == "#(5 #[195 169 49 50 255] 0)\n"


def test_folders_and_links(output, tmp_path):
    (tmp_path / "top").mkdir()
    (tmp_path / "precious").mkdir()
    (tmp_path / "precious" / "file").touch()
    for link in ("link", "other link"):
        (tmp_path / "top" / link).symlink_to("../precious")
    assert output("folders").splitlines() == [
        "#('top' 'top/b' 'top/b/a.txt' 'top/b/c' 'top/link' 'top/other link' 'top/z.txt')",
        "#(1 3 2 true)",
        "false",
    ]
    assert (tmp_path / "precious" / "file").exists()


def test_a_name_that_is_not_utf8_still_opens_its_file(output, tmp_path):
    name = os.fsdecode(b"caf\xe9")
    (tmp_path / name).write_text("found")
    assert output("eachChild") == "found\n"
    assert output("cat", name) == "found"


def test_paths(output):
    assert output("paths").splitlines() == [
        "#('/a/c.tar.gz' 'c.tar.gz' 'gz' 'c.tar' '')",
        "#('x' '..' '/x' '../c.tar.gz' 'x/y.o')",
        "true",
    ]


@needs_full_device
def test_failures_name_the_path_and_the_cause(output):
    assert output("failures").splitlines() == [
        "FileDoesNotExistException: cannot read 'absent': No such file or directory",
        "FileException: cannot read 'folder': Is a directory",
        "FileDoesNotExistException: cannot write to 'absent/file': No such file or directory",
        "FileAlreadyExistsException: cannot create 'folder/file': File exists",
        "FileException: cannot create 'folder/file/below': Not a directory",
        "FileException: cannot list 'folder/file': Not a directory",
        "FileException: cannot delete 'folder': Directory not empty",
        "FileAlreadyExistsException: cannot copy to 'folder/file': File exists",
        "FileAlreadyExistsException: cannot move to 'folder/file': File exists",
        "FileException: cannot write to 'folder/file': the stream is closed",
        "FileException: cannot read 'folder/file': the stream is closed",
        f"FileException: cannot write to '/dev/full': {NO_SPACE}",
        "FileException: cannot delete '\0': Invalid argument",
    ]


def test_local_time_follows_the_time_zone(output):
    before = int(time.time())
    summer, winter, now = output("localTimes", env={"TZ": "CET-1CEST,M3.5.0,M10.5.0/3"}).split()
    assert (summer, winter) == ("2001-09-09T03:46:40+02:00", "2001-01-01T00:00:00+01:00")
    assert before <= int(now) <= time.time()
