"""What pyproject.toml puts in a wheel is all that msc needs."""

import tomllib

from support import ROOT

SETTINGS = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]


def test_every_package_and_data_file_is_listed():
    shipped = set()
    for package in SETTINGS["packages"]:
        folder = ROOT / SETTINGS["package-dir"].get(package, package.replace(".", "/"))
        for pattern in ["*.py", *SETTINGS["package-data"].get(package, [])]:
            shipped.update(folder.glob(pattern))
    folders = ("msc", "kernel_modules", "runtime_c", "templates")
    present = {path for name in folders for path in (ROOT / name).rglob("[!.]*") if path.is_file()}
    assert {path for path in present - shipped if "__pycache__" not in path.parts} == set()
