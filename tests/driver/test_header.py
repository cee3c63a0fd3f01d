"""Random types and signatures, passed between C and Pascal through `--emit header`."""

import random
from dataclasses import dataclass, field

import pytest
from driver_support import link_with_cc, tool

ORDINALS = [(0, 1), (0, 7), (-4, 3), (0, 63), (-128, 127), (0, 255), (-1024, 1023), (0, 4095), (0, 65535)]


@dataclass
class Type:
    """A type and one value of it. Each leaf is a path and a value, in Pascal and then in C."""

    name: str
    is_simple: bool
    leaves: list[tuple[str, str, str, str]] = field(default_factory=list)
    is_c_array: bool = False

    def inside(self, pascal, c):
        return [(pascal + path, value, c + c_path, c_value) for path, value, c_path, c_value in self.leaves]


class Maker:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.definitions = []
        self.types = []
        self.fields = 0
        for _ in range(12):
            self.types.append(self.simple())
        for _ in range(16):
            self.types.append(self.random.choice([self.record, self.record, self.array, self.string, self.set])())

    def define(self, text):
        self.definitions.append(f"t{len(self.definitions)} = {text};")
        return f"t{len(self.definitions) - 1}"

    def simple(self):
        low, high = self.random.choice(ORDINALS)
        number = self.random.choice([low, high, self.random.randint(low, high)])
        text, value, c_value = self.random.choice(
            [
                *[(f"{low}..{high}", number, number)] * 6,
                ("integer", -30000, -30000),
                ("longint", -2000000000, -2000000000),
                ("char", "chr(200)", 200),
                ("boolean", "true", 1),
                ("real", 1.5, 1.5),
                ("double", "-1.1d0", -1.1),
                ("^integer", "nil", 0),
            ]
        )
        return Type(self.define(text), True, [("", str(value), "", str(c_value))])

    def string(self):
        capacity = self.random.choice([2, 3, 4, 9])
        leaves = [
            ("[0]", "chr(2)", ".length", "2"),
            ("[1]", "'a'", ".text[0]", "'a'"),
            ("[2]", "'b'", ".text[1]", "'b'"),
        ]
        return Type(self.define(f"string[{capacity}]"), False, leaves)

    def set(self):
        high = self.random.choice([7, 15, 31])
        return Type(self.define(f"set of 0..{high}"), True, [("", f"[1, {high}]", "", f"{2 + (1 << high)}u")])

    def array(self):
        element, length = (
            self.random.choice([each for each in self.types if len(each.leaves) < 9]),
            self.random.randint(1, 3),
        )
        leaves = [leaf for i in range(length) for leaf in element.inside(f"[{i + 5}]", f"[{i}]")]
        return Type(self.define(f"array [5..{4 + length}] of {element.name}"), False, leaves, is_c_array=True)

    def record(self):
        text, leaves = self.field_list(2)
        return Type(self.define(f"{self.random.choice(['', 'packed'])} record {text} end"), False, leaves)

    def field_list(self, depth):
        texts, leaves = [], []
        for _ in range(self.random.randint(1, 5)):
            self.fields += 1
            name, type_ = f"f{self.fields}", self.random.choice([it for it in self.types if len(it.leaves) < 9])
            texts.append(f"{name}: {type_.name}")
            leaves += type_.inside(f".{name}", f".{name}")
        if depth and self.random.random() < 0.4:
            variants = [self.field_list(depth - 1) for _ in range(2)]
            texts.append("case integer of " + "; ".join(f"{n}: ({text})" for n, (text, _) in enumerate(variants)))
            leaves += self.random.choice(variants)[1]
        return "; ".join(texts), leaves


def pascal_fill(name, type_):
    return "".join(f"{path} := {value};\n" for path, value, _, _ in type_.inside(name, ""))


def pascal_check(name, type_):
    return "".join(f"check({path} = {value});\n" for path, value, _, _ in type_.inside(name, ""))


def c_fill(name, type_):
    return "".join(f"{path} = {value};\n" for _, _, path, value in type_.inside("", name))


def c_check(name, type_):
    """A packed char is a C char, whose sign varies."""
    leaves = type_.inside("", name)
    return "".join(f"assert({'(uint8_t)' * (it == 'chr(200)')}{path} == {value});\n" for _, it, path, value in leaves)


