"""What a dialect is: a record of the ways in which Pascals differ."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto

from pasc.frontend import errors
from pasc.frontend.errors import Message
from pasc.frontend.tokens import Switch, Token

STANDARD_WORDS = frozenset(
    """and array begin case const div do downto else end file for function goto if in label mod nil not of or
    packed procedure program record repeat set then to type until var while with""".split()  # noqa: SIM905
)


def standard_routines(names: str, **renamed: str) -> dict[str, str]:
    """Map each routine's name to its entry in `pasc.frontend.standard`, which is mostly the same name."""
    common = "abs arctan chr cos eof eoln exp get ln odd ord page pred put read readln round sin sqr sqrt succ trunc"
    return {name: name for name in f"{common} write writeln {names}".split()} | renamed


class Feature(Enum):
    """Something that a dialect accepts. The value names it in the error that the others give."""

    # Lexical forms
    HEXADECIMAL = "a '$' hexadecimal number"
    DOUBLE_EXPONENT = "a 'D' exponent"
    BACKSLASH_ESCAPES = "a backslash escape"
    EMPTY_STRING = "an empty string"
    CONTROL_CHARACTERS = "a character written with '#' or '^'"
    RADIX_NUMBERS = "a number with a base before '#'"
    OCTAL = "an octal number that ends in 'B'"
    LETTERED_RADIX = "a number that starts with '#o', '#h' or '#b'"
    BARE_POINTS = "a real number without a digit on each side of its point"
    LINE_DIRECTIVES = "a line that starts with '$'"

    # Declarations
    OPTIONAL_HEADING = "a program without a heading"
    NAMED_LABELS = "a name as a label"
    TYPED_CONSTANTS = "a constant with a type"
    UNTYPED_PARAMETERS = "a parameter without a type"
    STRING_RESULTS = "a string as a function's result"
    ANY_ORDER = "this order of declarations"
    CONSTANT_EXPRESSIONS = "an expression as a constant"
    CONFORMANT_ARRAYS = "a conformant array"
    REPORT_FORMALS = "a formal routine without its parameter list"
    ROUTINE_PARAMETERS = "a routine as a parameter"
    UNTYPED_FILES = "a file without a component type"
    EXTERNAL = "an external routine"
    BUFFER_SIZES = "a buffer size after 'text'"
    INITIAL_VALUES = "a variable with an initial value"
    ASSIGNED_CONSTANTS = "':=' in a constant definition"
    STRUCTURED_RESULTS = "a structure as a function's result"
    UNNAMED_PARAMETERS = "a parameter without a name"
    TYPES_ANYWHERE = "a type that is written out here"
    ROUTINE_TYPES = "a routine type"
    FLEXIBLE_ARRAYS = "a '*' as a bound"
    BINARY_FILES = "'file of *'"
    PACKED_SCALARS = "a packed simple type"
    REAL_SUBRANGES = "a subrange of real"
    EMPTY_RANGES = "an empty subrange"
    # Expressions and statements
    ADDRESS_OPERATOR = "the '@' operator"
    SIGNED_FACTORS = "a sign after an operator"  # and so a sign applies to its factor, not to the whole term
    BITWISE = "a logical operator on integers"
    CASTS = "a type's name as a function"
    STRING_PLUS = "'+' on strings"
    POINTER_CASTS = "a pointer type's name as a function"
    POWER = "the '**' operator"
    JOIN = "the '||' operator"
    SUBSTRINGS = "a substring with ':' in its index"
    COMPOSITES = "a list in parentheses as a value"
    EMPTY_PARENTHESES = "empty parentheses"
    CONDITIONS = "a handler of conditions"
    CASE_ELSE = "'else' in a case statement"
    OUTER_GOTO = "a goto out of a routine"
    CASE_RANGES = "a range as a case label"
    EMPTY_CASE = "a case statement without labels"
    POINTER_ORDINALS = "the ordinal number of a pointer"
    HEX_OUTPUT = "hexadecimal output"
    STRING_INPUT = "reading a string"


