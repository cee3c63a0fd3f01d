"""Read LLVM's text into the SSA form.

`read_module` reads the top level: variables, aliases and the extent of each function. `read_function`
then reads one function. Types become widths, and `getelementptr` becomes arithmetic.

    before                                      after
    %p = getelementptr i16, ptr @a, i32 %i      k:32 = mul i, 2
    %x = load i16, ptr %p, align 2              p:32 = add @a, k [pointer]
                                                x:16 = load p
"""

import re
from collections.abc import Iterator
from itertools import takewhile

from pasc.codegen.m68k.contracts import contract
from pasc.codegen.m68k.reader.function import FunctionReader, ModuleContext
from pasc.codegen.m68k.reader.metadata import Metadata, definitions
from pasc.codegen.m68k.reader.syntax import SIMPLE_TYPES, Cursor, name_of
from pasc.codegen.m68k.reader.values import ValueReader
from pasc.codegen.m68k.ssa.ir import Address, DebugFacts, Function, Module, Symbol, Variable
from pasc.codegen.m68k.target import DEBUGGER_SINK
from pasc.codegen.m68k.volatile_blocks import HELPERS

GLOBAL_NAME = r'@(?:"[^"]*"|[-\w.$]+)'
NAMED_TYPE = re.compile(r"^(%.*?) = type (.*)$", re.MULTILINE)
ATTRIBUTE_GROUP = re.compile(r"^attributes (#\d+) = \{(.*)\}$", re.MULTILINE)
FUNCTION_HEAD = re.compile(rf"^(define|declare) (.*?)({GLOBAL_NAME})\(", re.MULTILINE)
MENTION = re.compile(rf"({GLOBAL_NAME})(\(?)")
DESCRIPTION = re.compile(r"!dbg (!\d+)(?: \{)?$")
DECLARED_VARIABLE = re.compile(r"    #dbg_declare\(ptr (.*), (!\d+), !DIExpression\((.*)\), !\d+\)")
LINKAGES = {
    "private": "private",
    "internal": "internal",
    **dict.fromkeys(("weak", "weak_odr", "linkonce", "linkonce_odr", "extern_weak", "common"), "weak"),
}


@contract()
def read_module(text: str, use_registers: bool) -> tuple[Module, list[FunctionReader]]:
    """Give the module without its functions, and a reader for each of them.

    With `use_registers`, a local function that is only ever called gets the register convention.
    """
    module = Module()
    metadata = Metadata(definitions(text))
    module.debug = DebugFacts(metadata.definitions) if metadata.is_for_debugger else None
    context = ModuleContext(module, dict(NAMED_TYPE.findall(text)), dict(ATTRIBUTE_GROUP.findall(text)), metadata)
    escaping = {name for name, is_called in MENTION.findall(text) if not is_called}
    for keyword, words, name in FUNCTION_HEAD.findall(text):
        symbol = _declare(module, name, words.split(), is_defined=keyword == "define")
        if (use_registers and symbol.is_local and name not in escaping) or symbol.name in HELPERS.values():
            context.register_functions.add(symbol)

    readers = []
    lines = iter(text.split("\n"))
    for line in lines:
        if line.startswith("@") and not line.startswith("@llvm."):
            symbol = _read_global(module, Cursor(line, context.named_types))
        elif line.startswith("define "):
            readers.append(FunctionReader(context, line, _body(lines)))
            symbol = readers[-1].symbol
        else:
            continue
        if module.debug and (description := DESCRIPTION.search(line)):
            symbol.description = description[1]
    return module, readers


@contract()
def read_function(reader: FunctionReader) -> Function:
    function = reader.read()
    if debug := reader.module.debug:
        # gdb knows the end of a 68000's prologue only by its `link`.
        function.wants_frame_pointer = bool(function.symbol.description)
        debug.locals[function.symbol] = list(_declared_variables(reader))
    return function


def _declared_variables(reader: FunctionReader) -> Iterator[tuple[str, Address | None, str]]:
    declarations = filter(None, map(DECLARED_VARIABLE.fullmatch, reader.body))
    for variable, found in {each[2]: each for each in declarations}.items():
        address = reader.locals.get(found[1])
        yield variable, address if isinstance(address, Address) else None, found[3]


def _body(lines: Iterator[str]) -> list[str]:
    to_sink = f", ptr @{DEBUGGER_SINK},"
    return [line for line in takewhile(lambda line: line != "}", lines) if to_sink not in line]


def _declare(module: Module, name: str, words: list[str], is_defined: bool) -> Symbol:
    symbol = module.symbol(name_of(name))
    symbol.linkage = next((LINKAGES[word] for word in words if word in LINKAGES), "external")
    symbol.is_defined = is_defined
    return symbol


def _read_global(module: Module, cursor: Cursor) -> Symbol:
    name = cursor.take()
    cursor.expect("=")
    words = list(cursor.attributes())
    is_declaration = bool({"external", "extern_weak", "available_externally"} & set(words))
    symbol = _declare(module, name, words, is_defined=not is_declaration)
    values = ValueReader(module)
    if "alias" in words:
        cursor.type()
        if cursor.peek() == "(":  # the parameters of a function type
            while cursor.take() != ")":
                pass
        cursor.expect(",")
        cursor.accept("ptr")
        target = values.value(cursor, SIMPLE_TYPES["ptr"])
        assert isinstance(target, Address)
        module.aliases.append((symbol, target))
    elif not is_declaration:
        type_ = cursor.type()
        contents = values.contents(cursor, type_)
        symbol.size = 0 if symbol.linkage == "weak" else type_.size
        module.variables.append(Variable(symbol, contents, cursor.number_after("align", 2), "constant" in words))
    return symbol
