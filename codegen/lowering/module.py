"""The LLVM module being made: its functions, globals and constants, each created when first needed."""

import os
from collections.abc import Iterable

from llvmlite import ir

from pasc.codegen import concealment
from pasc.codegen.analysis.facts import Facts
from pasc.codegen.lowering import llvm, representation
from pasc.codegen.lowering.debug import DebugInfo
from pasc.codegen.lowering.frames import Frame, natural_align
from pasc.codegen.lowering.llvm import IrType, Value
from pasc.codegen.lowering.points import Point, Switching
from pasc.codegen.lowering.representation import Signature
from pasc.codegen.targets import Target
from pasc.frontend.tokens import Token
from pasc.frontend.tree.services import Effect, Passed, Service
from pasc.frontend.tree.symbols import Linkage, Routine, Variable

_SITE = ir.LiteralStructType([llvm.POINTER, llvm.INT32])
_PASSED_AS = {
    Passed.SITE: [llvm.POINTER],
    Passed.INTEGER: [llvm.INT32],
    Passed.DOUBLE: [llvm.DOUBLE],
    Passed.POINTER: [llvm.POINTER],
    Passed.TEXT: [llvm.POINTER, llvm.INT32],
    Passed.NOTHING: [llvm.VOID],
}
# "nocallback" tells LLVM that a call leaves the program's own globals alone.
_LEAF = ("nocallback", "nosync")
_EFFECTS = {
    Effect.NONE: (*_LEAF, "willreturn", "memory(none)"),
    Effect.READS: (*_LEAF, "willreturn", "memory(argmem: read)"),
    Effect.WRITES: (*_LEAF, "willreturn", "memory(argmem: readwrite)"),
    Effect.RUNTIME_STATE: (*_LEAF, "memory(argmem: readwrite, inaccessiblemem: readwrite)"),
    Effect.ANYTHING: _LEAF,
    Effect.KEEPS_ADDRESSES: _LEAF,
    Effect.STOPS: (*_LEAF, "cold", "noreturn", "memory(argmem: read, inaccessiblemem: readwrite)"),
    Effect.CALLS_BACK: (),
    Effect.JUMPS: ("cold", "noreturn"),
}
# Without the second, LLVM would take an unchecked access as proof that its pointer is not nil.
ROUTINE_ATTRIBUTES = ("nounwind", "null_pointer_is_valid")
_MARKS = {
    concealment.SIZE: (llvm.INT32, llvm.INT32, Effect.NONE),
    concealment.DEFINE: (llvm.VOID, llvm.POINTER, Effect.WRITES),
    concealment.DISGUISE: (llvm.POINTER, llvm.POINTER, Effect.NONE),
}
_MOST_ZEROS = 256  # bytes, enough for any string; what lies beyond them will do for a larger structure
_CAPTURES_NOTHING = (Effect.READS, Effect.WRITES, Effect.ANYTHING)


