"""Whole random programs: their types, routines and main block."""

from dataclasses import dataclass, replace
from itertools import count
from random import Random

from .expectation import Expectation, Report
from .expressions import PASSED_FUNCTION_COST
from .model import (
    BOOLEAN,
    CHAR,
    COLOUR,
    COLOURS,
    DOUBLE,
    MAXINT,
    REAL,
    Fields,
    Kind,
    Parameter,
    Place,
    Routine,
    Scope,
    Type,
)
from .statements import Lines, Statements, compound, indented

SUBRANGES = ((-128, 127), (0, 255), (0, 7), (-4, 3), (0, 1), (1, 100), (0, 4095), (0, 65535), (-100000, 100000))
SET_RANGES = ((0, 7), (0, 15), (0, 31), (3, 20), (0, 63), (10, 99), (0, 255))
SVS_INTEGERS = (Type("integer", Kind.INTEGER, -32768, 32767), Type("longint", Kind.INTEGER, -MAXINT - 1, MAXINT))
ISO_INTEGERS = (Type("integer", Kind.INTEGER, -MAXINT, MAXINT),)
DEEPEST_ROUTINE = 3

SUPPORT = """\
procedure mix(x: {long});
begin sum := {mixture} end;
function tame(x: {wide}): {wide};
begin if abs(x) < 1.0E6 then tame := x else tame := 1.5 end;
function half(x: integer): integer;
begin half := x div 2 end;"""


@dataclass(frozen=True)
class Program:
    text: str
    options: tuple[str, ...]
    expected: Expectation | None = None
    report: Report | None = None


def generate(seed: int, size: int = 1) -> Program:
    """A correct program, always the same for one seed and size. Its standard input must be empty."""
    rng = Random(seed)
    dialect, checks = "iso" if rng.random() < 0.2 else "svs", rng.random() < 0.5
    options = (f"--dialect={dialect}", "--checks" if checks else "--no-checks")
    lines = [f"{{ seed {seed}: {' '.join(options)} }}", *Generator(rng, dialect, size).program(checks)]
    return Program("\n".join(lines) + "\n", options)


