"""Recognises a source for Turbo Pascal 4 to 7 that was given with no dialect, and so has many errors.

It is asked only after an error, and goes by the text, since the lexer may have stopped early.
"""

import re

_COMMENTS_AND_STRINGS = re.compile(r"\{(?!\$)[^}]*\}|\(\*.*?\*\)|'[^'\n]*'", re.DOTALL)
_SURE = re.compile(
    r"""\buses\b[^;]{0,2000}?\b(?:crt|wincrt|dos|printer|graph)\b
    | =\s*object\b(?!\s*;)
    | \{\$(?:ifn?def|ifopt|define)\s""",
    re.VERBOSE | re.IGNORECASE,
)
_LIKELY = re.compile(
    r"""(?::|=|\bof)\s*(?:string\b(?!\s*\[)|(?:word|byte|shortint|pointer|pchar|single|extended|comp)\b)
    | \b(?:inc|dec|low|high|assigned|assign|random|upcase|val|str)\s*\(
    | \b(?:break|continue|randomize|shl|shr|xor)\b
    | \(\s*const\b
    | \bimplementation\s+uses\b
    | //""",
    re.VERBOSE | re.IGNORECASE,
)


def has_sure_sign(text: str) -> bool:
    """Whether a source has what only Turbo Pascal's later versions use."""
    return _SURE.search(_COMMENTS_AND_STRINGS.sub(" ", text)) is not None


def has_likely_sign(text: str) -> bool:
    """Whether a source has what is common in Turbo Pascal, but could be a mistake in another dialect."""
    return _LIKELY.search(_COMMENTS_AND_STRINGS.sub(" ", text)) is not None
