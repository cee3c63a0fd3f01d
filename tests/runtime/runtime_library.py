"""The run-time library through ctypes, with input-output checking off so that failures are codes."""

import ctypes
import re
from pathlib import Path

from pasc import runtime

TEXT, INTERACTIVE, UNBUFFERED, STRICT = 1, 2, 4, 8
NORMAL, LOCK, PURGE, CRUNCH = range(4)

HEADER = Path(runtime.FOLDER, "include", "pasc.h").read_text()
DECLARATION = re.compile(r"^(?:PASC_NORETURN )?(\w+ \*?)pasc_(\w+)\(([^;]*)\);", re.MULTILINE)


def c_type(declaration):
    if "*" in declaration:
        return ctypes.c_void_p
    return {"int32_t": ctypes.c_int32, "double": ctypes.c_double, "void": None}[declaration.split()[0]]


class Library:
    """Has each function of pasc.h as an attribute, without its prefix."""

    def __init__(self, path):
        self.shared = ctypes.CDLL(str(path))
        self.variables = []  # the library writes to them when it closes its files
        for result, name, parameters in DECLARATION.findall(HEADER):
            if hasattr(self.shared, f"pasc_{name}") and "(" not in parameters:
                function = getattr(self.shared, f"pasc_{name}")
                function.restype = c_type(result)
                function.argtypes = [c_type(each) for each in parameters.split(",") if each != "void"]
                setattr(self, name, function)

    def code(self):
        self.io_done()
        return self.io_result()

    def file(self, mode=TEXT, size=0, address=None):
        self.variables.append(ctypes.c_void_p.from_address(address) if address else ctypes.c_void_p())
        self.variables[-1].value = None
        return File(self, self.variables[-1], mode, size)

    def reading(self, contents, mode=TEXT):
        Path("input.txt").write_bytes(contents)
        return self.file(mode).reset("input.txt")


class File:
    """A file variable. `file.write_char(65, 1)` calls pasc_write_char(NULL, file, 65, 1)."""

    def __init__(self, library, variable, mode, size):
        self.library, self.variable, self.mode, self.size = library, variable, mode, size

    def __getattr__(self, name):
        return lambda *arguments: getattr(self.library, name)(None, self.variable, *arguments)

    def open(self, how, name):
        if name is None:
            getattr(self.library, how)(None, ctypes.byref(self.variable), self.mode, self.size)
        else:
            named = getattr(self.library, f"{how}_named")
            named(None, ctypes.byref(self.variable), self.mode, self.size, name.encode(), len(name))
        return self

    def reset(self, name=None):
        return self.open("reset", name)

    def rewrite(self, name=None):
        return self.open("rewrite", name)

    def close(self, option=NORMAL):
        self.library.close(None, ctypes.byref(self.variable), option)

    def write(self, text):
        self.write_text(text, len(text), 0)

    def string(self, capacity=255):
        string = ctypes.create_string_buffer(capacity + 1)
        self.read_string(string, capacity)
        return string.raw[1 : 1 + string.raw[0]]

    def lines(self):
        lines = []
        while not self.eof(1):
            line = bytearray()
            while not self.eoln(1):
                line.append(self.read_char())
            self.read_line()
            lines.append(bytes(line))
        return lines

    @property
    def window(self):
        return ctypes.string_at(self.buffer(), self.size or 1)

    def put_value(self, value):
        ctypes.memmove(self.buffer_to_assign(), value, len(value))
        self.put()