class Rule(Enum):
    """A meaning or a restriction that a dialect has and others do not."""

    MATCHING_COMMENTS = auto()  # '{' is closed only by '}', and '(*' only by '*)'
    NESTED_COMMENTS = auto()
    CONTROLS_ARE_BLANKS = auto()  # control characters between tokens are passed over
    AT_IS_ARROW = auto()  # '@' is another spelling of '^'
    DEFINE_BEFORE_USE = auto()  # a block may not use an outer name and then declare its own
    CONGRUENT_GROUPS = auto()  # a routine that is passed must group its parameters as the formal does
    STRUCTURED_GOTO = auto()  # no jump into a statement
    GUARDED_FOR = auto()  # nothing may threaten a control variable, and it is no parameter
    CONSTANTS_MUST_FIT = auto()  # assigning a constant out of range fails when compiling
    CONSTANT_INDEXES_MUST_FIT = auto()  # so does such an index, while range checks are on
    STRICT_SETS = auto()  # members must fit on assignment, and packed sets do not mix with others
    STRICT_VARIANTS = auto()  # labels lie within the tag's type, and a tag is no var argument
    POINTERS_BY_TARGET = auto()  # pointers to one type mix, even if their own types are declared apart
    POSITIVE_MODULUS = auto()  # mod is never negative, and its divisor must be positive
    TRUNC_GIVES_LOWEST = auto()  # trunc and round of too large a real give the lowest longint
    HEADING_FILES = auto()  # program parameters are files, bound to the arguments
    STRICT_FILES = auto()  # ISO 7185's file states, and its fields, which are positive and cut their text
    PACKED_CHARS_ARE_TEXT = auto()  # 'packed file of char' is 'text'
    IO_RESULT = auto()  # every input-output statement sets ioresult
    NUMBER_MAY_MEET_END = auto()  # reading a number where only blanks are left gives 0, and eof
    NUMBERS_MAY_ABUT = auto()  # a word may follow a number without a space
    WIDE_CHARS = auto()  # an unpacked 0..255 takes two bytes
    EXACT_SIZES = auto()  # nothing is padded unless the target demands it, and 'packed' changes nothing
    CHAR_FILES_ARE_TEXT = auto()  # 'file of char' is 'text'
    LOOSE_STRINGS = auto()  # a char or an array of char serves as a string
    STRINGS_ARE_CUT = auto()  # too long a string is cut to fit, even with checks on
    PADDED_COMPARISON = auto()  # the shorter of two strings is compared as if blanks followed it
    TRUE_IS_PADDED = auto()  # it is written with a blank after it, to be as long as FALSE
    ARRAYS_ARE_WRITTEN_WHOLE = auto()  # a narrow field does not cut an array of char
    COMPLETE_BOOLEANS = auto()  # 'and' and 'or' always evaluate both operands
    NIL_CAN_BE_READ = auto()  # only a change through nil is an error
    ANY_CONTROL_VARIABLE = auto()  # that of a for statement need not be local
    FOR_OVERSHOOTS = auto()  # the variable of a for statement ends one past its limit
    FORWARD_IS_EXTERNAL = auto()  # a forward routine without a body is in another file, and so may be the globals
    STRUCTURAL_TYPES = auto()  # types that are written alike are identical, except records and enumerations
    LATE_TYPES = auto()  # the target of a pointer, and the types of an external, are needed only when used
    UNIFORM_SUBRANGES = auto()  # a subrange that is not packed is stored as its host is
    TRUE_CONSTANTS = auto()  # a constant with a type is a constant, and not a variable with a first value
    READ_ONLY_PARAMETERS = auto()  # a value parameter cannot be changed
    FIXED_CONTROL_VARIABLE = auto()  # the body of a for statement cannot change it, and it is no parameter
    REPEATED_HEADINGS = auto()  # the body of a forward routine may have its heading again
    NAME_IS_RESULT = auto()  # inside a function, its name without arguments is the result so far
    PADDED_STRINGS = auto()  # all strings and chars mix, and blanks fill an array
    SETS_ARE_CUT = auto()  # members that a set cannot hold are dropped on assignment
    FILES_ARE_VALUES = auto()  # a file variable is a handle, which can be copied and compared
    FUNCTION_MUST_ASSIGN = auto()  # a function with no assignment to its result is an error


@dataclass(frozen=True)
class RealFormat:
    """How `write` shows a real that has no count of decimals."""

    width: int
    letter: str
    exponent_digits: int


@dataclass(frozen=True, eq=False)
class Dialect:
    name: str
    title: str
    reserved_words: frozenset[str]
    significant_characters: int | None
    features: frozenset[Feature]
    rules: frozenset[Rule]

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
    variables: tuple[str, ...]  # and any other names that are entries of `standard.table.NAMES`
    implied_files: Mapping[str, str]  # program parameters that need no declaration, and how each is opened
    routines: Mapping[str, str]

    integer_width: int
    boolean_width: int
    real_formats: Mapping[int, RealFormat]  # by the real's bits

    largest_char: int = 255
    string_count_size: int = 1  # bytes that hold a string's length
    default_string_length: int | None = None
    real_precision: int = 0  # decimal digits, where each real type has its own count
    sized_directives: Mapping[str, frozenset[Switch]] = field(default_factory=dict)  # {$X512}, and what it turns off
    refused: Mapping[str, str] = field(default_factory=dict)  # predeclared names that pasc lacks, and what each needs

    def refusal(self, name: Token) -> Message | None:
        need = self.refused.get(name.value) if isinstance(name.value, str) else None
        return errors.NEEDS_OLD_MACHINE(name=name.text, need=need) if need else None

    def fold(self, name: str) -> str:
        """The form in which equal names are equal."""
        return name[: self.significant_characters].lower()
