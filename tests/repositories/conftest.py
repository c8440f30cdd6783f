"""Small repositories of Tonel packages, which git takes for GitHub's."""

import subprocess

import pytest


class Repository:
    def __init__(self, path):
        self.path = path

    def write(self, name, text):
        file = self.path / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text, encoding="utf-8")
        return self

    def define(self, package, name, superclass="Object", methods=""):
        header = f"Class {{ #name : #{name}, #superclass : #{superclass} }}"
        return self.write(f"src/{package}/{name}.class.st", f"{header}\n{methods}\n")

    def announcing(self, *packages):
        """Each prints its name on being loaded."""
        for each in packages:
            name = each.replace("-", "")
            method = f"{name} class >> initialize [ '{each}' displayNl ]"
            self.define(each, name, methods=method)
        return self

    def baseline(self, name, body, helpers=""):
        title = f"BaselineOf{name}"
        methods = f"{title} >> baseline: spec [ <baseline> {body} ]\n{helpers}"
        return self.define(title, title, "BaselineOf", methods)

    def git(self, *arguments):
        command = ["git", "-C", self.path, *arguments]
        return subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip()

    def commit(self, tag=None):
        if not (self.path / ".git").exists():
            self.git("init", "--initial-branch=main")
        self.git("add", "--all")
        self.git("commit", "--allow-empty", "--message=Change")
        if tag:
            self.git("tag", "--annotate", "--message=Release", tag)
        return self.git("rev-parse", "HEAD")


@pytest.fixture
def project(tmp_path):
    return Repository(tmp_path / "project")


@pytest.fixture
def hosted(tmp_path, monkeypatch):
    """Makes the repository that stands for one `owner/name`."""
    settings = tmp_path / "gitconfig"
    settings.write_text(
        f'[url "{tmp_path}/hosted/"]\ninsteadOf = https://github.com/\n'
        "[user]\nname = msc\nemail = msc@example.invalid\n"
    )
    monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(settings))
    monkeypatch.setenv("GIT_CONFIG_NOSYSTEM", "1")
    monkeypatch.setenv("GIT_ALLOW_PROTOCOL", "file")
    return lambda name: Repository(tmp_path / "hosted" / f"{name}.git")
