"""What the programs of one batch may do.

One reachable `resume:`, proxy or resized Array changes what is inferred for a whole executable.
So each batch does without some, or the optimiser's boldest conclusions would never be tested.
"""

import random
from typing import NamedTuple


class Features(NamedTuple):
    resumes: bool
    proxies: bool
    performs: bool
    resizes: bool
    collections: bool
    floats: bool
    mistakes: float  # how often an operand is of any kind, rather than the right one
    # Each of these is a module of topics/.
    aliases: bool
    stand_ins: bool
    computed_selectors: bool
    large_indices: bool
    crowds: bool
    kernels: bool

    @classmethod
    def of_batch(cls, number):
        chance = random.Random(f"batch {number}")
        switches = [chance.random() < odds for odds in (0.3, 0.25, 0.4, 0.5, 0.35, 0.7)]
        mistakes = chance.choice([0, 0, 0.005, 0.015, 0.04])
        topics = [chance.random() < odds for odds in (0.25, 0.2, 0.35, 0.3, 0.25, 0.4)]
        return cls(*switches, mistakes, *topics)
