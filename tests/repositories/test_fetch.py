"""msc fetch, on local repositories."""

import shutil

import pytest
from support.forked import command

FORMAT_1 = """\
# Written by msc fetch. Keep it under version control.
format = 1

[[repository]]
url = "https://github.com/a/lib.git"
version = "{version}"
commit = "{commit}"
"""


def library(hosted, answer, name="Lib", more=""):
    made = hosted(f"a/{name.lower()}")
    made.define(name, name, methods=f"{name} class >> answer [ ^{answer} ]")
    made.define(name, f"{name}Test", "TestCase", f"{name}Test >> testIt [ self assert: false ]")
    return made.baseline(name, f"spec for: #common do: [ {more} spec package: '{name}' ]")


def needing(project, address):
    project.define("App", "T", "TestCase", "T >> testIt [ self assert: Lib answer > 0 ]")
    return project.baseline(
        "App",
        f"""spec for: #common do: [
            spec baseline: 'Lib' with: [ spec repository: '{address}' ].
            spec package: 'App' with: [ spec requires: 'Lib' ] ]""",
    )


def fetch(project, *flags):
    outcome = command("fetch", *flags, project.path)
    assert (outcome.status, outcome.stderr) == (0, "")


def answer(path, expression="Lib answer"):
    return command("interp", "--main", f"{expression} printNl", path).stdout.strip()


def test_a_commit_stays_pinned_until_it_is_updated(project, hosted):
    first = library(hosted, 1).commit()
    needing(project, "github://a/lib/src")
    assert "msc fetch brings it from github.com/a/lib" in command("check", project.path).stderr
    fetch(project)
    assert (project.path / "msc.lock").read_text() == FORMAT_1.format(version="", commit=first)
    library(hosted, 2).commit()
    shutil.rmtree(project.path / ".msc")
    fetch(project)
    assert answer(project.path) == answer(project.path / "src") == "1"
    fetch(project, "--update")
    assert answer(project.path) == "2"


def test_no_other_command_needs_the_remote(project, hosted):
    remote = library(hosted, 1)
    remote.commit()
    fetch(needing(project, "github://a/lib/src"))
    shutil.rmtree(remote.path)
    fetch(project)
    assert command("test", "--interp", project.path) == (0, "1 passed, 0 failed\n", "")
    lock = (project.path / "msc.lock").read_text()
    failed = command("fetch", "--update", project.path)
    assert failed.status == 1 and "cannot fetch github.com/a/lib" in failed.stderr
    assert (project.path / "msc.lock").read_text() == lock
    assert [each.name for each in (project.path / ".msc").glob(".partial*")] == []


def test_versions(project, hosted):
    tags = ("v1.2", "v1.10", "v1.11-beta", "v2.0")
    commits = [library(hosted, number).commit(tag) for number, tag in enumerate(tags)]
    hosted("a/lib").git("branch", "fix/it", commits[2])
    versions = {"v1.2": 0, "v1.?": 1, r"fix\/it": 2, "v*": 3, commits[1][:8]: 1, commits[0]: 0}
    for version, number in versions.items():
        fetch(needing(project, f"github://a/lib:{version}/src"))
        assert answer(project.path) == str(number), version
    refusal = command("fetch", needing(project, "github://a/lib:v9/src").path)
    assert refusal.status == 1 and "no branch or tag v9" in refusal.stderr


def test_dependencies_of_dependencies(project, hosted):
    library(hosted, 7, "Deep").commit()
    more = "spec baseline: 'Deep' with: [ spec repository: 'github://a/deep' ]."
    library(hosted, "Deep answer", more=more).commit()
    fetch(needing(project, "github://a/lib/src"))
    assert answer(project.path) == "7"


def test_what_the_image_holds_comes_from_its_own_source(project, hosted):
    ston = hosted("svenvc/ston").define("Core", "STON", methods="STON class >> answer [ ^3 ]")
    ston.announcing("Gui").baseline("Ston", "spec for: #common do: [ spec package: #(Core Gui) ]")
    ston.commit()
    script = project.write("script.st", "STON answer printNl").path / "script.st"
    advice = "STON is not defined: msc fetch brings it from github.com/svenvc/ston"
    assert advice in command("interp", script).stderr
    assert command("fetch", script).status == 0
    assert command("interp", script) == (0, "3\n", "")


def test_a_dependency_cannot_reach_outside_its_copy(project, hosted, tmp_path):
    outside = type(project)(tmp_path / "outside").announcing("Secret")
    outside.baseline("Lib", "spec for: #common do: [ spec package: 'Secret' ]")
    remote = library(hosted, 1)
    (remote.path / "src" / "Lib" / "link").symlink_to(outside.path)
    remote.write(".project", "{ 'srcDirectory' : '../../../outside/src' }").commit()
    fetch(needing(project, "github://a/lib/../../../outside/src"))
    assert answer(project.path) == "1"


def test_a_lock_file_that_is_a_link_writes_nothing_elsewhere(project, hosted, tmp_path):
    library(hosted, 1).commit()
    (needing(project, "github://a/lib/src").path / "msc.lock").symlink_to(tmp_path / "elsewhere")
    fetch(project)
    assert answer(project.path) == "1" and not (tmp_path / "elsewhere").exists()


@pytest.mark.parametrize(
    "text, complaint",
    [
        ("format = 2", "a newer msc"),
        ("<<<<<<< HEAD", "is damaged"),
        ("", "does not say its format"),
        ("format = 1\nrepository = 3", "is damaged"),
        (FORMAT_1.format(version="", commit="../.."), "is not a commit"),
        (FORMAT_1.format(version="--exec", commit="0" * 40), "not the name of a version"),
    ],
)
def test_a_bad_lock_file_is_refused_and_kept(project, hosted, text, complaint):
    library(hosted, 1).commit()
    needing(project, "github://a/lib/src").write("msc.lock", text)
    for name in ("fetch", "check"):
        outcome = command(name, project.path)
        assert outcome.status == 1 and complaint in outcome.stderr
    assert (project.path / "msc.lock").read_text() == text
