"""Turn volatile copies and fills into calls of helpers that go a byte at a time, before LLVM sees them.

LLVM promises nothing about the width of their accesses, and does turn them into loads and stores of words.

    before                                            after
    @llvm.memcpy(ptr %p, ptr %q, i32 4, i1 true)      @__pasc_memcpy_bytes(ptr %p, ptr %q, i32 4)
"""

import re

VOLATILE_BLOCK = re.compile(
    r"^( +(?:tail )?call void )@llvm\.(memcpy|memmove|memset)(?:\.p0)*(?:\.i32)?(\(.*), i1 true\)", re.MULTILINE
)
POINTER = "ptr captures(none)"
HELPERS = {name: f"__pasc_{name}_bytes" for name in ("memcpy", "memmove", "memset")}
ATTRIBUTES = "nounwind nocallback memory(argmem: readwrite, inaccessiblemem: readwrite)"


def call_helpers_for_volatile_blocks(ir_text: str) -> str:
    declarations: dict[str, str] = {}

    def replace(call: re.Match[str]) -> str:
        start, intrinsic, arguments = call.groups()
        helper, source = f"@{HELPERS[intrinsic]}", "i8" if intrinsic == "memset" else POINTER
        declarations[helper] = f"\ndeclare void {helper}({POINTER}, {source}, i32) {ATTRIBUTES}\n"
        return f"{start}{helper}{arguments})"

    return VOLATILE_BLOCK.sub(replace, ir_text) + "".join(declarations.values())
