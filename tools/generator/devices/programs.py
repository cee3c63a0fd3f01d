"""Whole device programs, each with the output and the bus log that it must have."""

from dataclasses import replace
from random import Random

from ..expectation import Expectation
from ..languages import ISO, MOTOROLA, SVS, TURBO, TYM, Language, bracketed, section, spell_routine
from ..programs import Program
from ..statements import Lines
from .expressions import Scope, changed, constant, is_number, value_of
from .model import Kind, Parameter, Place, Routine, State, Statement, Type, Undetermined, Value, named, run_all
from .statements import Statements, assignment, block, printing

LANGUAGES = (SVS, SVS, SVS, TURBO, TURBO, MOTOROLA, TYM, ISO, ISO)
ATTEMPTS = 8  # at a statement whose result is determined


def generate(seed: int, size: int = 1) -> Program:
    """A device program, always the same for one seed and size."""
    rng = Random(f"device {seed}")
    generator = Generator(rng, rng.choice(LANGUAGES))
    lines, state = generator.program(size)
    base = generator.hardware.base
    options = (
        f"--dialect={generator.language.name}",
        rng.choice(("--checks", "--no-checks")),
        f"--test-device={base - 0x10:#x}..{base + 0xFF:#x}",
    )
    text = "\n".join([f"(* device seed {seed}: {' '.join(options)} *)", *lines, ""])
    return Program(text, options, Expectation(tuple(state.output), bus_log="".join(state.log)))


