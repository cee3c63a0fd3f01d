"""Which lines are assembled: includes, macros, repeats, conditional assembly and structured control.

The lines come from a stack of inputs. The translation takes each statement before the next is read, so a condition sees
every name that is defined above it.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, repeat
from pathlib import Path
from typing import Protocol

from pasc.driver.boards.from_motorola.expressions import STRING, bytes_of
from pasc.driver.boards.from_motorola.statements import Fault, Line, Statement, statement_of
from pasc.driver.boards.from_motorola.structured import Structures, is_structured
from pasc.frontend.source import Source, SourceReader, UnreadableSource

DEEPEST_NESTING = 500
MOST_EXPANDED_LINES = 500_000
LONGEST_EXPANDED_LINE = 10_000

_COMPARISONS = {"if": "!=", "ifne": "!=", "ifeq": "==", "ifgt": ">", "ifge": ">=", "iflt": "<", "ifle": "<="}
_IF_DEFINED = {"ifd": True, "ifdef": True, "ifnd": False, "ifndef": False}
_OPENERS = frozenset({*_COMPARISONS, *_IF_DEFINED, "ifc", "ifnc", "ifb", "ifnb", "ifarg"})
# These are known in the first column too, where any other word is a label.
_UNINDENTED = re.compile(
    r"\.?(?:include|incbin|section|org|xdef|xref|endm|endc|endif|if(?:n?d|n?def|eq|ne)|(?:dc|ds)\.[bwl])(?!\S)"
    r"(?!\s+(?:equ|set|=|d[cs]\b|\w+\.[bwls]\s))",
    re.IGNORECASE,
)
_PARAMETER = re.compile(r"\\([\w@#])|\bNARG\b", re.IGNORECASE)


class Values(Protocol):
    """What the translation knows of the names above the line at hand. `rest` is an operand, and perhaps a comment."""

    def constant_in(self, rest: str) -> int: ...
    def holds(self, rest: str, comparison: str) -> bool: ...
    def is_defined(self, spelling: str) -> bool: ...


@dataclass
class Condition:
    line: Line
    holds: bool
    has_held: bool
    open_structures: int  # which tells its `else` from that of a structured `if`


@dataclass
class Input:
    lines: Iterator[Line]
    arguments: list[str] | None = None  # of a macro, after the size
    conditions: list[Condition] = field(default_factory=list)


def lines_of(source: Source) -> Iterator[Line]:
    for number, text in enumerate(source.text.split("\n"), 1):
        yield Line(f" {text}" if _UNINDENTED.match(text) else text, source, number)


class Expansion:
    def __init__(self, source: Source, reader: SourceReader, values: Values) -> None:
        self.source = source
        self.reader = reader
        self.values = values
        self.line = Line("", source, 1)  # the one at hand
        self.inputs = [Input(lines_of(source))]
        self.macros: dict[str, list[Line]] = {}
        self.structures = Structures()
        self.include_folders: list[str] = []
        self.call_count = 0
        self.expanded_count = 0

    def statements(self) -> Iterator[Statement]:
        while self.inputs:
            if (line := next(self.inputs[-1].lines, None)) is None:
                if conditions := self.inputs.pop().conditions:
                    self.line = conditions[-1].line
                    raise Fault("this condition has no 'endc'")
                continue
            self.line = line
            conditions = self.inputs[-1].conditions
            if conditions and not conditions[-1].holds:
                self._skip(line, conditions)
            elif statement := self._expand(statement_of(line), conditions):
                yield statement
        if self.structures.open:
            self.line = self.structures.open[-1].line
            raise Fault(f"this '{self.structures.open[-1].keyword}' is never ended")

    def _expand(self, statement: Statement, conditions: list[Condition]) -> Statement | None:
        """Act on a statement that concerns the stream of lines. Give what is left for the translation."""
        operation = statement.operation
        if operation == "macro":
            name = statement.label or "".join(statement.operands()[:1])
            self.macros[name.lower()] = self._body("macro", "endm")
            return None
        if operation in self.macros:
            self._call(statement)
        elif is_structured(statement) or (operation == "else" and self._is_in_structure(conditions)):
            self._push(Input(statement.line._replace(text=it) for it in self.structures.lines_for(statement)))
        elif operation in _OPENERS:
            holds = self._holds(statement)
            conditions.append(Condition(statement.line, holds, holds, len(self.structures.open)))
        elif operation in ("else", "elseif", "elif", "endc", "endif"):
            self._turn(statement, conditions)
        elif operation == "rept":
            count = self.values.constant_in(statement.rest)
            body = self._body("rept", "endr")
            self._count(count * len(body))
            self._push(Input(chain.from_iterable(repeat(body, count if body else 0))))
        elif operation == "include":
            self._push(Input(lines_of(self._read(self.find_file(statement)))))
        elif operation == "incdir":
            self.include_folders.append(_file_name(statement).rstrip("/\\") + "/")
        elif operation == "mexit":
            while self.inputs and self.inputs.pop().arguments is None:
                if not self.inputs:
                    raise Fault("'mexit' is outside a macro")
        else:
            if operation == "end":
                self.inputs.clear()
            return statement
        return statement._replace(operation="")

    def _push(self, lines: Input) -> None:
        if len(self.inputs) > DEEPEST_NESTING:
            raise Fault(f"macros and includes are nested more than {DEEPEST_NESTING} deep")
        self.inputs.append(lines)

    def _count(self, lines: int) -> None:
        self.expanded_count += max(lines, 0)
        if self.expanded_count > MOST_EXPANDED_LINES:
            raise Fault(f"macros, repeats and includes make more than {MOST_EXPANDED_LINES:,} lines")

    # ---- Files

    def find_file(self, statement: Statement) -> Path:
        name = _file_name(statement)
        names = [name, *(folder + name for folder in self.include_folders)]
        for beside in (statement.line.source, self.source, Source("", "")):
            if path := self.reader.find(names, beside):
                return path
        raise Fault(f"cannot find '{name}'", name)

    def _read(self, path: Path) -> Source:
        try:
            source = self.reader.read(path)
        except UnreadableSource as cause:
            raise Fault(f"cannot read '{path}': {cause}") from None
        self._count(source.text.count("\n"))
        return source

    # ---- Macros

    def _body(self, opener: str, closer: str) -> list[Line]:
        body: list[Line] = []
        depth = 1
        for line in self.inputs[-1].lines:
            operation = _outline(line).operation
            depth += (operation == opener) - (operation == closer)
            if not depth:
                label = re.match(r"[^\s:]*", line.text)
                return [*body, line._replace(text=label[0] if label else "")]
            body.append(line)
        raise Fault(f"this '{opener}' has no '{closer}'")

    def _call(self, statement: Statement) -> None:
        body = self.macros[statement.operation]
        self._count(len(body))
        self.call_count += 1
        arguments = [] if statement.rest.startswith("* ") else statement.operands(has_brackets=True)
        arguments = ["" if each == "''" else each for each in arguments]
        values = dict.fromkeys("123456789", "") | dict(
            zip("123456789abcdefghijklmnopqrstuvwxyz", arguments, strict=False)
        )
        values |= {"0": statement.size.upper() or "W", "@": f"_{self.call_count:06}", "#": str(len(arguments))}

        def expanded(line: Line) -> Line:
            text = _PARAMETER.sub(lambda found: values.get((found[1] or "#").lower(), found[0]), line.text)
            if len(text) > LONGEST_EXPANDED_LINE:
                raise Fault(f"this macro makes a line of more than {LONGEST_EXPANDED_LINE:,} characters")
            return Line(text, line.source, line.number, statement.line.call or statement.line)

        self._push(Input(map(expanded, body), arguments))

    # ---- Conditions

    def _is_in_structure(self, conditions: list[Condition]) -> bool:
        return len(self.structures.open) > (conditions[-1].open_structures if conditions else 0)

    def _holds(self, statement: Statement) -> bool:
        operation = statement.operation
        if operation in _COMPARISONS:
            return self.values.holds(statement.rest, _COMPARISONS[operation])
        operands = [_unquoted(each) for each in statement.operands(has_brackets=True)]
        first, second = [*operands, "", ""][:2]
        if operation in _IF_DEFINED:
            return bool(first and self.values.is_defined(first)) == _IF_DEFINED[operation]
        if operation == "ifarg":
            arguments = next((each.arguments for each in reversed(self.inputs) if each.arguments is not None), [])
            position = int(first, 36) if re.fullmatch(r"[\da-zA-Z]", first) else self.values.constant_in(first)
            return 0 < position <= len(arguments) and bool(arguments[position - 1])
        return (first.lower() == second.lower()) == (operation in ("ifc", "ifb"))

    def _turn(self, statement: Statement, conditions: list[Condition]) -> None:
        if not conditions:
            raise Fault(f"this '{statement.operation}' has no 'if'", statement.operation)
        if statement.operation in ("endc", "endif"):
            conditions.pop()
            return
        condition = conditions[-1]
        has_test = statement.operation == "elif"
        condition.holds = not condition.has_held and (not has_test or self.values.holds(statement.rest, "!="))
        condition.has_held |= condition.holds

    def _skip(self, line: Line, conditions: list[Condition]) -> None:
        """Pass over a line that is switched off, and only keep count of what it opens and closes."""
        statement = _outline(line)
        operation = statement.operation
        if operation in _OPENERS:
            conditions.append(Condition(line, False, True, -1 if is_structured(statement) else 0))
        elif operation == "endi" and conditions[-1].open_structures < 0:
            conditions.pop()
        elif operation in ("else", "elseif", "elif", "endc", "endif"):
            self._turn(statement, conditions)


def _outline(line: Line) -> Statement:
    """Read a line that need not be valid as it stands, such as one with a macro's parameters."""
    try:
        return statement_of(line._replace(text=line.text.replace("\\@", "_").replace("\\", "_")))
    except Fault:
        return Statement(line, "", False, "", "", "")


def _unquoted(text: str) -> str:
    return bytes_of(text).decode(errors="surrogateescape") if STRING.fullmatch(text) else text


def _file_name(statement: Statement) -> str:
    if not (operands := statement.operands(has_brackets=True)):
        raise Fault(f"'{statement.operation}' needs the name of a file")
    return _unquoted(operands[0])
