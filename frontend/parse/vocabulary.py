"""The spellings of the grammar's token types."""

from pasc.grammar.PascalParser import PascalParser as Grammar

END_OF_FILE: int = Grammar.EOF
IDENTIFIER: int = Grammar.IDENTIFIER
INTEGER: int = Grammar.INTEGER
REAL: int = Grammar.REAL
TEXT: int = Grammar.TEXT

SYMBOLS: dict[str, int] = {
    "+": Grammar.PLUS,
    "-": Grammar.MINUS,
    "*": Grammar.STAR,
    "/": Grammar.SLASH,
    "=": Grammar.EQUAL,
    "<>": Grammar.UNEQUAL,
    "<": Grammar.LESS,
    "<=": Grammar.LESS_EQUAL,
    ">": Grammar.GREATER,
    ">=": Grammar.GREATER_EQUAL,
    "(": Grammar.LPAREN,
    ")": Grammar.RPAREN,
    "[": Grammar.LBRACKET,
    "]": Grammar.RBRACKET,
    ".": Grammar.DOT,
    "..": Grammar.DOTDOT,
    ",": Grammar.COMMA,
    ":": Grammar.COLON,
    ";": Grammar.SEMICOLON,
    ":=": Grammar.ASSIGN,
    "^": Grammar.CARET,
    "@": Grammar.AT,
    "**": Grammar.POWER,
    "||": Grammar.JOIN,
}
SYNONYMS = {"(.": "[", ".)": "]", "↑": "^"}

# The grammar lists the reserved words last, each named by its spelling.
WORDS: dict[str, int] = {name.lower(): kind for kind, name in enumerate(Grammar.symbolicNames) if kind >= Grammar.AND}

TYPES = SYMBOLS | WORDS
SPELLINGS = {kind: spelling for spelling, kind in TYPES.items()}
