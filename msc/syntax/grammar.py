"""Productions that stand beside their actions, gathered into one PLY parser."""

from __future__ import annotations

import functools
import pickle
from collections.abc import Callable, Iterable
from types import SimpleNamespace
from typing import Any, TypeVar

from msc import cache
from msc.syntax.tokens import TOKEN_TYPES, Token

Action = TypeVar("Action", bound=Callable[..., Any])

_productions: list[tuple[str, Callable[..., Any]]] = []


class UnexpectedToken(Exception):
    def __init__(self, token: Token | None, expected: Iterable[str]) -> None:
        self.token = token  # None at the end of the text
        self.expected = set(expected)


def production(*rules: str) -> Callable[[Action], Action]:
    """Makes a function the action of some rules. It takes their symbols as its arguments."""

    def register(action: Action) -> Action:
        _productions.extend((rule, action) for rule in rules)
        return action

    return register


def choice(name: str, *alternatives: str) -> None:
    """Rules that hand on their one symbol."""
    production(*(f"{name} : {each}" for each in alternatives))(lambda only: only)


def optional(name: str, symbol: str) -> None:
    choice(name, symbol)
    production(f"{name} :")(lambda: None)


def repetition(name: str, symbol: str, at_least_one: bool = False) -> None:
    """Rules that gather a list."""
    production(f"{name} : {symbol}" if at_least_one else f"{name} :")(lambda *first: list(first))
    production(f"{name} : {name} {symbol}")(appended)


def appended(items: list[Any], item: Any) -> list[Any]:
    items.append(item)
    return items


def _ply_function(rule: str, action: Callable[..., Any]) -> Callable[[Any], None]:
    def reduce(symbols: Any) -> None:
        symbols[0] = action(*[symbol.value for symbol in symbols.slice[1:]])

    reduce.__doc__ = rule  # set here, so that it survives python -OO
    return reduce


def _ply_functions() -> dict[str, Callable[[Any], None]]:
    return {f"p_{index:03}": _ply_function(*each) for index, each in enumerate(_productions)}


def _fail(token: Token | None) -> None:
    raise UnexpectedToken(token, _parser().action[_parser().state])


def build_parser(log: Any = None) -> Any:
    """With a log, PLY reports conflicts and unused symbols to it."""
    from ply import yacc

    rules = SimpleNamespace(
        tokens=TOKEN_TYPES, p_error=_fail, __file__=__file__, **_ply_functions()
    )
    return yacc.yacc(
        module=rules,
        start="start",
        tabmodule="msc.syntax.no_tables",
        write_tables=False,
        debug=log is not None,
        debuglog=yacc.NullLogger(),
        errorlog=log or yacc.NullLogger(),
    )


@functools.cache
def _parser() -> Any:
    """Its tables are kept in the cache, since PLY takes longer to make them than to use them."""
    from ply import yacc

    def make() -> bytes:
        parser = build_parser()
        rules = [(str(each), each.name, each.len, each.func, "", 0) for each in parser.productions]
        return pickle.dumps((parser.action, parser.goto, rules))

    key = cache.key_of(
        "parser", yacc.__version__, [rule for rule, _ in _productions], cache.compiler_stamp()
    )
    table = yacc.LRTable()
    table.lr_action, table.lr_goto, rules = pickle.loads(cache.made_once(key, make))
    table.lr_productions = [yacc.MiniProduction(*each) for each in rules]
    table.bind_callables(_ply_functions())
    return yacc.LRParser(table, _fail)


def parse_tokens(tokens: Iterable[Token]) -> Any:
    """Raises UnexpectedToken."""
    stream = iter(tokens)
    return _parser().parse(lexer=SimpleNamespace(token=lambda: next(stream, None)))
