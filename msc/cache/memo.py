"""Small facts about a program's methods, kept from one run to the next in one entry."""

from __future__ import annotations

import pickle
from collections.abc import Hashable
from typing import Any

from msc.cache import entries

_MOST_KEPT = 1.25  # for each fact in use, so that an edit can be undone for nothing


class Memo:
    """A fact follows from its key alone, so recalling it changes nothing but the time taken."""

    def __init__(self, subject: object = None) -> None:
        """With no subject it recalls nothing, and so every tree is made at once."""
        self._key = entries.key_of("memo", subject, entries.compiler_stamp()) if subject else None
        stored = entries.load(self._key) if self._key else None
        self._earlier: dict[Hashable, Any] = pickle.loads(stored) if stored else {}
        self._used: dict[Hashable, Any] = {}
        self._has_news = False

    @property
    def is_kept(self) -> bool:
        return self._key is not None

    def recall(self, key: Hashable) -> Any:
        if key not in self._used and key in self._earlier:
            self._used[key] = self._earlier[key]
        return self._used.get(key)

    def note(self, key: Hashable, fact: object) -> None:
        if self._key:
            self._used[key], self._has_news = fact, True

    def save(self) -> None:
        if self._key and self._has_news:
            is_littered = len(self._earlier) > _MOST_KEPT * len(self._used)
            facts = self._used if is_littered else self._earlier | self._used
            entries.store(self._key, pickle.dumps(facts, pickle.HIGHEST_PROTOCOL))
            self._has_news = False
