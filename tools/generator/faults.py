"""Correct random programs with one fault of those that --full-checks finds, or with its harmless twin.

The fault is in a procedure that the program calls last. It works on the program's own types, and random statements come
between its steps. A twin differs in one step, so a check that is too eager fails on it.
"""

from collections.abc import Callable
from random import Random

from .expectation import Report
from .languages import spell_routine
from .model import Kind, Place, Scope, Type
from .programs import Generator, Program
from .statements import Lines, compound

MARK = "{ the fault }"
MOST_LEAVES = 40


def generate(seed: int, size: int = 1, is_harmless: bool = False) -> Program:
    rng = Random(seed)
    dialect, checks = rng.choice(("iso", "svs")), rng.choice(("--checks", "--no-checks"))
    options = (f"--dialect={dialect}", checks, "--full-checks")
    planter = Planter(rng, dialect, size, is_harmless)
    lines = [f"{{ seed {seed}: {' '.join(options)} }}", *planter.program(checks=False)]
    words, procedure = planter.plant()
    start = len(lines) - 1 - lines[::-1].index("begin")
    lines = [*lines[:start], *procedure, *lines[start:-1], "  plant", lines[-1]]
    line = next(number for number, text in enumerate(lines, 1) if MARK in text)
    return Program("\n".join(lines) + "\n", options, report=None if is_harmless else Report(line, words))


def generate_twin(seed: int, size: int = 1) -> Program:
    return generate(seed, size, is_harmless=True)


