"""The report of `--stats`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from functools import partial

from msc.optimizer import Plan
from msc.optimizer.lowering.fates import Fate, SendRecord

FATE_NAMES = {
    Fate.INLINED: "inlined",
    Fate.EXACT: "exact",
    Fate.DECIDED: "decided",
    Fate.GUARDED: "guarded",
    Fate.TABLE: "table",
    Fate.FAILS: "not understood",
}


def sends_by_fate(plan: Plan) -> Iterable[str]:
    """Each reachable send of the source counts once, with the dearest fate of its copies."""
    every = list(plan.fates.values())
    own = [record for send, record in plan.fates.items() if not send.position.source.in_library]
    yield f"{'sends':<22}{'program':>16}{'with library':>18}"
    rows: dict[str, Callable[[SendRecord], bool]] = {
        **{name: partial(_has_fate, fate) for fate, name in FATE_NAMES.items()},
        "need no table": lambda record: record.fate not in (Fate.GUARDED, Fate.TABLE),
        "bound by partition": lambda record: record.partition is not None,
        "only in general code": lambda record: record.is_general,
    }
    for name, counts in rows.items():
        mine, all_ = sum(map(counts, own)), sum(map(counts, every))
        shares = mine / (len(own) or 1), all_ / (len(every) or 1)
        yield f"  {name:<20}{mine:>8} {shares[0]:>7.1%}{all_:>10} {shares[1]:>7.1%}"


def _has_fate(fate: Fate, record: SendRecord) -> bool:
    return record.fate is fate


def times(seconds: Mapping[str, float]) -> Iterable[str]:
    yield "seconds"
    for stage, duration in seconds.items():
        yield f"  {stage:<32}{duration:>8.2f}"
