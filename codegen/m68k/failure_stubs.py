"""Let the calls that report the same failure share the code that pushes their arguments.

Calls that never return and have the same texts go through one small function. It takes the arguments in which they
differ in registers. Each place keeps a call of its own, so the return address still tells where it failed.

    before                                           after
    call @pasc_fail_value(@site, @text, null, %i)    call @pasc_fail_value.0(@site, %i)
    unreachable                                      unreachable
"""

import re
from collections import defaultdict
from typing import NamedTuple

from pasc.codegen.function_text import GLOBAL, LOCAL

FEWEST_CALLS = 3

ARGUMENT = re.compile(rf"(i32|ptr) (?:nonnull |noundef )*({GLOBAL}|{LOCAL}|null|-?\d+)")
LAST_CALL = re.compile(
    rf"^  (?:tail )?call void (@pasc_\w+)\(((?:{ARGUMENT.pattern}(?:, )?){{2,}})\)(?=[^\n]*\n  unreachable)",
    re.MULTILINE,
)


Arguments = list[tuple[str, str]]  # each is a type and a value
Kind = tuple[str, ...]


class Stub(NamedTuple):
    name: str
    callee: str
    arguments: Arguments  # those without a value are its parameters

    def definition(self) -> str:
        arguments = [f"{type_} {value or f'%a{number}'}" for number, (type_, value) in enumerate(self.arguments)]
        parameters = [text for text, (_, value) in zip(arguments, self.arguments, strict=True) if not value]
        head = f"define internal void {self.name}({', '.join(parameters)})"
        return f"\n{head} {{\nentry:\n  call void {self.callee}({', '.join(arguments)})\n  unreachable\n}}\n"


def share_failure_stubs(module_text: str) -> str:
    """Rewrite an optimised module, as LLVM prints it."""
    groups: dict[Kind, list[Arguments]] = defaultdict(list)
    for call in LAST_CALL.finditer(module_text):
        groups[_kind_of(call)].append(ARGUMENT.findall(call[2]))
    stubs = {
        kind: Stub(f"{kind[0]}.{number}", kind[0], _common_constants(calls))
        for number, (kind, calls) in enumerate(item for item in groups.items() if len(item[1]) >= FEWEST_CALLS)
    }

    def through_stub(call: re.Match[str]) -> str:
        if not (stub := stubs.get(_kind_of(call))):
            return call[0]
        pairs = zip(ARGUMENT.findall(call[2]), stub.arguments, strict=True)
        return f"  call void {stub.name}({', '.join(' '.join(given) for given, (_, fixed) in pairs if not fixed)})"

    return LAST_CALL.sub(through_stub, module_text) + "".join(stub.definition() for stub in stubs.values())


def _kind_of(call: re.Match[str]) -> Kind:
    """Give the callee, and the constant addresses that follow the first argument."""
    _, *others = ARGUMENT.findall(call[2])
    return call[1], *(value if type_ == "ptr" and value[0] != "%" else "" for type_, value in others)


def _common_constants(calls: list[Arguments]) -> Arguments:
    """Give each argument's type, with its value if that is the same constant in every call."""
    columns = [(column[0], len(set(column)) == 1) for column in zip(*calls, strict=True)]
    return [(type_, value if is_same and value[0] != "%" else "") for (type_, value), is_same in columns]
