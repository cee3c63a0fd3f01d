"""Calls of the runtime, with the usual case of the commonest text operations done in line.

A file's control block starts with three pointers into its buffer. While `next` is below the limit for reading or for
writing, a character may pass with no other test. So `read(f, c)` is:

    if f <> nil and f.next < f.read_limit:  c = f.next^, or a blank for a line end;  f.next = f.next + 1
    else:                                   c = pasc_read_char(site, f)

Each of these paths is the one with which its C function starts. All else, such as an empty buffer, a terminal or a file
in the wrong state, is left to the call.

A run-time error or a signal flushes the buffers, though LLVM takes neither to read them. So every store here is
volatile, and is made where the program makes it.
"""

from collections.abc import Callable

from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.frontend.tree.services import Service

FIELDS = ("next", "read_limit", "write_limit")  # the pointers with which `struct PascFile` starts


def call(fn: FunctionBuilder, service: Service, arguments: list[Value]) -> Value:
    """Call a function of the runtime, or do its work in line where that is quicker."""
    is_wanted = fn.module.is_linked_now and fn.module.repeats_code and fn.may_repeat
    if not (is_wanted and service.name in _PATHS and _is_usual(fn, service, arguments)):
        return fn.ir.call(fn.module.service(service), arguments)
    path, done = _Path(fn), fn.block("text.end")
    quick, quick_end = _PATHS[service.name](path, *arguments[1:]), fn.ir.block
    fn.jump(done)
    fn.ir.position_at_end(path.slow)
    result = fn.ir.call(fn.module.service(service), arguments)
    llvm.add_attributes(result.attributes, ["cold"])
    fn.enter(done)
    if quick is None:
        return None
    merged = fn.ir.phi(result.type)
    merged.add_incoming(quick, quick_end)
    merged.add_incoming(result, path.slow)
    return merged


def _is_usual(fn: FunctionBuilder, service: Service, arguments: list[Value]) -> bool:
    """Whether a call is worth its code. A padded character is not, nor a constant one outside a for loop."""
    if service.name != "write_char":
        return True
    character, width = map(llvm.known, arguments[2:])
    return width is not None and width <= 1 and (character is None or bool(fn.counters))


class _Path:
    """The quick way through one operation. Each test that fails leaves it for the block `slow`."""

    def __init__(self, fn: FunctionBuilder) -> None:
        self.fn = fn
        self.slow = fn.cold_block("text.call")

    def _require(self, relation: str, left: Value, right: Value) -> None:
        passed = self.fn.block("text")
        self.fn.ir.cbranch(self.fn.ir.icmp_unsigned(relation, left, right), passed, self.slow)
        self.fn.enter(passed)

    def _field(self, file: Value, name: str) -> Value:
        return self.fn.offset(file, FIELDS.index(name) * self.fn.target.model.pointer_size)

    def _next(self, file: Value, limit: str) -> Value:
        """The address of the next character, which is below one of the limits."""
        self._require("!=", file, llvm.NULL)
        place = self.fn.load_pointer(self._field(file, "next"))
        self._require("<", place, self.fn.load_pointer(self._field(file, limit)))
        return place

    def _step(self, file: Value, place: Value) -> None:
        self.fn.store(self.fn.offset(place, 1), self._field(file, "next"), 1, is_volatile=True)

    def eof(self, file: Value, _strict: Value) -> Value:
        self._next(file, "read_limit")
        return llvm.int32(0)

    def eoln(self, file: Value, _strict: Value) -> Value:
        character = self.fn.load(llvm.BYTE, self._next(file, "read_limit"), 1)
        return self.fn.ir.zext(self.fn.ir.icmp_unsigned("==", character, _LINE_END), llvm.INT32)

    def get(self, file: Value) -> None:
        self._step(file, self._next(file, "read_limit"))

    def buffer(self, file: Value) -> Value:
        place = self._next(file, "read_limit")
        self._require("!=", self.fn.load(llvm.BYTE, place, 1), _LINE_END)
        return place

    def closed_buffer(self, variable: Value, _size: Value) -> Value:
        return self.buffer(self.fn.load_pointer(variable))  # a closed file has nothing below its limit

    def read_char(self, file: Value) -> Value:
        place, ir = self._next(file, "read_limit"), self.fn.ir
        character = self.fn.load(llvm.BYTE, place, 1)
        self._step(file, place)
        return ir.zext(ir.select(ir.icmp_unsigned("==", character, _LINE_END), _BLANK, character), llvm.INT32)

    def write_char(self, file: Value, character: Value, _width: Value) -> None:
        place = self._next(file, "write_limit")
        self.fn.store(self.fn.ir.trunc(character, llvm.BYTE), place, 1, is_volatile=True)
        self._step(file, place)


_LINE_END, _BLANK = llvm.constant(llvm.BYTE, ord("\n")), llvm.constant(llvm.BYTE, ord(" "))
_PATHS: dict[str, Callable[..., Value]] = {
    "eof": _Path.eof,
    "eoln": _Path.eoln,
    "get": _Path.get,
    "buffer": _Path.buffer,
    "closed_buffer": _Path.closed_buffer,
    "read_char": _Path.read_char,
    "write_char": _Path.write_char,
}