def sources(seed):
    """Each routine checks its value parameters, sets its var parameters, and calls C back with all of them."""
    maker = Maker(seed)
    headings, bodies, callbacks, calls = [], [], [], []
    for n in range(12):
        parameters = [(f"p{i}", maker.random.choice(maker.types), maker.random.random() < 0.4) for i in range(n + 1)]
        result = maker.random.choice(maker.types[:12])
        formals = "; ".join(f"{'var ' * is_var}{name}: {type_.name}" for name, type_, is_var in parameters)
        headings.append(f"function r{n}({formals}; function back({formals}): {result.name}): {result.name};")
        steps = [(pascal_fill if is_var else pascal_check)(name, type_) for name, type_, is_var in parameters]
        call = f"back({', '.join(name for name, _, _ in parameters)})"
        bodies.append(
            f"function r{n}; begin {''.join(steps)}{pascal_check(call, result)}{pascal_fill(f'r{n}', result)} end;"
        )

        c_formals, checks, actuals, before, after = [], "", [], "", ""
        for name, type_, is_var in parameters:
            star = "*" * ((is_var or not type_.is_simple) and not type_.is_c_array)
            c_formals.append(f"{'const ' * (not is_var and not type_.is_simple)}u_{type_.name} {star}{name}")
            checks += c_check(f"({star}{name})", type_)
            actuals.append("&" * bool(star) + name)
            before += f"static u_{type_.name} {name};" + c_fill(name, type_) * (not is_var)
            after += c_check(name, type_)
        callbacks.append(
            f"static u_{result.name} back{n}({', '.join(c_formals)}) {{ {checks} return {result.leaves[0][3]}; }}"
        )
        calls.append("{" + before + c_check(f"u_r{n}({', '.join(actuals)}, back{n}, 0)", result) + after + "}")

    sizes = "".join(f"s{each.name} := sizeof({each.name});" for each in maker.types)
    pascal = [
        "unit u; interface type",
        *maker.definitions,
        f"var {', '.join(f's{each.name}' for each in maker.types)}: longint; procedure measure;",
        *headings,
        "implementation procedure check(holds: boolean); begin if not holds then halt(9) end;",
        f"procedure measure; begin {sizes} end;",
        *bodies,
        "end.",
    ]
    measures = [f"assert(sizeof(u_{each.name}) == (size_t)u_s{each.name});" for each in maker.types]
    c = ['#include <assert.h>\n#include <stdio.h>\n#include "u.h"', *callbacks, "int main(void) { u_measure();"]
    return "\n".join(pascal), "\n".join([*c, *measures, *calls, 'puts("agreed"); return 0; }'])


@pytest.mark.parametrize("seed", range(4))
def test_random_signatures_and_layouts(here, seed):
    pascal, c = sources(seed)
    here.write("u.pas", pascal)
    here.write("caller.c", c)
    here.succeed("build", "--emit=header", "u.pas")
    here.succeed("build", "--emit=obj", f"-O{seed % 2 * 2}", "u.pas")
    link_with_cc(here, "-Wall", "-Werror", "caller.c", "u.o")
    assert tool(here, "./program").stdout == "agreed\n"


def test_constants_awkward_names_and_other_units(here):
    here.write("base.pas", "unit base; interface type point = record x, y: integer end; implementation end.")
    here.write(
        "u.pas",
        r"""{$%+} unit u; interface uses base;
        const low = -5; tenth = 0.1; fine = 0.1d0; letter = 'a'; words = 'say "??/\07\\'; yes = true;
        type colour = (red, green); link = ^node; nothing = record end; digits = set of 0..99;
          node = record next: link; int, int_, int16_t: integer; none: nothing; at: point end;
          bits = packed array [1..9] of boolean;
        var a%b: integer; log: text;
        function class(var new: node; unsigned: digits; u_node: bits; var f: text; var last: node): link;
        implementation function class;
        begin a%b := new.int_ + new.at.y + ord(99 in unsigned); class := @new end; end.""",
    )
    here.write(
        "caller.c",
        r"""#include <assert.h>
        #include <string.h>
        #include "base.h"
        #include "u.h"
        int main(void) {
            u_node node = {.int__ = 2, .at = {.y = 30}};
            u_digits digits = {[12] = 8};
            u_bits bits = {0};
            node.next = u_class(&node, digits, bits, &u_log, &node);
            assert(node.next->next == &node && u_aPb == 33 && 1 - u_low == 6 && u_green == 1 && u_yes);
            assert(u_tenth == 0.1f && u_fine == 0.1 && u_letter == 'a' && !strcmp(u_words, "say \"?\?/\a\\"));
        }""",
    )
    here.succeed("build", "--emit=obj", "base.pas", "u.pas", "-o", "units.o")
    here.succeed("build", "--emit=header", "base.pas")
    here.succeed("build", "--emit=header", "units.o", "-o", "u.h")
    link_with_cc(here, "-Wall", "-Werror", "-std=c11", "caller.c", "units.o")
    tool(here, "./program")
