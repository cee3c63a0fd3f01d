"""What a dialect is: a record of the ways in which Pascals differ."""

from collections.abc import Mapping
from dataclasses import field, replace
from pathlib import Path

from pasc.frontend import errors
from pasc.frontend.dialects.traits import CONFLICTS, NEEDS, Statements, Trait
from pasc.frontend.errors import Message
from pasc.frontend.records import record
from pasc.frontend.tokens import Switch, Token

STANDARD_WORDS = frozenset(
    """and array begin case const div do downto else end file for function goto if in label mod nil not of or
    packed procedure program record repeat set then to type until var while with""".split()  # noqa: SIM905
)
SYSTEM_UNIT = "system"  # what qualifies a predeclared name
UNIT_FOLDER = Path(__file__).parents[1] / "standard" / "units"  # the Pascal of the standard units


def standard_routines(names: str, **renamed: str) -> dict[str, str]:
    """Map each routine's name to its entry in `pasc.frontend.standard`, which is mostly the same name."""
    common = "abs arctan chr cos eof eoln exp get ln odd ord page pred put read readln round sin sqr sqrt succ trunc"
    return {name: name for name in f"{common} write writeln interruptmask {names}".split()} | renamed


def predeclared_names(*names: str, **renamed: str) -> dict[str, str]:
    """Map each name to its entry in `pasc.frontend.standard`, which is mostly the same name."""
    return renamed | {name: name for name in names}


@record(frozen=True)
class RealFormat:
    """How `write` shows a real that has no count of decimals."""

    width: int
    letter: str
    exponent_digits: int


@record(frozen=True)
class StandardUnit:
    """A unit that pasc supplies: its Pascal in `UNIT_FOLDER`, and these names, which it both sees and exports."""

    routines: Mapping[str, str] = field(default_factory=dict)  # as in a dialect
    variables: Mapping[str, str] = field(default_factory=dict)
    own_routines: Mapping[str, str] = field(default_factory=dict)  # which only its implementation sees


@record(frozen=True)
class Change:
    """What an option, such as `--allow halt` or `--pedantic`, does to a dialect."""

    added: tuple[Trait, ...] = ()
    dropped: tuple[Trait, ...] = ()
    reserved_words: tuple[str, ...] = ()
    routines: Mapping[str, str] = field(default_factory=dict)
    largest_set_member: int = 0
    includes: tuple[str, ...] = ()  # the extensions that come with it


@record(frozen=True)
class Dialect:
    name: str
    title: str
    reserved_words: frozenset[str]
    significant_characters: int | None
    traits: frozenset[Trait]

    # The directives {$X+} and {$X-}, and those that take a name, by letter. Longer toggles are for `options`.
    toggles: Mapping[str, frozenset[Switch]]
    named_directives: Mapping[str, str]
    checks: frozenset[Switch]  # what --checks turns on and --no-checks off
    switches: frozenset[Switch]  # what is on at the start

    integer_bits: int
    literal_bits: int  # of the largest integer that can be written
    real_bits: int
    largest_set_member: int
    libraries: tuple[str, ...]  # modules of `pasc.frontend.standard` that only some dialects need
    types: tuple[str, ...]  # predeclared, beyond boolean, char, integer, real and text
    variables: Mapping[str, str]  # and any other predeclared names, each with its entry in `standard.table.NAMES`
    implied_files: Mapping[str, str]  # program parameters that need no declaration, and how each is opened
    routines: Mapping[str, str]

    integer_width: int
    boolean_width: int
    real_formats: Mapping[int, RealFormat]  # by the real's bits

    files_are_values: bool = False  # its file routines keep a handle in a file variable, which can be copied
    largest_char: int = 255
    string_count_size: int = 1  # bytes that hold a string's length
    default_string_length: int | None = None
    real_precision: int = 0  # decimal digits, where each real type has its own count
    sized_directives: Mapping[str, frozenset[Switch]] = field(default_factory=dict)  # {$X512}, and what it turns off
    refused: Mapping[str, str] = field(default_factory=dict)  # predeclared names that pasc lacks, and what each needs
    units: Mapping[str, StandardUnit] = field(default_factory=dict)
    unsupported_words: frozenset[str] = frozenset()  # that bring in 8086 code
    unsupported_units: Mapping[str, str] = field(default_factory=dict)  # each with the package that it is part of
    defined: tuple[str, ...] = ()  # the symbols that {$IFDEF} finds at the start

    extensions: Mapping[str, Change] = field(default_factory=dict)  # for --allow
    pedantry: Change | None = None  # for --pedantic
    original_layout: Change | None = None  # for --layout original

    def __post_init__(self) -> None:
        for trait, needed in NEEDS.items():
            if trait in self.traits and needed not in self.traits:
                raise ValueError(f"{self.name} has {trait}, which needs {needed}")
        for first, second in CONFLICTS:
            if first in self.traits and second in self.traits:
                raise ValueError(f"{self.name} cannot have both {first} and {second}")

    def has(self, trait: Trait) -> bool:
        return trait in self.traits

    def knows_word(self, word: str) -> bool:
        """Whether a word is part of the syntax, reserved or not."""
        return word in self.reserved_words or (word == "others" and self.has(Statements.CASE_OTHERS))

    def changed(self, change: Change) -> "Dialect":
        base = self
        for name in change.includes:
            base = base.changed(self.extensions[name])
        return replace(
            base,
            traits=base.traits.union(change.added).difference(change.dropped),
            reserved_words=base.reserved_words.union(change.reserved_words),
            routines={**base.routines, **change.routines},
            largest_set_member=max(base.largest_set_member, change.largest_set_member),
        )

    def refusal(self, name: Token) -> Message | None:
        """The error for a predeclared name that needs the original machine, or None for any other name."""
        need = self.refused.get(name.value) if isinstance(name.value, str) else None
        return errors.NEEDS_OLD_MACHINE(name=name.text, need=need) if need else None

    def fold(self, name: str) -> str:
        """The form in which equal names are equal."""
        return name[: self.significant_characters].lower()
