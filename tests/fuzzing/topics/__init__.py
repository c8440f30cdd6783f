"""Features that bring classes, statements and expressions of their own."""

from .aliases import Aliases
from .crowds import Crowds
from .indices import LargeIndices
from .kernels import Kernels
from .reflection import Reflection
from .stand_ins import StandIns

_BY_FEATURE = {
    "aliases": Aliases,
    "stand_ins": StandIns,
    "computed_selectors": Reflection,
    "large_indices": LargeIndices,
    "crowds": Crowds,
    "kernels": Kernels,
}


def topics_of(features):
    return [topic for name, topic in _BY_FEATURE.items() if getattr(features, name)]
