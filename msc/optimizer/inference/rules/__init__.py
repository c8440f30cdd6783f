"""What primitives answer, and where the objects that they are given go.

Most primitives say all that matters in their record. Those that run Smalltalk, or that make,
hold or hand back objects, have a rule here, under the name of their C body.
"""

from msc.optimizer.inference.rules import closures, objects, reflection
from msc.optimizer.inference.rules.application import apply_primitive

__all__ = ["apply_primitive", "closures", "objects", "reflection"]
