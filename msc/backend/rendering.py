"""The Jinja environment of templates/."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING

from msc.backend.names import c_string
from msc.files import data_folder

if TYPE_CHECKING:
    from jinja2 import Environment


@cache
def _environment() -> Environment:
    from jinja2 import Environment, FileSystemLoader, StrictUndefined, select_autoescape

    environment = Environment(
        loader=FileSystemLoader(data_folder("templates")),
        autoescape=select_autoescape(["html.j2"]),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["c_string"] = c_string
    environment.globals["primitive_headers"] = _primitive_headers
    return environment


def _primitive_headers() -> list[str]:
    return sorted(path.name for path in (data_folder("runtime_c") / "primitives").glob("*.h"))


def render(template: str, /, **values: object) -> str:
    return _environment().get_template(template).render(**values)
