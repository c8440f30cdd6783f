"""The Jinja environment of templates/."""

from __future__ import annotations

import functools
from typing import TYPE_CHECKING

from msc import cache
from msc.backend.names import c_halfwords, c_string
from msc.files import data_folder

if TYPE_CHECKING:
    from jinja2 import Environment


@functools.cache
def _environment() -> Environment:
    import jinja2
    from jinja2.bccache import Bucket

    class InCache(jinja2.BytecodeCache):
        """Jinja checks for itself that the template and Python are the same."""

        def load_bytecode(self, bucket: Bucket) -> None:
            bucket.bytecode_from_string(cache.load(self._key(bucket)) or b"")

        def dump_bytecode(self, bucket: Bucket) -> None:
            cache.store(self._key(bucket), bucket.bytecode_to_string())

        def _key(self, bucket: Bucket) -> str:
            return cache.key_of("template", bucket.key, jinja2.__version__, cache.compiler_stamp())

    environment = jinja2.Environment(
        bytecode_cache=InCache(),
        auto_reload=False,
        loader=jinja2.FileSystemLoader(data_folder("templates")),
        autoescape=jinja2.select_autoescape(["html.j2"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(c_string=c_string, c_halfwords=c_halfwords)
    environment.globals["primitive_headers"] = _primitive_headers
    return environment


def _primitive_headers() -> list[str]:
    return sorted(path.name for path in (data_folder("runtime_c") / "primitives").glob("*.h"))


def render(template: str, /, **values: object) -> str:
    return _environment().get_template(template).render(**values)