class Generator(Statements):
    def __init__(self, rng: Random, language: Language) -> None:
        super().__init__(rng, language)
        hardware = self.hardware
        self.main = self.scope.routine
        self.fixed: list[str] = []  # declarations of variables at an address
        self.routines: Lines = []
        self.register = rng.choice(hardware.numbers)
        targets = [hardware.block, hardware.channel, self.register]
        self.pointers = [] if language is MOTOROLA else [hardware.pointer(each) for each in targets]

    # ---- Variables

    def declare(self, type_: Type) -> Place:
        place = named(self.name("g"), type_)
        self.main.variables.append(place)
        return place

    def place_at_address(self, type_: Type) -> None:
        name, address = self.name("d"), self.rng.choice(self.hardware.addresses(type_))
        if self.language is TURBO:
            self.fixed.append(f"{name}: {type_.name} absolute ${address:X}")
        else:
            self.fixed.append(f"{name} [origin 16#{address:X}]: {type_.name}")
        self.scope.places.append(Place(name, type_, lambda _: address, is_device=True))

    def define_converter(self, pointer: Type) -> None:
        name = self.converters[pointer] = self.name("at")
        heading = f"function {name}(n: {'longint' if self.language is SVS else 'integer'}): {pointer.name}"
        if self.language is ISO:
            overlay = f"both: {overlay_of(pointer)}"
            self.routines += spell_routine(heading, [overlay], [], [["both.number := n"], [f"{name} := both.link"]])
        else:
            convert = "pointer" if self.language is SVS else pointer.name
            self.routines += spell_routine(heading, [], [], [[f"{name} := {convert}(n)"]])

    def filled(self, place: Place, may_allocate: bool = True) -> list[Statement]:
        """Give every part a first value. A pointer goes to the device, or to a new variable."""
        type_ = place.type
        if type_.kind is Kind.RECORD:
            return [each for part in type_.parts for each in self.filled(place.field(part))]
        if type_.kind is Kind.ARRAY:
            return [each for at in range(len(type_.parts)) for each in self.filled(place.element(constant(at)))]
        if type_.target and type_.target != self.hardware.block and may_allocate and self.chance(0.25):
            return [allocation(place), *self.filled(place.target())]
        return [assignment(place, self.value(type_, -1))]

    def choose_variables(self) -> None:
        rng, hardware = self.rng, self.hardware
        if hardware.has_pointers:
            for pointer in self.pointers:
                self.define_converter(pointer)
        else:
            for type_ in (hardware.block, hardware.channel, self.register):
                self.place_at_address(type_)
        types = [*self.pointers[:1], hardware.integer, self.register, rng.choice((hardware.channel, hardware.bank))]
        if self.pointers:
            holder = hardware.record("holder", [hardware.integer, rng.choice(self.pointers)])
            types += [*self.pointers[1:], rng.choice((holder, hardware.array("ports", rng.choice(self.pointers), 2)))]
        for type_ in types:
            place = self.declare(type_)
            self.main.body += self.filled(place)
            self.scope.places.append(place)
        if self.language is ISO:
            self.declare_overlay(rng.choice(self.pointers))

    def declare_overlay(self, pointer: Type) -> None:
        whole = self.declare(replace(pointer, name=overlay_of(pointer)))
        self.overlay = Place(f"{whole.text}.number", pointer, whole.locate)
        self.main.body.append(assignment(self.overlay, self.fixed_address(self.overlay.target().type, -1)))
        self.scope.places.append(Place(f"{whole.text}.link", pointer, whole.locate, is_writable=False))

    def list_walk(self) -> Statement:
        """Build a list on the heap whose nodes point to registers, and go along it."""
        hardware, port = self.hardware, self.pointers[-1]
        link = hardware.define(Type("link", Kind.POINTER, 4), "^node")
        node = hardware.record("node", [link, port, hardware.integer])
        head, at = (self.declare(replace(link, target=node)) for _ in range(2))
        fields = {part.type: replace(at.target().field(part), is_device=False) for part in node.parts}
        building = [assignment(head, Value("nil", lambda _: 0))]
        for _ in range(self.rng.randint(2, 3)):
            building += [allocation(at), *self.filled(fields[port]), *self.filled(fields[hardware.integer])]
            building += [assignment(fields[link], value_of(head)), assignment(head, value_of(at))]
        register, key = fields[port].target(), fields[hardware.integer]
        visit = [
            assignment(register, self.converted(value_of(key), register.type)),
            assignment(key, self.converted(value_of(register), key.type)),
            printing(value_of(key)),
            assignment(at, value_of(fields[link])),
        ]

        def run(state: State) -> None:
            run_all(building, state)
            while at.read(state):
                run_all(visit, state)

        walk = Statement(block(visit, f"while {at.text} <> nil do"), run)
        return Statement(block([*building, walk]), run)

    # ---- Routines

    def parameters(self, is_function: bool) -> list[Parameter]:
        rng, hardware = self.rng, self.hardware
        registers = [part.type for part in hardware.block.parts]
        passed = [*registers, self.register, self.register, hardware.channel, hardware.block]
        choices = [(rng.choice(passed), "untyped" if self.language is TURBO and self.chance(0.3) else "var")]
        if not is_function and self.chance(0.25):
            return [Parameter(self.name("p"), choices[0][0], "var")]
        by_value = [*hardware.numbers, *self.pointers, *self.pointers, hardware.channel, hardware.bank]
        choices += [(rng.choice(by_value), "value")] if self.chance(0.7) else []
        choices += [(rng.choice(passed), "var")] if self.chance(0.3) else []
        if not is_function:
            choices += [(hardware.integer, "depth")] if self.chance(0.3) else []
            if self.procedures and self.language is not TURBO and self.chance(0.8):
                choices.append((rng.choice(self.procedures).parameters[0].type, "procedure"))
        rng.shuffle(choices)
        return [Parameter(self.name("p"), type_, mode) for type_, mode in choices]

    def routine(self, level: int) -> Lines:
        """Declare a routine in the current scope. A function only reads, so it changes no operand beside it."""
        outer, is_function = self.scope, self.chance(0.25)
        routine = Routine(self.name("r"), self.parameters(is_function))
        scope = self.scope = Scope(routine, list(outer.places), list(outer.routines), list(outer.formals))
        for each in routine.parameters:
            if each.mode == "procedure":
                scope.formals.append(each)
            else:
                is_var = each.mode in ("var", "untyped")
                scope.places.append(named(each.name, each.type, is_writable=is_var, is_device=is_var))

        nested = self.routine(level + 1) if level < 3 and not is_function and self.chance(0.35) else []
        if is_function:
            routine.body = [self.rng.choice((self.dead_read, self.poll))(0)] if self.chance(0.6) else []
            routine.result = self.converted(self.number(1), self.hardware.integer)
        else:
            routine.body = self.statements(self.rng.randint(1, 3), 1)
            routine.body += [self.use(scope.routines[-1])] if nested else []
            routine.body += [self.formal_call(0)] if scope.formals != outer.formals else []
        for each in routine.parameters:
            if each.mode == "depth":
                routine.body.insert(self.rng.randint(0, len(routine.body)), self.recursion(routine, each))

        self.scope = outer
        outer.routines.append(routine)
        if level == 1 and not is_function and [each.mode for each in routine.parameters] == ["var"]:
            self.procedures.append(routine)
        return self.spell(routine, nested)

    def recursion(self, routine: Routine, depth: Parameter) -> Statement:
        levels = value_of(named(depth.name, depth.type))
        call = self.call(routine, 0, changed(f"{levels.text} - 1", levels, lambda value: value - 1))
        text = f"if {levels.text} > 0 then {call.text}"
        return Statement([text], lambda state: levels.compute(state) > 0 and call.compute(state))

    def use(self, routine: Routine) -> Statement:
        call = self.call(routine, 1)
        return printing(call) if routine.result else Statement([call.text], call.compute)

    def spell(self, routine: Routine, nested: Lines) -> Lines:
        def parameter(name: str, type_: str, mode: str) -> str:
            formal = f"{name}: procedure (var {type_})" if self.language is TYM else f"procedure {name}(var x: {type_})"
            special = {"var": f"var {name}: {type_}", "untyped": f"var any{name}", "procedure": formal}
            return special.get(mode, f"{name}: {type_}")

        listed = bracketed([parameter(each.name, each.type.name, each.mode) for each in routine.parameters], "; ")
        variables = declarations(routine) + [
            f"{each.name}: {each.type.name} absolute any{each.name}"
            for each in routine.parameters
            if each.mode == "untyped"
        ]
        body = [each.lines for each in routine.body]
        if routine.result:
            body.append([f"{routine.name} := {routine.result.text}"])
            return spell_routine(f"function {routine.name}{listed}: integer", variables, nested, body)
        return spell_routine(f"procedure {routine.name}{listed}", variables, nested, body)

    # ---- The program

    def modelled(self) -> State:
        self.main.call(state := State(), [])
        return state

    def add(self, statement: Statement) -> bool:
        """Add a statement to the main program, unless the model finds no one right result for it."""
        self.main.body.append(statement)
        try:
            self.modelled()
        except Undetermined:
            self.main.body.pop()
            return False
        return True

    def program(self, size: int) -> tuple[Lines, State]:
        self.choose_variables()
        for _ in range(self.rng.randint(1, 3) * size):
            self.routines += self.routine(1)
        for routine in self.scope.routines:
            any(self.add(self.statement(1)) for _ in range(ATTEMPTS))
            any(self.add(self.use(routine)) for _ in range(ATTEMPTS))
        if self.pointers and self.chance(0.25):
            self.add(self.list_walk())
        for _ in range(2 * size):
            any(self.add(self.statement(2)) for _ in range(ATTEMPTS))
        for place in self.scope.places:
            if is_number(place.type):
                self.add(printing(value_of(place)))

        opening = [Statement(["rewrite(output)"], id)] if self.language is TYM else []
        lines = [
            "program device;" if self.language is TYM else "program device(output);",
            *section("type", self.hardware.definitions),
            *section("var", self.fixed + declarations(self.main)),
            *self.routines,
            *block(opening + self.main.body)[:-1],
            "end.",
        ]
        return lines, self.modelled()


def overlay_of(pointer: Type) -> str:
    return f"record case boolean of false: (number: integer); true: (link: {pointer.name}) end"


def allocation(pointer: Place) -> Statement:
    target = pointer.target().type
    storing = assignment(pointer, Value("", lambda state: state.allocate(target)))
    return Statement([f"new({pointer.text})"], storing.run)


def declarations(routine: Routine) -> list[str]:
    return [f"{each.text}: {each.type.name}" for each in routine.variables]