class Generator(Statements):
    def __init__(self, rng: Random, dialect: str, size: int) -> None:
        super().__init__(rng, dialect, Scope([], []))
        self.size = size
        self.numbers = count(1)
        self.integers = SVS_INTEGERS if self.is_svs else ISO_INTEGERS
        self.definitions = [f"colour = ({', '.join(COLOURS)})"]
        self.types: list[Type] = [*self.integers]

    def name(self, prefix: str) -> str:
        return f"{prefix}{next(self.numbers)}"

    # ---- Types

    def define(self, template: Type, definition: str) -> Type:
        self.definitions.append(f"{template.name} = {definition}")
        self.types.append(template)
        return template

    def choose_types(self) -> None:
        """Define the program's types. They are few, so that it stays small and uses them often."""
        rng = self.rng
        for low, high in rng.sample(SUBRANGES, rng.randint(1, 2)):
            self.define(Type(self.name("t"), Kind.INTEGER, low, high), f"{low}..{high}")
        reals = [REAL, DOUBLE] if self.is_svs else [REAL]
        self.types += [each for each in (BOOLEAN, CHAR, COLOUR, *reals) if self.chance(0.3)]
        for low, high in rng.sample(SET_RANGES, rng.choice((0, 0, 0, 1, 2))):
            self.define(Type(self.name("t"), Kind.SET, low, high), f"set of {low}..{high}")
        if self.is_svs and self.chance(0.25):
            length = rng.choice((5, 12, 80))
            self.define(Type(self.name("t"), Kind.STRING, 0, length), f"string[{length}]")
        for _ in range(rng.randint(0, 2)):
            rng.choice((self.define_array, self.define_record))()
        if not self.types[-1].is_simple and self.chance(0.3):
            target = self.types[-1]
            self.define(Type("link", Kind.POINTER, element=target), f"^{target.name}")

    def define_array(self) -> None:
        element = self.types[-1] if self.chance(0.3) else self.rng.choice(self.types)
        low, packed = self.rng.choice((0, 1, 1, -2, 100)), self.chance(0.4)
        high = low + self.rng.choice((1, 2, 4, 7, 8))
        array = Type(self.name("t"), Kind.ARRAY, low, high, element, packed=packed)
        self.define(array, f"{'packed ' if packed else ''}array [{low}..{high}] of {element.name}")

    def define_record(self) -> None:
        def fields(types: list[Type], most: int) -> Fields:
            return tuple((self.name("f"), each) for each in self.rng.choices(types, k=self.rng.randint(1, most)))

        def listed(fields: Fields) -> str:
            return "; ".join(f"{name}: {each.name}" for name, each in fields)

        simple = [each for each in self.types if each.is_simple]
        variants = (fields(simple, 2), fields(simple, 2)) if self.chance(0.4) else ()
        record = Type(
            self.name("t"), Kind.RECORD, fields=fields(self.types, 4), variants=variants, packed=self.chance(0.5)
        )
        text = listed(record.fields)
        if variants:
            text += f"; case {record.name}tag: boolean of false: ({listed(variants[0])}); true: ({listed(variants[1])})"
        self.define(record, f"{'packed ' if record.packed else ''}record {text} end")

    def some_types(self, how_many: int) -> list[Type]:
        return [self.rng.choice(self.integers if self.chance(0.5) else self.types) for _ in range(how_many)]

    # ---- Routines

    def heading(self, must_be_pure: bool) -> Routine:
        rng, integer = self.rng, self.integers[0]
        if self.chance(0.15):
            return Routine(self.name("r"), [Parameter(self.name("p"), integer)], integer)
        results = [each for each in self.types if each.kind in (Kind.INTEGER, Kind.BOOLEAN, Kind.REAL)]
        result = rng.choice(results) if must_be_pure or self.chance(0.4) else None
        parameters = [
            Parameter(self.name("p"), each, "var" if not result and self.chance(0.4) else "")
            for each in self.some_types(rng.choice((0, 1, 2, 3, 7)))
        ]
        for mode in ("function", "depth"):
            if self.chance(0.2):
                parameters.insert(rng.randint(0, len(parameters)), Parameter(self.name("p"), integer, mode))
        return Routine(self.name("r"), parameters, result)

    def routine(self, level: int) -> Lines:
        """Declares a routine in the current scope, for all that follows."""
        outer = self.scope
        routine = self.heading(outer.pure)
        pure = routine.result is not None
        scope = self.scope = Scope(
            [replace(each, writable=each.writable and not pure) for each in outer.places],
            list(outer.routines),
            pure,
            [] if pure else list(outer.exits),
        )
        for parameter in routine.parameters:
            if parameter.mode == "function":
                formal = Routine(parameter.name, [Parameter("x", parameter.type)], parameter.type, PASSED_FUNCTION_COST)
                scope.routines.append(formal)
            else:
                # A function may change its own copy of a pointer, but not what that points to.
                writable = parameter.mode != "depth" and not (pure and parameter.type.kind is Kind.POINTER)
                scope.places.append(Place(parameter.name, parameter.type, writable))

        types = [self.integers[-1], *self.some_types(self.rng.choice((0, 1, 2, 2, 8)))]
        variables = [Place(self.name("v"), each) for each in types if not (pure and each.kind is Kind.POINTER)]
        statements = [[f"{each.text} := {self.value(each.type, 1)}"] for each in variables]
        scope.places += variables

        label = next(self.numbers) if self.chance(0.35) else None
        if label:
            scope.exits.append(f"goto {label}")
        if self.is_svs and self.chance(0.1) and not pure:
            scope.exits.append(f"exit({routine.name})")
        nested = self.routine(level + 1) if level < DEEPEST_ROUTINE and self.chance(0.35) else []
        statements += self.statements(self.rng.randint(1, 2) * self.size, 2)
        if nested:
            statements.append(self.use(scope.routines[-1], variables[0]))
        for parameter in routine.parameters:
            if parameter.mode == "depth":
                again = self.use(routine, variables[0], f"{parameter.name} - 1")
                statements.append([f"if {parameter.name} > 0 then", *indented(again)])
                scope.cost *= 4
        ending = (
            f"{routine.name} := {self.value(routine.result, 2)}" if routine.result else f"mix({self.integer(2).text})"
        )
        statements.append([f"{label}: {ending}" if label else ending])

        routine.cost = scope.cost + 1
        self.scope = outer
        outer.routines.append(routine)
        declarations = ([f"label {label};"] if label else []) + declare(variables, scope)
        return [spell_heading(routine), *declarations, *indented(nested), *compound(statements)[:-1], "end;"]

    def use(self, routine: Routine, total: Place, levels: str = "") -> Lines:
        """A call whose result, if it has one, reaches the trail by way of `total`."""
        call = self.call(routine, 1, levels)
        if routine.result is None:
            return [call]
        number = {Kind.BOOLEAN: f"ord({call})", Kind.REAL: f"trunc(tame({call}))"}.get(routine.result.kind, call)
        return [f"{total.text} := {total.text} div 2 + {number} div 2"]

    def program(self, checks: bool) -> Lines:
        self.choose_types()
        scope, integer, long = self.scope, self.integers[0], self.integers[-1]
        variables = [Place(self.name("g"), each) for each in [long, *self.types, *self.some_types(2)]]
        statements = [["one := ord(eof(input))"], ["sum := 0"]]
        for variable in variables:
            is_large = variable.type.kind in (Kind.ARRAY, Kind.RECORD) and self.has(variable.type)
            statements += [[f"{variable.text} := {self.value(variable.type, -1)}"]] if is_large else self.fill(variable)
            scope.places.append(variable)

        scope.routines.append(Routine("half", [Parameter("x", integer)], integer))
        routines = [line for _ in range(self.rng.randint(1, 2) * self.size) for line in self.routine(1)]
        for routine in scope.routines[1:]:
            scope.cost = 0
            statements += [self.statement(2), self.use(routine, variables[0]), ["writeln(sum)"]]
        statements += [each for variable in variables for each in self.report(variable)]
        statements.append(["writeln(sum)"])
        if checks and self.chance(0.2):
            subrange = variables[len(self.integers) + 1]
            statements.append([f"{subrange.text} := {self.integer(1).text} {{ may fail, but alike everywhere }}"])

        mixture = "sum * 31 + x" if self.is_svs else "(sum * 31 + x mod 65521) mod 1000003"
        spare = [Place("spare", each) for each in self.types if each.kind is Kind.POINTER]
        return [
            "program random(input, output);",
            "type",
            *(f"  {definition};" for definition in self.definitions),
            *declare([Place("one", integer), Place("sum", long), *spare, *variables], scope),
            *SUPPORT.format(long=long.name, wide="double" if self.is_svs else "real", mixture=mixture).splitlines(),
            *routines,
            *compound(statements)[:-1],
            "end.",
        ]


def declare(variables: list[Place], scope: Scope) -> Lines:
    counters = [f"k{number}: integer;" for number in range(1, scope.most_counters + 1)]
    return ["var", *indented([f"{each.text}: {each.type.name};" for each in variables] + counters)]


def spell_heading(routine: Routine) -> str:
    def spell(parameter: Parameter) -> str:
        name, type_name = parameter.name, parameter.type.name
        if parameter.mode == "function":
            return f"function {name}(x: {type_name}): {type_name}"
        return f"var {name}: {type_name}" if parameter.mode == "var" else f"{name}: {type_name}"

    parameters = f"({'; '.join(map(spell, routine.parameters))})" if routine.parameters else ""
    if routine.result:
        return f"function {routine.name}{parameters}: {routine.result.name};"
    return f"procedure {routine.name}{parameters};"
