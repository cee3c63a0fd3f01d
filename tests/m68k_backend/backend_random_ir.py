"""Random LLVM functions whose results are defined, and those results as the host computes them.

They hold what Pascal programs reach only through LLVM's rewriting: odd and wide integers,
rare intrinsics, and more live values than there are registers.
"""

import ctypes
import random

import llvmlite.binding as llvm

WIDTHS = [8, 8, 16, 16, 16, 16, 32, 32, 32, 1, 5, 12, 17, 24, 33, 48, 64, 96]
PREDICATES = ["eq", "ne", "slt", "sle", "sgt", "sge", "ult", "ule", "ugt", "uge"]
PAIRED = ["smin", "smax", "umin", "umax", "sadd.sat", "ssub.sat", "uadd.sat", "usub.sat"]
ELEMENTS = 64
ARRAYS = "".join(
    f"@{name} = internal global [{ELEMENTS} x i{bits}] zeroinitializer, align 2\n"
    for name, bits in {"array8": 8, "array16": 16, "array32": 32, "spare": 8}.items()
)


class RandomFunction:
    def __init__(self, seed, statements=40):
        self.random = random.Random(seed)
        self.name = f"f{seed}"
        self.lines, self.count, self.block = [], 0, "entry"
        self.values = [("%a", 32), ("%b", 32), ("%c", 32)]
        self.counters = []
        self.widths = WIDTHS if seed % 2 else WIDTHS[:9]
        self.callees = []
        self.statements(statements, depth=0)
        total = "0"
        for value in self.random.sample(self.values, min(len(self.values), self.random.choice([3, 8, 24]))):
            folded = self.emit(f"xor i32 {self.digest(*value)}, {total}")
            total = self.emit(f"call i32 @llvm.fshl.i32(i32 {folded}, i32 {folded}, i32 3)")
        body = "\n".join(self.lines)
        self.text = f"define i32 @{self.name}(i32 %a, i32 %b, i32 %c) {{\nentry:\n{body}\n  ret i32 {total}\n}}\n"
        self.text += "".join(self.callees)

    def emit(self, instruction):
        self.count += 1
        self.lines.append(f"  %v{self.count} = {instruction}")
        return f"%v{self.count}"

    def label(self):
        self.count += 1
        return f"b{self.count}"

    def start(self, label):
        self.lines.append(f"{label}:")
        self.block = label

    def resize(self, value, old, new, extension=None):
        if old == new:
            return value
        opcode = "trunc" if new < old else extension or self.random.choice(["zext", "sext"])
        return self.emit(f"{opcode} i{old} {value} to i{new}")

    def digest(self, value, bits):
        result = self.resize(value, bits, 32)
        for shift in range(32, bits, 32):
            upper = self.resize(self.emit(f"lshr i{bits} {value}, {shift}"), bits, 32)
            result = self.emit(f"add i32 {result}, {upper}")
        return result

    def number(self, bits):
        pick, power = self.random.choice, 1 << self.random.randrange(bits)
        value = pick(
            [pick(range(-9, 10)), pick(range(-300, 300)), power, power - 1, -power, self.random.getrandbits(bits)]
        )
        return (value + (1 << bits - 1)) % (1 << bits) - (1 << bits - 1)

    def variable(self, bits):
        return self.resize(*self.random.choice(self.values[-self.random.choice([3, 10, 1000]) :]), bits)

    def operand(self, bits):
        return self.number(bits) if self.random.random() < 0.4 else self.variable(bits)

    def condition(self):
        bits = self.random.choice(self.widths)
        left = self.variable(bits)
        if self.random.random() < 0.2:
            left = self.emit(f"and i{bits} {left}, {self.emit(f'shl i{bits} 1, {self.shift_count(bits)}')}")
            return self.emit(f"icmp ne i{bits} {left}, 0")
        test = self.emit(f"icmp {self.random.choice(PREDICATES)} i{bits} {left}, {self.operand(bits)}")
        if self.random.random() < 0.25:
            return self.emit(f"{self.random.choice(['and', 'or', 'xor'])} i1 {test}, {self.condition()}")
        return test

    def shift_count(self, bits):
        if self.random.random() < 0.7 or bits == 1:
            return self.random.randrange(bits)
        return self.resize(self.emit(f"urem i16 {self.variable(16)}, {bits}"), 16, bits)

    def statements(self, count, depth):
        simple = [self.arithmetic] * 5 + [self.shift, self.division, self.intrinsic, self.overflow, self.choice]
        simple += [self.load, self.load, self.store, self.store, self.call, self.block_operation]
        compound = [self.fork, self.loop, self.loop] if depth < 3 else []
        for _ in range(count):
            statement, bits = self.random.choice(simple + compound), self.random.choice(self.widths)
            if statement in compound:
                statement(depth + 1)
            elif value := statement(bits):
                self.values.append((value, bits))

    def arithmetic(self, bits):
        opcode = self.random.choice(["add", "add", "sub", "mul", "and", "or", "xor"])
        return self.emit(f"{opcode} i{bits} {self.operand(bits)}, {self.operand(bits)}")

    def shift(self, bits):
        opcode = self.random.choice(["shl", "lshr", "ashr"])
        return self.emit(f"{opcode} i{bits} {self.variable(bits)}, {self.shift_count(bits)}")

    def division(self, bits):
        if not 1 < bits <= 64:
            return None
        divisor = self.operand(bits)
        is_unsafe = self.emit(f"icmp ult i{bits} {self.emit(f'add i{bits} {divisor}, 1')}, 2")
        if divisor in (0, -1) or isinstance(divisor, str):
            divisor = self.emit(f"select i1 {is_unsafe}, i{bits} 7, i{bits} {divisor}")
        return self.emit(
            f"{self.random.choice(['sdiv', 'udiv', 'srem', 'urem'])} i{bits} {self.variable(bits)}, {divisor}"
        )

    def intrinsic(self, bits):
        name = self.random.choice(
            [*PAIRED, "abs", "ctlz", "cttz", "ctpop", "bitreverse", "bswap", "fshl", "fshr", "scmp"]
        )
        if bits == 1 or (name == "bswap" and bits % 16) or (name.startswith("fsh") and bits > 64):
            return None
        arguments = [f"i{bits} {self.variable(bits)}"]
        if name in ("abs", "ctlz", "cttz"):
            arguments.append("i1 false")
        elif name.startswith("fsh"):
            arguments += [
                self.random.choice([arguments[0], f"i{bits} {self.operand(bits)}"]),
                f"i{bits} {self.operand(bits)}",
            ]
        elif name in (*PAIRED, "scmp"):
            arguments.append(f"i{bits} {self.operand(bits)}")
        return self.emit(f"call i{bits} @llvm.{name}({', '.join(arguments)})")

    def overflow(self, bits):
        if bits == 1:
            return None
        name, pair = self.random.choice("su") + self.random.choice(["add", "sub", "mul"]), f"{{i{bits}, i1}}"
        both = self.emit(
            f"call {pair} @llvm.{name}.with.overflow(i{bits} {self.variable(bits)}, i{bits} {self.operand(bits)})"
        )
        value, flag = (self.emit(f"extractvalue {pair} {both}, {field}") for field in (0, 1))
        return self.emit(f"select i1 {flag}, i{bits} {self.operand(bits)}, i{bits} {value}")

    def choice(self, bits):
        return self.emit(f"select i1 {self.condition()}, i{bits} {self.operand(bits)}, i{bits} {self.operand(bits)}")

    def element(self):
        """Loop counters stay within 8..39, so two of them and a small offset can make an index."""
        bits = self.random.choice([8, 16, 32])
        if self.counters and self.random.random() < 0.8:
            index, width = self.random.choice(self.counters)
            if self.random.random() < 0.3:
                index = self.emit(f"sub i{width} {index}, {self.resize(*self.random.choice(self.counters), width)}")
                index = self.emit(f"add i{width} {index}, 32")
            else:
                index = self.emit(f"add i{width} {index}, {self.random.randrange(-2, 3)}")
        else:
            index, width = self.emit(f"and i16 {self.operand(16)}, {ELEMENTS - 1}"), 16
        index = self.resize(index, width, 32)
        return self.emit(f"getelementptr inbounds i{bits}, ptr @array{bits}, i32 {index}"), bits

    def access(self, bits):
        return f"align {1 if bits == 8 or self.random.random() < 0.1 else 2}"

    def load(self, bits):
        pointer, width = self.element()
        return self.resize(self.emit(f"load i{width}, ptr {pointer}, {self.access(width)}"), width, bits)

    def store(self, _):
        pointer, bits = self.element()
        value = self.operand(bits)
        if self.random.random() < 0.5:
            old = self.emit(f"load i{bits}, ptr {pointer}, {self.access(bits)}")
            value = self.emit(f"{self.random.choice(['add', 'sub', 'and', 'or', 'xor'])} i{bits} {old}, {value}")
        self.lines.append(f"  store i{bits} {value}, ptr {pointer}, {self.access(bits)}")

    def block_operation(self, bits):
        """The pointers are used again afterwards. Only bytes are compared, since the host orders them otherwise."""
        first, second = (
            self.emit(f"getelementptr inbounds i16, ptr @{name}, i16 {self.emit(f'and i16 {self.variable(16)}, 7')}")
            for name in ("array8", self.random.choice(["array8", "spare"]))
        )
        target, source = self.random.sample([first, second], 2)
        size, align = self.random.randrange(1, ELEMENTS - 14), self.random.choice([1, 2, 2, 2])
        if self.random.random() < 0.3:
            name, given = "memset", f"i8 {self.operand(8)}"
        else:
            name, given = "memcpy" if "@spare" in self.lines[-1] else "memmove", f"ptr align {align} {source}"
        self.lines.append(f"  call void @llvm.{name}(ptr align {align} {target}, {given}, i32 {size}, i1 false)")
        place = self.emit(f"getelementptr i8, ptr {self.random.choice([first, second])}, i32 {size - 1}")
        return self.resize(self.emit(f"load i8, ptr {place}"), 8, bits)

    def call(self, bits):
        if bits > 64:
            return None
        widths = [self.random.choice([8, 16, 32, 64]) for _ in range(self.random.randrange(1, 8))]
        name = f"{self.name}.{len(self.callees)}"
        linkage, convention = self.random.choice([("internal", ""), ("", ""), ("", "m68k_rtdcc")])
        body, total = [], "0"
        for position, width in enumerate(widths):
            opcode = "bitcast" if width == bits else "trunc" if width > bits else "sext"
            body.append(f"  %w{position} = {opcode} i{width} %p{position} to i{bits}")
            body.append(f"  %t{position} = sub i{bits} %w{position}, {total}")
            total = f"%t{position}"
        parameters = ", ".join(f"i{width} %p{position}" for position, width in enumerate(widths))
        heading = f"define {linkage} {convention} i{bits} @{name}({parameters}) noinline {{"
        self.callees.append("\n".join([heading, *body, f"  ret i{bits} {total}", "}\n"]))
        arguments = ", ".join(f"i{width} {self.operand(width)}" for width in widths)
        return self.emit(f"call {convention} i{bits} @{name}({arguments})")

    def fork(self, depth):
        arms, join = [self.label() for _ in range(self.random.choice([2, 2, 2, 3, 7]))], self.label()
        if len(arms) == 2:
            self.lines.append(f"  br i1 {self.condition()}, label %{arms[0]}, label %{arms[1]}")
        else:
            bits, limit = self.random.choice([8, 16, 32, 64]), self.random.choice([15, 15, 31, 127])
            selector = self.emit(f"sub i{bits} {self.emit(f'and i{bits} {self.variable(bits)}, {limit}')}, 3")
            values = self.random.sample(range(-3, limit), self.random.randrange(3, 15))
            cases = " ".join(f"i{bits} {value}, label %{self.random.choice(arms)}" for value in values)
            self.lines.append(f"  switch i{bits} {selector}, label %{arms[0]} [{cases}]")
        widths, known, results = self.random.choices(self.widths, k=2), len(self.values), []
        for arm in arms:
            self.start(arm)
            self.statements(self.random.randrange(3), depth)
            results.append(([self.operand(bits) for bits in widths], self.block))
            self.lines.append(f"  br label %{join}")
            del self.values[known:]
        self.start(join)
        for position, bits in enumerate(widths):
            incoming = ", ".join(f"[{values[position]}, %{block}]" for values, block in results)
            self.values.append((self.emit(f"phi i{bits} {incoming}"), bits))

    def loop(self, depth):
        bits, step = self.random.choice([8, 16, 16, 16, 32]), self.random.choice([1, 1, 1, -1, -1, 2, -3])
        widths = [bits, *self.random.choices(self.widths, k=self.random.randrange(4))]
        first = self.random.randrange(20, 28)
        last = self.emit(f"mul i{bits} {self.emit(f'and i{bits} {self.operand(bits)}, 3')}, {step}")
        last = self.emit(f"add i{bits} {last}, {first}")
        starts = [first, *(self.operand(width) for width in widths[1:])]
        header, after, before = self.label(), self.label(), self.block
        self.lines.append(f"  br label %{header}")
        self.start(header)
        at = len(self.lines)
        phis = [self.emit("") for _ in widths]
        self.values += zip(phis, widths, strict=True)
        self.counters.append((phis[0], bits))
        self.statements(self.random.randrange(1, 6), depth)
        self.counters.pop()
        following = [self.emit(f"add {self.random.choice(['', 'nsw'])} i{bits} {phis[0]}, {step}")]
        following += [self.variable(width) for width in widths[1:]]
        beyond = "slt" if step > 0 else "sgt"
        predicate, tested = self.random.choice([("ne", phis[0]), (beyond, phis[0]), (beyond, following[0])])
        self.lines.append(
            f"  br i1 {self.emit(f'icmp {predicate} i{bits} {tested}, {last}')}, label %{header}, label %{after}"
        )
        for position, (width, start, again) in enumerate(zip(widths, starts, following, strict=True)):
            self.lines[at + position] += f"phi i{width} [{start}, %{before}], [{again}, %{self.block}]"
        self.start(after)


def host_results(text, calls):
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    machine = llvm.Target.from_default_triple().create_target_machine(opt=0)
    with llvm.create_mcjit_compiler(llvm.parse_assembly(text.replace("m68k_rtdcc", "")), machine) as engine:
        engine.finalize_object()
        prototype = ctypes.CFUNCTYPE(*[ctypes.c_uint32] * 4)
        return [prototype(engine.get_function_address(name))(*arguments) for name, *arguments in calls]


def random_module(seeds):
    """The text, and the calls to make."""
    functions = [RandomFunction(seed) for seed in seeds]
    calls = [(each.name, *(each.number(32) for _ in range(3))) for each in functions for _ in range(4)]
    return ARRAYS + "".join(each.text for each in functions), calls
