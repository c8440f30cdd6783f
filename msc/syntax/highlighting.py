"""A Pygments lexer, which is registered as a plug-in. Nothing else in this package imports it."""

import re

from pygments.lexer import RegexLexer, bygroups, include
from pygments.token import Comment, Keyword, Name, Number, Operator, Punctuation, String, Whitespace

from msc.syntax.selectors import NAME, OPERATOR, SELECTOR

_QUOTED = r"'[^']*(?:''[^']*)*'?"  # it may be open still, at a prompt
_VISIBILITY = r"(\(\s*)(public|private)(\s*\))"
_KINDS = "method|primitive|abstract|undefined|alias|variable|binary|text"
_ARROW_FOLLOWS = r"(?=\s*(?:\(\s*\w+\s*\)\s*)?->"


class ModularSmalltalkLexer(RegexLexer):
    """Modules, and also expressions that stand alone."""

    name = "Modular Smalltalk"
    aliases = ["modular-smalltalk", "msc"]
    filenames = ["*.ms"]
    mimetypes = ["text/x-modular-smalltalk"]

    tokens = {
        # The words of the module syntax are special only here, outside expressions.
        "root": [
            (r"\A#!.*", Comment.Hashbang),
            (r"(\{)(\s*)(expression)\b", bygroups(Punctuation, Whitespace, Keyword), "braces"),
            (
                r"(\{)(\s*)(module|use|import|from|extend|class|refines|behaviou?r)\b(?!:)",
                bygroups(Punctuation, Whitespace, Keyword),
            ),
            (r"(?:instance|class)(?=\s*\{\s*behaviou?r\b)|from(?=\s*')", Keyword),
            (_VISIBILITY, bygroups(Punctuation, Keyword.Declaration, Punctuation)),
            (rf"[A-Z]\w*{_ARROW_FOLLOWS}\s*\{{)", Name.Class),
            (rf"{NAME}{_ARROW_FOLLOWS}\s*\{{\s*(?:expression|from|import)\b)", Name.Constant),
            (rf"(?:{SELECTOR.pattern}){_ARROW_FOLLOWS})", Name.Function),
            (
                rf"(->)(\s*)((?:method\s+)?(?:{_KINDS}))\b",
                bygroups(Punctuation, Whitespace, Keyword),
            ),
            (r"->|[{}\]]", Punctuation),
            include("expression"),
        ],
        "braces": [(r"\}", Punctuation, "#pop"), include("expression")],
        "block": [(r"\]", Punctuation, "#pop"), include("expression")],
        "expression": [
            include("literal"),
            (r"\[", Punctuation, "block"),
            (r"\{", Punctuation, "braces"),
            (r":=|\^", Operator),
            (rf":{NAME}", Name.Variable),
            (rf"{NAME}:(?!=)", Name.Function),
            (r"(?:self|super)\b", Name.Builtin.Pseudo),
            (r"[A-Z]\w*", Name.Class),
            (NAME, Name),
            (OPERATOR, Operator),
            (r"[().;:\]}]", Punctuation),
        ],
        "literal": [
            (r"\s+", Whitespace),
            (r'"[^"]*"?', Comment),
            (_QUOTED, String),
            (r"\$[\s\S]", String.Char),
            (r"#[(\[]", String.Symbol, "array"),
            (rf"#(?:{_QUOTED}|{SELECTOR.pattern})", String.Symbol),
            (r"[0-9]+r-?[0-9A-Za-z]+", Number.Integer),
            (r"[0-9]+(?:\.[0-9]+(?:[eE]-?[0-9]+)?|[eE]-?[0-9]+)", Number.Float),
            (r"[0-9]+", Number.Integer),
            (r"(?:nil|true|false)\b(?!:)", Keyword.Constant),
        ],
        "array": [
            include("literal"),
            (r"\(", String.Symbol, "#push"),
            (r"[)\]]", String.Symbol, "#pop"),
            (rf"{SELECTOR.pattern}|[;^]", String.Symbol),
        ],
    }

    @staticmethod
    def analyse_text(text: str) -> float:
        """Other languages use .ms too."""
        return 1.0 if re.search(r"\{\s*module\b", text) else 0.0
