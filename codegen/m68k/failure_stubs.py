"""Let the calls that report the same failure share the code that pushes their arguments.

Calls that never return and agree in their constants, but for the first, go through one small function. It takes the
other arguments in registers. Each place keeps a call of its own, so the return address still tells where it failed.

    before                                           after
    call @pasc_fail_value(@site, @text, null, %i)    call @pasc_fail_value.0(@site, %i)
    unreachable                                      unreachable
"""

import re
from collections import Counter
from typing import NamedTuple

from pasc.codegen.function_text import GLOBAL, LOCAL

FEWEST_CALLS = 3

ARGUMENT = re.compile(rf"(i32|ptr) (?:nonnull |noundef )*({GLOBAL}|{LOCAL}|null|-?\d+)")
LAST_CALL = re.compile(
    rf"^  (?:tail )?call void (@pasc_\w+)\(((?:{ARGUMENT.pattern}(?:, )?){{2,}})\)(?=[^\n]*\n  unreachable)",
    re.MULTILINE,
)


class Stub(NamedTuple):
    callee: str
    arguments: tuple[tuple[str, str], ...]  # each is a type, and a constant or else nothing

    def definition(self, name: str) -> str:
        arguments = [f"{type_} {value or f'%a{number}'}" for number, (type_, value) in enumerate(self.arguments)]
        parameters = [text for text, (_, value) in zip(arguments, self.arguments, strict=True) if not value]
        head = f"define internal void {name}({', '.join(parameters)})"
        return f"\n{head} {{\nentry:\n  call void {self.callee}({', '.join(arguments)})\n  unreachable\n}}\n"


def share_failure_stubs(module_text: str) -> str:
    """Rewrite an optimised module, as LLVM prints it."""
    counts = Counter(map(_stub_for, LAST_CALL.finditer(module_text)))
    shared = [stub for stub, count in counts.items() if count >= FEWEST_CALLS and any(it for _, it in stub.arguments)]
    names = {stub: f"{stub.callee}.{number}" for number, stub in enumerate(shared)}

    def through_stub(call: re.Match[str]) -> str:
        stub = _stub_for(call)
        if stub not in names:
            return call[0]
        pairs = zip(ARGUMENT.findall(call[2]), stub.arguments, strict=True)
        return f"  call void {names[stub]}({', '.join(' '.join(given) for given, (_, fixed) in pairs if not fixed)})"

    return LAST_CALL.sub(through_stub, module_text) + "".join(stub.definition(name) for stub, name in names.items())


def _stub_for(call: re.Match[str]) -> Stub:
    (first_type, _), *others = ARGUMENT.findall(call[2])
    return Stub(call[1], ((first_type, ""), *((type_, "" if value[0] == "%" else value) for type_, value in others)))
