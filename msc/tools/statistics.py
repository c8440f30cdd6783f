"""The report of `--stats`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping

from msc.optimizer import Plan
from msc.optimizer.lowering.fates import Fate

FATE_NAMES = {
    Fate.INLINED: "inlined",
    Fate.EXACT: "exact",
    Fate.DECIDED: "decided",
    Fate.TABLE: "table",
    Fate.FAILS: "not understood",
}


def sends_by_fate(plan: Plan) -> Iterable[str]:
    """Each reachable send of the source counts once, with the dearest fate of its copies."""
    own = Counter(r.fate for send, r in plan.fates.items() if not send.position.source.in_library)
    every = Counter(record.fate for record in plan.fates.values())
    yield f"{'sends':<16}{'program':>16}{'with library':>18}"
    rows = [(name, own[fate], every[fate]) for fate, name in FATE_NAMES.items()]
    rows.append(("need no table", own.total() - own[Fate.TABLE], every.total() - every[Fate.TABLE]))
    for name, mine, all_ in rows:
        shares = mine / (own.total() or 1), all_ / (every.total() or 1)
        yield f"  {name:<14}{mine:>8} {shares[0]:>7.1%}{all_:>10} {shares[1]:>7.1%}"


def times(seconds: Mapping[str, float]) -> Iterable[str]:
    yield "seconds"
    for stage, duration in seconds.items():
        yield f"  {stage:<32}{duration:>8.2f}"
