"""The cache may be damaged, shared or out of reach, and a program still comes out right."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from support import MSC, environment, main_module, msc

from msc.backend.executables import cached_executable
from msc.backend.options import BuildOptions
from msc.cache import Inputs, Traced
from msc.cache import entries as cache


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty cache, for this process and its children."""
    monkeypatch.setenv("MSC_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(cache, "folder", cache.folder.__wrapped__)
    return tmp_path / "cache"


@pytest.mark.parametrize("damage", [lambda b: b"", lambda b: b[:-1], lambda b: b"X" + b[1:]])
def test_a_damaged_entry_is_missing(folder, damage):
    assert cache.store("key", b"content") and cache.load("key") == b"content"
    cache.path_of("key").write_bytes(damage(cache.path_of("key").read_bytes()))
    assert cache.load("key") is None


def test_it_is_private_and_bounded(folder, monkeypatch):
    monkeypatch.setattr(cache, "LARGEST_SIZE", 2500)
    monkeypatch.setattr(cache, "_BYTES_BETWEEN_TRIMS", 1000)
    left_by_a_kill = cache.folder() / ".old.entry.1.partial"
    left_by_a_kill.write_bytes(bytes(1000))
    os.utime(left_by_a_kill, (0, 0))
    for age, key in enumerate("abcde", 1):
        cache.store(key, bytes(1000))
        os.utime(cache.path_of(key), (age, age))
        cache.load("a")
    assert sorted(os.listdir(folder)) == ["a.entry", "d.entry", "e.entry"]
    assert not any(path.stat().st_mode & 0o077 for path in [folder, *folder.iterdir()])


@pytest.mark.parametrize("fault", ["shared", "read-only", "no home"])
def test_an_unfit_folder_is_not_used(folder, fault, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    if fault == "shared":
        folder.mkdir()
        folder.chmod(0o777)
    else:
        (tmp_path / "file").touch()  # not even root can make a folder in it
        monkeypatch.delenv("MSC_CACHE")
        monkeypatch.setenv("XDG_CACHE_HOME", "")
        monkeypatch.setenv("HOME", str(tmp_path / "file") if fault == "read-only" else "nowhere")
    assert cache.folder() == tmp_path / f"msc-{os.getuid()}"
    reasons = {"shared": "others can write", "read-only": "cannot be made", "no home": "no home"}
    assert reasons[fault] in capsys.readouterr().err


def test_an_executable_is_stale_after_any_change(folder, tmp_path, monkeypatch):
    wrapper, compiler, source, absent = (
        tmp_path / name for name in ("wrapper", "cc", "A.ms", "A.primitives.c")
    )
    wrapper.touch(0o700)
    compiler.touch(0o700)
    source.write_text("one")
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("CC", "wrapper cc")
    monkeypatch.setattr("msc.cache.compiler_stamp", cache.compiler_stamp.__wrapped__)
    changes = [
        lambda: source.write_text("two"),
        lambda: absent.write_text("new"),
        lambda: absent.write_text("old"),
        lambda: compiler.write_text("upgraded"),
        lambda: wrapper.write_text("upgraded"),
        lambda: monkeypatch.setenv("CFLAGS", "-march=native"),
        lambda: monkeypatch.setenv("LDFLAGS", "-lz"),
        lambda: monkeypatch.setenv("CPATH", "elsewhere"),
        lambda: monkeypatch.setenv("MSC_PATH", "elsewhere"),
        lambda: monkeypatch.setattr(cache, "__version__", "99"),
        lambda: monkeypatch.setattr(sys, "version", "3.99"),
    ]
    for number, change in enumerate(changes):
        inputs = Inputs()
        inputs.add(source)
        inputs.add(absent)
        cached_executable("A", BuildOptions()).store(Traced(b"code", inputs))
        assert cached_executable("A", BuildOptions()).load().content == b"code"
        assert cached_executable("A", BuildOptions(level=0)).load() is None
        change()
        assert cached_executable("A", BuildOptions()).load() is None, number


def test_an_old_file_that_keeps_its_size_and_date_has_still_changed(tmp_path, monkeypatch):
    monkeypatch.setattr("msc.cache.inputs._COARSEST_CLOCK", 0)
    path, other, inputs = tmp_path / "a.h", tmp_path / "b.h", Inputs()
    for each in (path, other):
        each.write_text(each.name)
        os.utime(each, (1, 1))
    inputs.add(path)
    assert not list(inputs.changed())
    other.replace(path)
    assert list(inputs.changed()) == [path]


def test_a_file_that_changed_while_it_was_read_is_never_trusted(tmp_path):
    path, inputs = tmp_path / "a.h", Inputs()
    path.touch()
    inputs.add_read_since(path.stat().st_ctime_ns, [str(path)])
    assert list(inputs.changed()) == [path]


def test_run_sees_the_headers_and_archives_that_flags_lead_to(tmp_path):
    probe = "Probe -> { class { refines Object } class { behavior sum -> primitive } }"
    (tmp_path / "Main.ms").write_text(main_module("Probe sum printNl", probe))
    (tmp_path / "Main.primitives.c").write_text(
        '#include "msc.h"\n#include <tens.h>\nint units(void);\n'
        "MSC_CLASS_PRIMITIVE(Probe, sum) { return msc_integer(TENS + units()); }\n"
    )
    near, far = tmp_path / "near by", tmp_path / "far"
    flags = {"CFLAGS": f"'-I{near}' -I {far}", "LDFLAGS": f"'-L{near}' -L{far} -lunits"}

    def write_header(folder, tens):
        folder.mkdir(exist_ok=True)
        (folder / "tens.h").write_text(f"#define TENS {tens}\n")

    def write_archive(folder, units):
        (folder / "units.c").write_text(f"int units(void) {{ return {units}; }}\n")
        subprocess.run("cc -c units.c && ar rcs libunits.a units.o", shell=True, cwd=folder)

    write_header(far, 10)
    for change, folder, number, printed in [
        (write_archive, far, 1, "11"),
        (write_header, far, 20, "21"),
        (write_archive, far, 2, "22"),
        (write_header, near, 30, "32"),
        (write_header, near, 40, "42"),
        (write_archive, near, 3, "43"),
    ]:
        change(folder, number)
        result = msc("run", "-O1", "Main.ms", cwd=tmp_path, env=flags)
        assert result.stdout == f"{printed}\n", result.stderr


def test_run_through_a_kill_a_race_damage_and_an_edit(folder, tmp_path):
    (tmp_path / "Main.ms").write_text(main_module("word displayNl", "{ use 'Words' }"))
    words = tmp_path / "Words.ms"
    words.write_text("{ module 'Words' word -> { expression 'one' } }")

    def start():
        command = [*MSC, "run", "Main.ms"]
        return subprocess.Popen(command, cwd=tmp_path, env=environment(), stdout=subprocess.PIPE)

    def entries():
        return {path: path.stat().st_ino for path in folder.glob("*.entry")}

    doomed, *racers = start(), start(), start()
    assert racers[0].communicate()[0] == b"one\n"
    doomed.kill()
    doomed.communicate()
    assert racers[1].communicate()[0] == b"one\n"
    before = entries()
    assert msc("run", "Main.ms", cwd=tmp_path).stdout == "one\n" and entries() == before
    (executable,) = (path for path in before if path.read_bytes().startswith(b"\x7fELF"))
    Path(executable).write_bytes(executable.read_bytes()[:5000])
    assert msc("run", "Main.ms", cwd=tmp_path).stdout == "one\n"
    words.write_text(words.read_text().replace("one", "two"))
    assert msc("run", "Main.ms", cwd=tmp_path).stdout == "two\n"
