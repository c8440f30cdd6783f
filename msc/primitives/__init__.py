"""The one registry of primitives.

A primitive is a record of its class and selector, a Python body, the name of a C body, and the
kinds of value that it takes and answers. Both back ends check the operands against those kinds,
so a body never sees a wrong one. When the check fails or the body declines, the method's block
runs instead:

    // -> primitive [ :divisor | divisor dividing: self ]

Each module of this package registers one family.
"""

import importlib
import pkgutil

from msc.primitives.registry import DECLINED, REGISTRY, Effect, Primitive

for _family in pkgutil.iter_modules(__path__):
    importlib.import_module(f"{__name__}.{_family.name}")

__all__ = ["DECLINED", "REGISTRY", "Effect", "Primitive"]
