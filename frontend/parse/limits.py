"""Bounds on how deep a program may be, checked on its tokens so that no later pass can run out of stack."""

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.errors import Number
from pasc.frontend.parse.lexer import Unscannable
from pasc.frontend.parse.vocabulary import END_OF_FILE, TYPES
from pasc.frontend.tokens import Token

NESTING_LIMIT = 1000  # brackets, begin and their kin; routines too, for which the checker has less
STATEMENT_LIMIT = 2000  # if, for, while and with
RUN_LIMIT = 100_000  # tokens without a semicolon, which bounds chains of operators and of 'else if'

_STEPS = {TYPES[word]: 1 for word in ("(", "[", "begin", "record", "case", "repeat", "loop")}
_STEPS |= {TYPES[word]: -1 for word in (")", "]", "end", "until")}
_SEMICOLON, _CASE, _RECORD = TYPES[";"], TYPES["case"], TYPES["record"]
_BEGIN, _HEADINGS = TYPES["begin"], (TYPES["procedure"], TYPES["function"])
_THEN, _DO, _ELSE = TYPES["then"], TYPES["do"], TYPES["else"]
_STRUCTURE = {*_STEPS, *_HEADINGS, _SEMICOLON, _THEN, _DO, _ELSE, END_OF_FILE}


def check_nesting(tokens: list[Token], diagnostics: Diagnostics) -> None:
    """Report the first bound that the tokens pass, if any, and then raise Unscannable."""
    openers: list[int] = []
    records = 0  # in a record, 'case' has no 'end' of its own
    run_start = 0
    outline: list[Token] = []  # where routines and their bodies start
    structure = [index for index, token in enumerate(tokens) if token.type in _STRUCTURE]
    for index in structure:
        token = tokens[index]
        step = _STEPS.get(token.type)
        if not openers and (token.type == _BEGIN or token.type in _HEADINGS):
            outline.append(token)
        if token.type == _SEMICOLON or token.type == END_OF_FILE:
            if index - run_start > RUN_LIMIT:
                diagnostics.error(tokens[run_start], errors.RUN_TOO_LONG(limit=RUN_LIMIT))
                raise Unscannable
            run_start = index + 1
        elif step == -1 and openers:
            if openers.pop() == _RECORD:
                records -= 1
        elif step == 1 and not (token.type == _CASE and records):
            openers.append(token.type)
            if token.type == _RECORD:
                records += 1
            if len(openers) > NESTING_LIMIT:
                diagnostics.error(
                    token,
                    errors.NESTED_TOO_DEEP(
                        Number.DEEP_RECORDS if records else Number.DEEP_STATEMENTS, limit=NESTING_LIMIT
                    ),
                )
                raise Unscannable
    _check_statements([tokens[index] for index in structure], diagnostics)
    _check_routines(outline, diagnostics)


def _check_statements(structure: list[Token], diagnostics: Diagnostics) -> None:
    """Bound the depth of statements after 'then' and 'do', which nest without any bracket. 'else' does not count."""
    level = 0  # of brackets
    open_statements: list[tuple[int, int]] = []  # the level and the type of each 'then' and 'do' in force
    for token in structure:
        step = _STEPS.get(token.type, 0)
        if token.type in (_THEN, _DO):
            open_statements.append((level, token.type))
            if len(open_statements) > STATEMENT_LIMIT:
                diagnostics.error(token, errors.STATEMENTS_TOO_DEEP(limit=STATEMENT_LIMIT))
                raise Unscannable
        elif step <= 0 and token.type not in _HEADINGS:
            while open_statements and open_statements[-1][0] >= level:
                if open_statements.pop()[1] == _THEN and token.type == _ELSE:
                    break
        level += step


def _check_routines(outline: list[Token], diagnostics: Diagnostics) -> None:
    """Bound the depth of routines.

    It counts from the end of the file, so that a heading without a body cannot make the depth seem greater.
    """
    depth = 0
    for token in reversed(outline):
        depth = depth + 1 if token.type == _BEGIN else max(depth - 1, 0)
        if depth > NESTING_LIMIT:
            diagnostics.error(token, errors.ROUTINES_TOO_DEEP(limit=NESTING_LIMIT))
            raise Unscannable
