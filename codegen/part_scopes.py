"""Gives the parts of a function that was cut their own debug scopes, since LLVM lets no two functions share one.

A part's scope is a copy of the routine's, so the call stack takes the part and its caller for one routine.
"""

import re

_NODE = re.compile(r"^(!\d+) = (.*)$", re.MULTILINE)
_LOCATION = re.compile(r"(?<=!dbg )!\d+")
_SCOPE = re.compile(r"(?<=scope: )!\d+")
_LINE = re.compile(r"(?<=, line: )\d+")
_CALL_OF_PART = re.compile(r"^  %\.\.from\d+ = call .*", re.MULTILINE)


class PartScopes:
    def __init__(self, module_text: str) -> None:
        self._nodes: dict[str, str] = dict(_NODE.findall(module_text))
        self._added: list[str] = []

    def separated(self, definitions: str) -> str:
        """Mend what `outline` gives: a function, and then its parts."""
        root, *parts = definitions.split("\n\n")
        if not (scope := _LOCATION.search(root.partition("\n")[0])):
            return definitions
        line = _LINE.findall(self._nodes[scope[0]])[0]
        root = _CALL_OF_PART.sub(rf"\g<0>, !dbg !DILocation(line: {line}, scope: {scope[0]})", root)
        return "\n\n".join([root, *(self._in_own_scope(part, scope[0]) for part in parts)])

    def new_nodes(self) -> str:
        """The lines to append to the module."""
        return "".join(self._added)

    def _in_own_scope(self, part: str, scope: str) -> str:
        copies = {scope: self._add(self._nodes[scope])}

        def copy(node: re.Match[str]) -> str:
            if node[0] not in copies:
                copies[node[0]] = self._add(_SCOPE.sub(copy, self._nodes[node[0]]))
            return copies[node[0]]

        return _LOCATION.sub(copy, part.replace(" {\n", f" !dbg {scope} {{\n", 1))

    def _add(self, text: str) -> str:
        name = f"!{len(self._nodes) + len(self._added)}"  # LLVM has numbered its own from zero
        self._added.append(f"\n{name} = {text}")
        return name
