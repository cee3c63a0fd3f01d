"""Decide which calls LLVM may inline, by what that would add to the program.

LLVM weighs each call alone, so a routine of sixty bytes is copied to three hundred callers as readily as to three.
It also counts the reports of failed checks, which never run, against a routine. So those are made free, and each
routine gets a budget for all its copies together. If its calls exceed that, only those in loops may be inlined; and
if these do too, none. LLVM still decides among the calls that are left to it.

    before                        after
    call void @error(i16 58)      call void @error(i16 58) noinline
"""

import re
from collections import defaultdict
from typing import NamedTuple

from pasc.codegen.flow import Flow, postorder
from pasc.codegen.function_text import DEFINITION, GLOBAL, LOCAL, Function

# Sizes are in instructions of LLVM's, which come to about four bytes each.
BUDGET = 120
BUDGET_IN_LOOPS = 240
SIZE_OF_CALL = 2  # and one for each argument
SIZE_OF_FAILURE = 3

CALL = re.compile(rf"^  (?:{LOCAL} = )?call [^@\n(]*(?:\([^@\n]*\) )?({GLOBAL})\(.*\)", re.MULTILINE)
VARIABLE = re.compile(rf"  ({LOCAL}) = alloca ")
ACCESS = re.compile(rf" (?:load|store) .*, ptr ({LOCAL}), align")
FREE = re.compile(r" = (?:alloca|phi|trunc|sext|zext|sub nsw|getelementptr .* -?\d+(?:,|$))|^    #dbg")
ALWAYS_INLINED = re.compile(r"^attributes (#\d+) = \{.* alwaysinline ", re.MULTILINE)
NEVER_RETURNS = re.compile(r"^(attributes #\d+ = \{.* noreturn .*)\}$", re.MULTILINE)


class Site(NamedTuple):
    caller: str
    position: int  # in the caller's text
    callee: str
    size: int
    is_in_loop: bool


def restrain_inlining(module_text: str) -> str:
    """Mark the calls that must stay calls, in a module as LLVM prints it before optimising."""
    definitions = {match[1]: match[0] for match in DEFINITION.finditer(module_text)}
    sizes: dict[str, int] = {}
    sites_in: dict[str, list[Site]] = {}
    sites_of: dict[str, list[Site]] = defaultdict(list)
    for name, definition in definitions.items():
        function = Function(definition)
        sizes[name] = _size(function)
        sites_in[name] = [site for site in _sites(name, function, definition) if site.callee in definitions]
        for site in sites_in[name]:
            sites_of[site.callee].append(site)

    forcing, refused = set(ALWAYS_INLINED.findall(module_text)), set[Site]()
    for name in postorder(definitions, lambda caller: [site.callee for site in sites_in[caller]]):
        is_forced = not forcing.isdisjoint(definitions[name].partition("\n")[0].split())
        allowed = sites_of[name] if is_forced else _affordable(sites_of[name], sizes[name])
        refused.update(set(sites_of[name]).difference(allowed))
        for site in allowed:
            if site.caller != name:
                sizes[site.caller] += min(sizes[name], BUDGET) - site.size

    def marked(definition: re.Match[str]) -> str:
        positions = {site.position for site in sites_in[definition[1]] if site in refused}
        return CALL.sub(lambda call: f"{call[0]} noinline" if call.start() in positions else call[0], definition[0])

    return NEVER_RETURNS.sub(r'\1"call-inline-cost"="0" }', DEFINITION.sub(marked, module_text))


def _affordable(sites: list[Site], size: int) -> list[Site]:
    """Choose the calls of a routine that may become copies of it. If all do, the routine itself goes."""
    if sum(size - site.size for site in sites) - size <= BUDGET:
        return sites
    in_loops = [site for site in sites if site.is_in_loop]
    return in_loops if sum(size - site.size for site in in_loops) <= BUDGET_IN_LOOPS else []


def _size(function: Function) -> int:
    """Estimate what is left of a function once its variables are in registers."""
    variables = {match[1] for line in function.blocks[0].lines if (match := VARIABLE.match(line))}
    size = 0
    for block in function.blocks:
        size += SIZE_OF_FAILURE if block.is_dead_end else len(block.successors) // 2
        for line in () if block.is_dead_end else block.lines:
            if call := CALL.match(line):
                size += _size_of_call(call)
            elif not (FREE.search(line) or ((access := ACCESS.search(line)) and access[1] in variables)):
                size += 1
    return size


def _size_of_call(call: re.Match[str]) -> int:
    return 1 if call[1].startswith("@llvm.") else SIZE_OF_CALL + call[0].count(",")


def _sites(name: str, function: Function, definition: str) -> list[Site]:
    """List the calls that a function makes by name."""
    flow = Flow(function.blocks)
    in_loops = {block.label for block in function.blocks if block in flow.loop_of}
    sites, start = [], 0
    for text in definition.split("\n\n"):
        is_in_loop = f"%{text.partition(':')[0]}" in in_loops
        sites += [Site(name, start + it.start(), it[1], _size_of_call(it), is_in_loop) for it in CALL.finditer(text)]
        start += len(text) + 2
    return sites
