"""The setting of one careless piece of code: where it runs, where its variables live, and how it loops."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import count
from random import Random

from ..languages import TURBO, Language, bracketed, literal, spell_routine
from ..statements import Lines, compound

FAILURE_MARK = "{ must fail }"
PLAIN_HOMES = ("global", "local", "var", "value")  # a variable there has a bare name
HOMES = (*PLAIN_HOMES, "local", "field", "with", "element", "heap")

Fill = Callable[[str], list[str]]


@dataclass
class Block:
    variables: list[str] = field(default_factory=list)
    routines: Lines = field(default_factory=list)
    statements: list[Lines] = field(default_factory=list)


@dataclass
class Stage:
    """The program that the scenes share. Its variable `one` is 1, which the compiler cannot know."""

    rng: Random
    language: Language
    is_checked: bool  # everywhere, rather than by directives
    can_check: bool
    types: list[str] = field(default_factory=lambda: ["colour = (red, amber, green, blue, white)"])
    constants: list[str] = field(default_factory=list)
    main: Block = field(default_factory=lambda: Block(["one: integer", "lap: integer"]))
    numbers: Iterator[int] = field(default_factory=lambda: count(1))


class Scene:
    """Builds one piece of careless code and its declarations.

    The body runs in the main program, in a routine, or in a routine within the one that has its variables.
    """

    def __init__(self, stage: Stage, topic: str, must_fail: bool) -> None:
        self.stage, self.rng, self.language = stage, stage.rng, stage.language
        self.topic = topic
        self.must_fail = must_fail
        self.is_turbo = stage.language is TURBO
        self.depth = self.rng.choice((0, 1, 1, 1, 2))
        self.caller = Block(stage.main.variables)
        self.outer = Block() if self.depth else self.caller
        self.inner = Block() if self.depth == 2 else self.outer
        self.parameters: list[str] = []
        self.arguments: list[str] = []
        self.opened: list[str] = []
        self.output: list[str] = []

    def chance(self, probability: float) -> bool:
        return self.rng.random() < probability

    # ---- Declarations

    def name(self, prefix: str) -> str:
        return f"{prefix}{next(self.stage.numbers)}"

    def define(self, definition: str) -> str:
        name = self.name("t")
        self.stage.types.append(f"{name} = {definition}")
        return name

    def declare(self, block: Block, type_: str) -> str:
        name = self.name("g" if block.variables is self.caller.variables else "v")
        block.variables.append(f"{name}: {type_}")
        return name

    def local(self, type_: str = "integer") -> str:
        """A variable of the body's own routine, so one that may control a for."""
        return self.declare(self.inner, type_)

    def routine(self, parameters: str, statements: list[str], result: str = "", variables: str = "") -> str:
        """Declare a small routine for the body to call. In its statements, `{self}` is its name."""
        name = self.name("r")
        heading = f"function {name}({parameters}): {result}" if result else f"procedure {name}({parameters})"
        body = [[each.replace("{self}", name)] for each in statements]
        self.stage.main.routines += spell_routine(heading, [variables] if variables else [], [], body)
        return name

    def variable(self, type_: str, fill: Fill = lambda _: [], homes: tuple[str, ...] = HOMES) -> str:
        """Give the body a variable in any of these homes. `fill` sets it up, by whatever name it has then."""
        home = self.rng.choice(homes)
        is_parameter = home in ("var", "value") and self.depth > 0
        block = self.caller if is_parameter or (home != "local" and self.chance(0.6)) else self.outer
        block = self.caller if home == "global" else block
        if home in ("field", "with"):
            part = self.name("f")
            fields = [f"{part}: {type_}", f"{self.name('f')}: integer", f"{self.name('f')}: char"]
            whole = self.declare(block, self.define(f"record {'; '.join(self.rng.sample(fields, 3))} end"))
            place = f"{whole}.{part}"
        elif home == "element":
            place = f"{self.declare(block, f'array [1..3] of {type_}')}[{self.number(self.rng.randint(1, 3))}]"
        elif home == "heap":
            place = f"{self.declare(block, f'^{type_}')}^"
            block.statements.append([f"new({place[:-1]})"])
        else:
            place = self.declare(block, type_)
        block.statements += [[each] for each in fill(place)]

        if home == "with":
            self.opened.append(whole)
            return part
        if is_parameter:
            return self.parameter(place, f"{'var ' if home == 'var' else ''}{{}}: {type_}")
        return place

    def parameter(self, argument: str, declaration: str) -> str:
        """Pass something to the scene's routine. The declaration has {} for the parameter's name."""
        name = self.name("p")
        self.arguments.append(argument)
        self.parameters.append(declaration.format(name))
        return name

    def integer(self, value: int, type_: str = "integer", homes: tuple[str, ...] = HOMES) -> str:
        return self.variable(type_, lambda place: [f"{place} := {self.number(value)}"], homes)

    # ---- Expressions and statements

    def number(self, value: int) -> str:
        """A constant, or a value that the compiler cannot know."""
        if self.chance(0.5):
            return literal(value)
        return f"({value} * one)" if value else "(one - 1)"

    def loop(self, counter: str, first: int, last: int, body: list[Lines]) -> list[Lines]:
        """Run the body for each value from first to last, in either order."""
        rises = self.chance(0.7)
        start, end = map(self.number, (first, last) if rises else (last, first))
        form = self.rng.choice(("for", "for", "while", "repeat"))
        if form == "for":
            return [compound(body, f"for {counter} := {start} {'to' if rises else 'downto'} {end} do")]
        body = [*body, [f"{counter} := {counter} {'+' if rises else '-'} 1"]]
        if form == "while":
            return [[f"{counter} := {start}"], compound(body, f"while {counter} {'<=' if rises else '>='} {end} do")]
        ending = f"until {counter} {'>' if rises else '<'} {end}"
        return [[f"{counter} := {start}"], ["repeat", *compound(body)[1:-1], ending]]

    def checked(self, statement: list[str]) -> Lines:
        """Lines with range checks on, where the program can switch them."""
        if not (self.language.has_range_switch and self.stage.can_check):
            return statement
        return ["{$R+} begin", *(f"  {line}" for line in statement), "end {$R-}"]

    def show(self, expression: str, value: int) -> Lines:
        """A statement that prints an expression, whose value is added to the expected output."""
        self.output += [self.topic, str(int(value))]
        return [f"writeln('{self.topic} ', {expression})"]

    def play(self, body: list[Lines]) -> list[str]:
        """Add the scene to the program, and give the words that it prints."""
        main = self.stage.main
        self.inner.statements += [compound(body, f"with {', '.join(self.opened)} do")] if self.opened else body
        if self.depth == 2:
            name = self.name("r")
            self.outer.routines += spell_routine(f"procedure {name}", self.inner.variables, [], self.inner.statements)
            self.outer.statements.append([name])
        if self.depth:
            name, outer = self.name("r"), self.outer
            heading = f"procedure {name}{bracketed(self.parameters, '; ')}"
            main.routines += spell_routine(heading, outer.variables, outer.routines, outer.statements)
            self.caller.statements.append([name + bracketed(self.arguments, ", ")])
        if self.chance(0.6):
            main.statements += self.caller.statements
            return self.output
        # Only a call that is made more than once can be inlined.
        main.statements.append(compound(self.caller.statements, f"for lap := 1 to {self.number(2)} do"))
        return self.output if self.must_fail else self.output * 2
