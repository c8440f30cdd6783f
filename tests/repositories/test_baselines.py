"""Which packages of a repository are read, and in what order."""

import re

import pytest
from support.forked import command

from msc.smalltalk.baselines.addresses import Address


def loaded(project, *flags, main="0"):
    outcome = command("interp", "--main", main, *flags, project.path)
    assert outcome.status == 0, outcome.stderr
    return outcome.stdout.split(), re.findall(r"warning: (.*)", outcome.stderr)


def test_order_groups_and_platforms(project):
    project.announcing("App", "Base", "Extra", "GemStone", "Gui", "Old", "Patch", "Recent")
    project.baseline(
        "App",
        """spec for: #'pharo12.x' do: [ spec package: 'Recent'; group: 'Core' with: #('Recent') ].
        spec for: #common do: [
            spec package: 'App' with: [ spec requires: 'Base' ];
                package: 'Base'; package: #Extra; package: 'Gui' with: [ spec requires: #(Core) ];
                group: 'Core' with: #('App'); group: 'default' with: #('Core' 'Extra') ].
        spec for: #(#squeak #pharo) do: [
            spec package: 'Base' with: [ spec includes: 'Patch' ]; package: 'Patch' ].
        spec for: #gemstone do: [ spec package: 'App' with: [ spec requires: 'GemStone' ] ].
        spec for: #'pharo3.x' do: [ spec package: 'Old'; group: 'Core' with: 'Old' ]""",
    )
    assert loaded(project) == (["Base", "Patch", "App", "Recent", "Extra"], [])
    assert loaded(project, "--group", "Gui")[0] == ["Base", "Patch", "App", "Recent", "Gui"]
    assert loaded(project, "--group=Extra", "--group=Base")[0] == ["Extra", "Base", "Patch"]
    assert loaded(project, "--group=Extra", main="Gui new")[0][-1] == "Gui"
    refusal = command("check", "--group", "Cor", project.path)
    assert refusal.status == 1 and "did you mean Core?" in refusal.stderr


def test_a_baseline_may_compute(project):
    project.announcing("A-One", "A-Two", "Absent", "Custom", "Doubtful", "Modern", "Present")
    project.baseline(
        "A",
        """spec for: #common do: [ | all |
            all := #('One' 'Two') collect: [ :each | 'A-', each ].
            all do: [ :each | self declare: each on: spec ].
            SystemVersion current major >= 9 ifTrue: [ spec package: 'Modern' ].
            Smalltalk at: #Morph ifPresent: [ spec package: 'Absent' ].
            (Smalltalk includesKey: #Bag) ifTrue: [ spec package: 'Present' ].
            Random new next > 0 ifTrue: [ spec package: 'Doubtful' ].
            'written' asFileReference ensureCreateFile ].
        spec for: #mine do: [ spec package: 'Custom'; removePackage: 'A-Two' ]""",
        """BaselineOfA >> declare: name on: spec [ spec package: name ]
        BaselineOfA >> customProjectAttributes [
            Smalltalk os isWindows ifTrue: [ ^#() ]. ^#(mine) ]""",
    )
    packages, warnings = loaded(project)
    assert packages == ["A-One", "Modern", "Present", "Custom"]
    assert warnings == ["msc cannot tell this condition, and passes over what depends on it"]


def test_tests_join_the_default_group(project):
    project.announcing("Core").define("Tests", "T", "TestCase", "T >> testIt [ self assert: true ]")
    project.write(".project", "{ 'srcDirectory' : 'src' }")
    project.baseline(
        "A",
        """spec for: #common do: [ spec package: 'Core'; package: 'Tests';
            group: 'default' with: 'Core'; group: 'tests' with: 'Tests' ]""",
    )
    assert command("test", "--interp", project.path).stdout.endswith("1 passed, 0 failed\n")


def test_a_dependency_may_come_from_the_command_line(project, tmp_path):
    other = type(project)(tmp_path / "other").announcing("Lib", "Unwanted")
    other.baseline("Lib", "spec for: #common do: [ spec package: 'Lib'; package: 'Unwanted' ]")
    project.announcing("App").baseline(
        "App",
        """spec for: #common do: [
            spec baseline: 'Lib' with: [ spec repository: 'github://a/lib/src'; loads: 'Lib' ].
            spec package: 'App' with: [ spec requires: 'Lib' ] ]""",
    )
    assert loaded(project) == (["App"], ["Lib is left out"])
    assert loaded(project, "--with", other.path) == (["Lib", "Unwanted", "App"], [])


def test_a_named_class_brings_its_package_and_that_only_the_classes_it_needs(project):
    project.announcing("Core", "Near", "Far")
    project.define("Near", "Url", methods="Url >> port [ ^Ports http ]\nUrl >> get [ ^Far new ]")
    project.define("Far", "Ports", methods="Ports class >> http [ ^80 ]")
    project.baseline(
        "A", "spec for: #common do: [ spec package: #(Core Near Far); group: #default with: #Core ]"
    )
    assert loaded(project, main="Url new port printNl") == (["Core", "Near", "80"], [])


def test_a_package_of_cuis_is_read_after_those_that_it_requires(project):
    banner = "'From Cuis 6'!\n!provides: '{}' 1 1!\n"
    project.write("B.pck.st", banner.format("B") + "'B' displayNl!")
    project.write("A.pck.st", banner.format("A") + "!requires: 'B' 1 0 nil!\n'A' displayNl!")
    assert command("interp", project.path / "A.pck.st") == (0, "B\nA\n", "")


def test_mistakes_cost_only_their_package(project):
    project.announcing("A", "B").write("Outside.st", "Object subclass: #Outside [ ]")
    project.baseline(
        "A",
        """spec for: #common do: [
            spec package: 'A' with: [ spec requires: #('B' 'Typo') ];
                package: 'B' with: [ spec requires: 'A' ]; package: '..'; package: '/tmp' ]""",
    )
    assert loaded(project) == (
        ["B", "A"],
        ["BaselineOfA has no group or package Typo", ".. is left out", "/tmp is left out"],
    )


def test_a_baseline_that_never_ends_is_an_error(project):
    project.baseline("A", "self baseline: spec")
    assert "does not come to an end" in command("check", project.path).stderr


@pytest.mark.parametrize(
    "text, url, version, folder",
    [
        ("github://a/b", "github.com/a/b", "", ()),
        ("github://a/b/src/", "github.com/a/b", "", ("src",)),
        ("github://a/b.c:v1.?/x/y", "github.com/a/b.c", "v1.?", ("x", "y")),
        (r"github://a/b:fix\/it/src", "github.com/a/b", "fix/it", ("src",)),
        ("gitlab://git.example.org:a/b/c:main/src", "git.example.org/a/b/c", "main", ("src",)),
        ("bitbucket://a/b:1a2b3c4", "bitbucket.org/a/b", "1a2b3c4", ()),
    ],
)
def test_addresses(text, url, version, folder):
    remote, steps = Address.parse(text)
    assert (remote.url, remote.version, steps) == (f"https://{url}.git", version, folder)


@pytest.mark.parametrize(
    "text",
    [
        *("github://a/b:--upload-pack=x/src", "github://-a/b", "github://../b", "github://a/.."),
        *("github://a/b:x y", "github://a/b:a..b", 'github://a/b:"', "github://a/b:x\ny"),
        *("filetree:///home/src", "ext::sh", "github://a", ""),
    ],
)
def test_an_address_is_never_an_option_or_a_path(text):
    with pytest.raises(ValueError):
        Address.parse(text)