class ModuleBuilder:
    """The module of a whole program or unit. `parts.builder` adapts it to a part of one."""

    def __init__(self, facts: Facts, target: Target, debug: DebugInfo | None, level: str, is_linked_now: bool) -> None:
        self.is_linked_now = is_linked_now  # with this very runtime, so the code may know its layouts
        self.facts = facts
        self.externals = set(facts.module.externals)
        self.may_catch_errors = self.may_meet_handlers = facts.module.may_catch_errors
        self.target = target
        self.debug = debug
        self.is_optimised = level != "0"
        self.is_for_speed = level in ("2", "3") and not (debug and debug.is_full)
        self.repeats_code = self.is_for_speed and not target.model.is_bare  # a board has no room for it twice over
        self.ir = ir.Module()
        self.ir.triple, self.ir.data_layout = target.triple, target.data_layout
        self.size_type = llvm.integer_type(8 * target.model.pointer_size)
        self.points: dict[object, Point] = {}  # at which quick code counts, by their routine, loop or mark
        self.switching = Switching.NEVER
        self._frames: dict[Routine, Frame] = {}
        self._signatures: dict[Routine, Signature] = {}
        self._data: dict[tuple[bytes, int], Value] = {}
        self._sites: dict[tuple[str, int], Value] = {}

    def frame(self, routine: Routine) -> Frame:
        if routine not in self._frames:
            self._frames[routine] = Frame(routine, self.target)
        return self._frames[routine]

    def has_code_of(self, routine: Routine) -> bool:
        """Whether LLVM will see a routine's statements, and so may put them in line."""
        return routine.body is not None

    # ---- Functions

    def declare(self, name: str, result: IrType, arguments: list[IrType], attributes: Iterable[str] = ()) -> Value:
        """The function of this name and type, declared at its first use."""
        if name not in self.ir.globals:
            function = llvm.Function(self.ir, ir.FunctionType(result, arguments), name)
            llvm.add_attributes(function.attributes, attributes)
        return self.ir.globals[name]

    def signature(self, routine: Routine) -> Signature:
        if routine not in self._signatures:
            is_c, has_link = routine.is_c or routine.is_main, routine.parent is not None
            self._signatures[routine] = representation.signature(
                routine.type, self.target, has_link=has_link, is_c=is_c
            )
        return self._signatures[routine]

    def function(self, name: str, signature: Signature) -> Value:
        """The function of this name that is called as a Pascal routine is, declared at its first use."""
        if name not in self.ir.globals:
            function = llvm.Function(self.ir, signature.type, name)
            function.calling_convention = signature.convention
            for argument, attributes in zip(function.args, signature.attributes, strict=True):
                llvm.add_attributes(argument.attributes, attributes)
            llvm.add_attributes(function.return_value.attributes, signature.result_attributes)
            llvm.add_attributes(function.attributes, ROUTINE_ATTRIBUTES)
        return self.ir.globals[name]

    def routine(self, routine: Routine) -> Value:
        """The function that has a routine's code."""
        return self.ir.globals.get(routine.symbol) or self.function(routine.symbol, self.signature(routine))

    def routine_address(self, routine: Routine) -> Value:
        """A routine's address as a value, which is the same all through the program."""
        return self.routine(routine)

    def callee(self, builder: Value, routine: Routine) -> Value:
        """What a call of a routine calls."""
        return self.routine(routine)

    def points_of(self, routine: Routine) -> Value:
        """The address of a routine's points, which only a tiered program has."""
        raise TypeError(f"'{routine.name}' is not tiered")

    def service(self, service: Service) -> Value:
        """A function of the runtime, declared with the attributes that its effect allows."""
        if service.symbol not in self.ir.globals:
            arguments = [each for passed in service.parameters for each in _PASSED_AS[passed]]
            attributes = ["nounwind", *_EFFECTS[service.effect]]
            if self.may_meet_handlers and Passed.SITE in service.parameters:  # a handler sees all of memory
                attributes = [each for each in attributes if each in ("nounwind", "cold", "noreturn")]
            function = self.declare(service.symbol, _PASSED_AS[service.result][0], arguments, attributes)
            for argument in function.args:
                if argument.type is llvm.POINTER and service.effect in _CAPTURES_NOTHING:
                    argument.attributes.add("captures(none)")
            if service.symbol == "pasc_new":
                function.return_value.attributes.add("noalias")
        return self.ir.globals[service.symbol]

    def mark(self, name: str) -> Value:
        """One of the functions of `concealment`."""
        result, argument, effect = _MARKS[name]
        function = self.declare(name, result, [argument], ["nounwind", "nofree", *_EFFECTS[effect]])
        if effect in _CAPTURES_NOTHING:
            function.args[0].attributes.add("captures(none)")
        return function

    # ---- Data

    def conceals(self, variable: Variable) -> bool:
        """Whether the size of a variable's own memory must be kept from the optimiser."""
        return self.is_optimised and variable in self.facts.bounds.overrun and not variable.is_indirect

    def global_variable(self, name: str, type_: IrType, linkage: Linkage, align: int) -> Value:
        if name not in self.ir.globals:
            variable = llvm.GlobalVariable(self.ir, type_, name)
            variable.align = align
            if linkage is not Linkage.IMPORTED:
                variable.initializer = ir.Constant(type_, None)
                variable.linkage = "internal" if linkage is Linkage.INTERNAL else ""
        return self.ir.globals[name]

    def variable(self, variable: Variable) -> Value:
        """The global that holds a variable, with its first value."""
        return self.ir.globals.get(variable.symbol) or self.define_variable(variable, variable.symbol)

    def define_variable(self, variable: Variable, name: str) -> Value:
        type_, align = self.storage(variable)
        image = self._image(variable.initial, variable.initial_routines) if variable.initial else None
        storage = self.global_variable(name, image.type if image else type_, variable.linkage, align)
        if image:
            storage.initializer = image
        if self.conceals(variable) and variable.linkage is not Linkage.IMPORTED:
            storage.attribute = concealment.OVERRUN
            # LLVM can no longer find this out, and a board has its constants in ROM.
            storage.global_constant = bool(image) and variable not in self.facts.references.changed
        return storage

    def _image(self, content: bytes, routines: dict[int, Routine]) -> Value:
        parts, start = [], 0
        for offset, routine in sorted(routines.items()):
            parts += [llvm.bytes_type(offset - start)(bytearray(content[start:offset])), self.routine_address(routine)]
            start = offset + self.target.model.pointer_size
        rest = llvm.bytes_type(len(content) - start)(bytearray(content[start:]))
        return ir.Constant.literal_struct([*parts, rest], packed=True) if parts else rest

    def storage(self, variable: Variable) -> tuple[IrType, int]:
        """The type and alignment of a variable's own memory."""
        type_, target = variable.type, self.target
        size = target.model.pointer_size if variable.is_indirect else type_.size
        align = natural_align(size, target.variable_align)
        if variable.is_indirect:
            return llvm.POINTER, align
        if representation.in_register(type_, target) and not representation.is_encoded(type_):
            return representation.stored_type(type_), align
        return llvm.bytes_type(max(size, 1)), align

    def _constant(self, initializer: Value, name: str, align: int) -> Value:
        variable = llvm.GlobalVariable(self.ir, initializer.type, name)
        variable.initializer, variable.align, variable.linkage = initializer, align, "private"
        variable.global_constant = variable.unnamed_addr = True
        return variable

    def data(self, content: bytes, align: int = 1) -> Value:
        """The address of constant bytes. Equal ones are stored once."""
        if (content, align) not in self._data:
            initializer = ir.Constant(llvm.bytes_type(len(content) or 1), bytearray(content or b"\0"))
            self._data[content, align] = self._constant(initializer, f".data.{len(self._data)}", align)
        return self._data[content, align]

    def zeros(self, size: int) -> Value:
        """The address of constant zeros, which a read through nil finds."""
        size = min(1 << max(size - 1, 1).bit_length(), _MOST_ZEROS)
        return self.data(bytes(size), 2)

    def c_string(self, text: str) -> Value:
        return self.data(os.fsencode(text) + b"\0")

    def site(self, at: Token) -> Value:
        """The address of a file name and line, by which a run-time error says where it happened."""
        key = name, line = at.source.name, at.line
        if key not in self._sites:
            initializer = ir.Constant(_SITE, [self.c_string(name), llvm.int32(line)])
            align = min(self.target.model.pointer_size, self.target.variable_align)
            self._sites[key] = self._constant(initializer, f".site.{len(self._sites)}", align)
        return self._sites[key]

    def call_line(self, at: Token) -> tuple[str, int]:
        """The file and line by which the call table knows a call."""
        return at.source.name, at.line

    def own_pointer(self, name: str) -> Value:
        """A private variable of this module that holds a pointer."""
        align = min(self.target.model.pointer_size, self.target.variable_align)
        return self.global_variable(f".{name}", llvm.POINTER, Linkage.INTERNAL, align)