class Planter(Generator):
    def __init__(self, rng: Random, dialect: str, size: int, is_harmless: bool) -> None:
        super().__init__(rng, dialect, size)
        self.is_harmless = is_harmless
        self.own_types: list[str] = []
        self.own_variables: list[str] = []
        self.own_routines: Lines = []
        self.steps: list[Lines] = []

    def plant(self) -> tuple[str, Lines]:
        """Give some words of the report, and the procedure."""
        self.scope = Scope(list(self.scope.places), list(self.scope.routines))
        kinds: list[Callable[[], str]] = [
            *[self.undefined_component] * 4,
            *[self.dangling_pointer] * 2,
            self.spent_control,
            self.disposal_under_reference,
            self.file_change_under_reference,
            self.inactive_variant,
            self.variant_change_under_reference,
            self.broken_tags,
            self.real_overflow,
        ]
        words = self.rng.choice(kinds)()
        counters = [f"k{number}: integer" for number in range(1, self.scope.most_counters + 1)]
        heading, *rest = spell_routine(
            "procedure plant", [*self.own_variables, *counters], self.own_routines, self.steps
        )
        types = ["type", *(f"  {each};" for each in self.own_types)] if self.own_types else []
        return words, [heading, *types, *rest]

    # ---- Pieces

    def do(self, *texts: str) -> None:
        """Add steps, and sometimes a statement that has nothing to do with them."""
        self.steps += [[each] for each in texts]
        if self.chance(0.4):
            self.scope.cost = 0
            self.steps.append(self.statement(1))

    def either(self, faulty: str, harmless: str) -> str:
        return harmless if self.is_harmless else faulty

    def variable(self, type_name: str) -> str:
        self.own_variables.append(f"{(name := self.name('x'))}: {type_name}")
        return name

    def own_type(self, definition: str) -> str:
        self.own_types.append(f"{(name := self.name('u'))} = {definition}")
        return name

    def procedure(self, parameter: str, *texts: str) -> str:
        name = self.name("q")
        self.own_routines += spell_routine(f"procedure {name}{parameter}", [], [], [[each] for each in texts])
        return name

    def storage(self, type_name: str) -> str:
        """A variable that is undefined: a local one, an element, or one on the heap in memory that has been used."""
        match self.rng.randrange(3):
            case 0:
                return self.variable(type_name)
            case 1:
                return f"{self.variable(f'array [1..3] of {type_name}')}[{self.rng.randint(1, 3)} * one]"
        pointer = self.variable(f"^{type_name}")
        self.do(f"new({pointer})", f"dispose({pointer})", f"new({pointer})")
        return f"{pointer}^"

    def at_a_distance(self, text: str) -> str:
        """A statement that does the marked one itself, or by way of some calls."""
        statement = f"{text} {MARK}"
        for _ in range(self.rng.randrange(3)):
            statement = self.procedure("", statement)
        return statement

    def leaves(self, selectors: str, type_: Type) -> list[Place]:
        """The scalars and strings in a type, outside its variants."""
        if type_.kind is Kind.RECORD:
            return [it for name, each in type_.fields for it in self.leaves(f"{selectors}.{name}", each)]
        if type_.kind is Kind.ARRAY and type_.element:
            indexes = range(type_.low, type_.high + 1)
            return [it for index in indexes for it in self.leaves(f"{selectors}[{index}]", type_.element)]
        return [Place(selectors, type_)]

    def some_value(self, type_: Type) -> str:
        return "nil" if type_.kind is Kind.POINTER else self.first_value(type_)

    def variant_record(self, has_tag: bool) -> tuple[str, str]:
        """A record with the fields a and b in two variants of the tag t, and the type that these have."""
        field = self.integers[0].name
        variants = f"case {'t: ' * has_tag}colour of red, amber: (a: {field}); green, blue, white: (b: {field})"
        return self.own_type(f"record fixed: {self.rng.choice(self.types).name}; {variants} end"), field

    # ---- The faults

    def undefined_component(self) -> str:
        candidates = [each for each in self.types if len(self.leaves("", each)) <= MOST_LEAVES]
        type_ = self.rng.choice([each for each in candidates if each.fields or each.element] or candidates)
        leaves, whole = self.leaves("", type_), self.storage(type_.name)
        victim = self.rng.choice(leaves)
        stores = [(each, f"{whole}{each.text} := {self.some_value(each.type)}") for each in leaves]
        self.do(*(store if each is not victim else self.either("", store) for each, store in stores))
        is_structure = bool(victim.text)
        for _ in range(self.rng.randrange(3) * is_structure):
            copy = self.storage(type_.name)
            self.do(f"{copy}{victim.text} := {self.some_value(victim.type)}", f"{copy} := {whole}")
            whole = copy
        sink = self.variable(victim.type.name)
        if mode := self.rng.choice(("", "var ", " " * is_structure)):
            reader = self.procedure(f"({mode}given: {type_.name})", f"{sink} := given{victim.text} {MARK}")
            self.do(f"{reader}({whole})")
        else:
            self.do(self.at_a_distance(f"{sink} := {whole}{victim.text}"))
        return "is undefined"

    def spent_control(self) -> str:
        control = self.variable("integer")
        self.do(f"{control} := 1", f"for {control} := one to {self.rng.randrange(3)} do mix({control})")
        if self.is_svs:  # where it keeps a value, so another variable must lack one
            control = self.variable("integer")
        self.do(self.either("", f"{control} := 2"), self.at_a_distance(f"mix({control})"))
        return f"'{control}' is undefined"

    def cell(self) -> tuple[str, str]:
        """The type of a pointer to a record with an integer n, and a pointer to a new one."""
        link = self.own_type("^" + self.own_type(f"record other: {self.rng.choice(self.types).name}; n: integer end"))
        pointer = self.variable(link)
        self.do(f"new({pointer})", f"{pointer}^.n := one")
        return link, pointer

    def dangling_pointer(self) -> str:
        link, pointer = self.cell()
        alias, rounds = self.storage(link), self.variable("integer")
        self.do(f"{alias} := {pointer}", self.either("", f"new({pointer})"), f"dispose({pointer})")
        churn = f"begin new({pointer}); {pointer}^.n := 2; if {rounds} mod 50 > 0 then dispose({pointer}) end"
        self.do(f"for {rounds} := 1 to {self.rng.choice((0, 50, 30000))} do {churn}")
        taker = self.procedure("(var n: integer)")
        uses = ("mix({}^.n)", "{}^.n := 3", "with {}^ do", taker + "({}^.n)", "dispose({})")
        self.do(self.at_a_distance(self.rng.choice(uses).format(alias)))
        return "points to a variable that was disposed of at random.pas:"

    def disposal_under_reference(self) -> str:
        link, pointer = self.cell()
        other = self.variable(link)
        self.do(f"new({other})", self.either(f"{other} := {pointer}", ""))
        disposal = self.at_a_distance(f"dispose({other})")
        if self.chance(0.5):
            self.steps.append(compound([["mix(n)"], [disposal]], f"with {pointer}^ do"))
        else:
            self.do(f"{self.procedure('(var n: integer)', disposal)}({pointer}^.n)")
        return "cannot dispose of"

    def file_change_under_reference(self) -> str:
        referred, other = (self.variable("file of integer") for _ in range(2))
        opened = "({0}, '{0}')" if self.is_svs else "({0})"
        for file in (referred, other):
            self.do(*(each.format(file) for each in (f"rewrite{opened}", "write({0}, one, one)", f"reset{opened}")))
        reading = f"read({{0}}, {self.variable('integer')})"
        change = self.rng.choice(("get({0})", f"reset{opened}", f"rewrite{opened}", reading))
        changer = self.procedure("(var n: integer)", self.at_a_distance(change.format(self.either(referred, other))))
        self.do(f"{changer}({referred}^)")
        return "cannot change the file"

    def inactive_variant(self) -> str:
        has_tag = self.is_svs or self.chance(0.6)
        record = self.storage(self.variant_record(has_tag)[0])
        self.do(f"{record}.t := red" * has_tag, f"{record}.a := one")
        if has_tag and self.chance(0.5):
            self.do(f"{record}.t := {self.either('green', 'amber')}", f"{record}.t := red")
            self.do(self.at_a_distance(f"mix({record}.a)"))
            return "is undefined"
        self.do(self.at_a_distance(f"mix({record}.{self.either('b', 'a')})"))
        return "does not exist while" if has_tag else "while another variant is active"

    def variant_change_under_reference(self) -> str:
        type_name, field = self.variant_record(has_tag=True)
        record, model = self.storage(type_name), self.variable(type_name)
        self.do(f"{record}.t := red", f"{model}.t := {self.either('blue', 'amber')}")
        change = self.at_a_distance(self.rng.choice((f"{record}.t := {model}.t", f"{record} := {model}")))
        self.do(f"{self.procedure(f'(var n: {field})', change)}({record}.a)")
        return "changes the variant of"

    def broken_tags(self) -> str:
        pointer = self.variable("^" + self.variant_record(has_tag=True)[0])
        self.do(f"new({pointer}, red)")
        tag, named = self.either("white", "amber"), self.rng.choice(("", ", white"))
        if self.chance(0.5):
            self.do(self.at_a_distance(f"{pointer}^.t := {tag}"))
            return "another variant than new"
        self.do(self.at_a_distance(f"dispose({pointer}{self.either(named, ', amber')})"))
        return "dispose names"

    def real_overflow(self) -> str:
        x, largest = self.storage("real"), "3.0E38" if self.is_svs else "1.5E308"
        self.do(f"{x} := {self.either(largest, '2.5')} * one")
        formula = self.rng.choice(("{0} * 2", "{0} + {0}", "-{0} - {0}", "{0} / 0.25", "sqr({0})", "exp({0})"))
        formula = self.rng.choice(("{}", "({}) * 0 + 1", "1 / ({})")).format(formula)
        self.do(self.at_a_distance(f"{x} := {formula.format(x)}"))
        return "real overflow"
