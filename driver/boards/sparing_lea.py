"""Doing without `lea` and `pea` where they may compute something that is not an address.

A 68000 keeps all 32 bits of their results, so compilers use them to add integers. EASy68K's simulator keeps 24. For
that board, compiled text is rewritten with instructions that leave the condition codes alone just as well:

    before                    after
    lea -48(%a0),%a0          adda.w #-48,%a0
    lea 4(%a0,%d1.l),%a2      movea.l %a0,%a2; adda.l %d1,%a2; adda.w #4,%a2

What is based on a symbol, the PC or the stack pointer is an address, and stays.
"""

import re

SYSTEM = "easy68k"

_STATEMENT = re.compile(r"^([ \t]*(?:[\w.]+:)?[ \t]*)(lea|pea)(?:\.l)?[ \t]+([^\n|;]*[^\s|;])", re.MULTILINE)
_NUMBER = r"-?(?:0x[\da-fA-F]+|\d+)"
_BASED = re.compile(
    rf"(?:(?P<before>[^%]*)\(|\((?P<inside>{_NUMBER}),)(?P<base>%a[0-6]|%fp)"
    r"(?:,(?P<index>%\w\w)(?:[.:](?P<size>[wl]))?)?\)"
)


def without_wide_lea(assembly: str) -> str:
    return _STATEMENT.sub(_rewritten, assembly)


def _rewritten(statement: re.Match[str]) -> str:
    start, mnemonic, operands = statement.groups()
    source, _, target = operands.rpartition(",") if mnemonic == "lea" else (operands, "", "")
    if based := _BASED.fullmatch(source):
        steps = _sum(based, target or based["base"])
        scratch = based["base"]
    elif re.fullmatch(_NUMBER, source) and not -0x8000 <= int(source, 0) < 1 << 24:
        scratch = "%a0"
        steps = [f"movea.l #{source},{target or scratch}"]
    else:
        return statement[0]
    if not target:  # a plain move to the stack would set the condition codes
        push = f"movem.l {scratch},-(%sp)"
        steps = [push, push, *steps, f"movem.l {scratch},4(%sp)", f"movea.l (%sp)+,{scratch}"] if steps else [push]
    return start + "\n\t".join(steps)


def _sum(address: re.Match[str], target: str) -> list[str]:
    base, index, size = address["base"], address["index"], address["size"] or "l"
    if index == target != base:
        steps = [f"movea.w {index},{target}"] if size == "w" else []
        steps.append(f"adda.l {base},{target}")
    else:
        steps = [f"movea.l {base},{target}"] if base != target else []
        steps += [f"adda.{size} {index},{target}"] if index else []
    displacement = address["before"] or address["inside"]
    return [*steps, f"adda.w #({displacement}),{target}"] if displacement else steps
