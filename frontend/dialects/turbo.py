"""Turbo Pascal 3, as it was for MS-DOS."""

from pasc.frontend.dialects.model import (
    STANDARD_WORDS,
    Change,
    Dialect,
    RealFormat,
    predeclared_names,
    standard_routines,
)
from pasc.frontend.dialects.traits import (
    Declarations,
    Expressions,
    Files,
    FullChecks,
    Lexis,
    Routines,
    Sets,
    Statements,
    Storage,
    Strings,
    Transfers,
    Types,
)
from pasc.frontend.tokens import Switch

_ALWAYS_CHECKED = frozenset({Switch.NIL, Switch.DIVISION, Switch.DOMAIN, Switch.REAL_RESULT, Switch.RECURSION})

_COLOURS = """black blue green cyan red magenta brown lightgray
    darkgray lightblue lightgreen lightcyan lightred lightmagenta yellow white"""
SCREEN_CONSTANTS = {name: code for code, name in enumerate(_COLOURS.split())}
SCREEN_CONSTANTS |= {"blink": 16, "bw40": 0, "c40": 1, "bw80": 2, "c80": 3}

_OWN_ROUTINES = """
    assign reset rewrite append close flush erase rename ioresult chdir mkdir rmdir getdir ovrpath ovrdrive
    read readln write writeln eof eoln seekeof seekeoln
    seek filepos filesize longseek longfilepos longfilesize truncate blockread blockwrite
    ord int frac lo hi swap random randomize pos copy delete insert upcase str val paramcount paramstr
    move fillchar getmem freemem memavail maxavail dispose addr seg ofs ptr mem memw cseg dseg sseg
    intr msdos bdos bios chain execute
    clrscr clreol insline delline gotoxy wherex wherey window textmode textcolor textbackground
    lowvideo normvideo highvideo crtinit crtexit sound nosound delay keypressed"""
_ROUTINES = standard_routines(
    "concat halt length mark new release sizeof",
    exit="turbo_exit",
    trunc="trunc_to_integer",
    round="round_to_integer",
    **{name: f"turbo_{name}" for name in _OWN_ROUTINES.split()},
)
_LIBRARIES = "addresses chaining control files memory numbers screen strings system transfers"

# The names that pasc refuses, by what they would need.
_MACHINE_NAMES = {
    "a Z80 or an 8086": "inline heapptr stackptr",
    "a Z80 and CP/M": "bdoshl bioshl recurptr",
    "the IBM PC's hardware ports": "port portw",
    "the Z80 or 8086 address of a routine": """
        errorptr constptr coninptr conoutptr lstoutptr auxinptr auxoutptr usrinptr usroutptr""",
    "the IBM PC's graphics": """
        graphmode graphcolormode hires hirescolor palette graphbackground graphwindow plot draw""",
}

TURBO = Dialect(
    name="turbo",
    title="Turbo Pascal 3",
    reserved_words=STANDARD_WORDS | {"absolute", "overlay", "shl", "shr", "string", "xor"},
    significant_characters=127,
    traits=frozenset(
        {
            Lexis.DOLLAR_HEXADECIMAL,
            Lexis.POINT_MAY_END_REAL,
            Lexis.WORD_MAY_ABUT_NUMBER,
            Lexis.CONTROLS_ARE_BLANKS,
            Lexis.EMPTY_STRING,
            Lexis.CONTROL_CHARACTERS,
            Lexis.COMMENT_BRACKETS_MATCH,
            Declarations.OPTIONAL_HEADING,
            Declarations.ANY_ORDER,
            Declarations.NAMED_LABELS,
            Declarations.TYPED_CONSTANTS,
            Declarations.STATEMENTS_SEE_HIDDEN_ROUTINES,
            Types.IDENTICAL_IF_ALIKE,
            Types.POINTERS_MIX_BY_TARGET,
            Storage.NO_PADDING,
            Storage.PACKED_CHANGES_NOTHING,
            Routines.UNTYPED_PARAMETERS,
            Routines.STRING_RESULTS,
            Expressions.SIGNED_FACTORS,
            Expressions.BITWISE_OPERATORS,
            Expressions.BOTH_OPERANDS_EVALUATED,
            Expressions.CASTS,
            Expressions.POINTER_ORDINALS,
            Expressions.SEGMENTED_ADDRESSES,
            Expressions.NIL_CAN_BE_READ,
            Sets.CONSTANT_MEMBERS_WRAP,
            Strings.CHARS_SERVE_AS_STRINGS,
            Strings.ANY_CHAR_ARRAY_IS_TEXT,
            Strings.STRINGS_SERVE_AS_CHARS,
            Strings.CUT_TO_FIT,
            Strings.ANY_LENGTHS_COMPARE,
            Strings.PLUS_JOINS,
            Statements.CASE_ELSE,
            Statements.CASE_RANGES,
            Statements.FIRST_LABEL_WINS,
            Statements.ROUNDS_ARE_FIXED_ON_ENTRY,
            Statements.CONTROL_MAY_BE_ANY_VARIABLE,
            Files.UNTYPED,
            Files.BUFFER_SIZES,
            Transfers.READ_INTO_ARRAYS,
            Transfers.WRITE_ANY_PACKED_CHARS,
            FullChecks.UNTAGGED_VARIANTS_ARE_OVERLAYS,
        }
    ),
    toggles={
        "b": frozenset({Switch.LINE_INPUT}),
        "i": frozenset({Switch.IO}),
        "k": frozenset({Switch.RECURSION}),
        "r": frozenset({Switch.RANGE}),
        "v": frozenset({Switch.STRING_LENGTHS}),
    },
    named_directives={"i": "include"},
    checks=_ALWAYS_CHECKED | {Switch.RANGE},
    switches=_ALWAYS_CHECKED | {Switch.IO, Switch.STRING_LENGTHS, Switch.LINE_INPUT, Switch.CODE, Switch.LISTING},
    integer_bits=16,
    literal_bits=16,
    real_bits=64,
    largest_set_member=255,
    libraries=("short_integers", *(f"turbo.{name}" for name in _LIBRARIES.split())),
    types=("byte",),
    variables=predeclared_names(
        "input", "output", "con", "trm", "kbd", "lst", "aux", "usr", "buflen", "cbreak", "pi", *SCREEN_CONSTANTS
    ),
    implied_files={},
    routines={name: entry for name, entry in _ROUTINES.items() if name not in ("get", "put", "page")},
    integer_width=0,
    boolean_width=0,
    real_formats={64: RealFormat(width=18, letter="E", exponent_digits=2)},
    # Buffers for the standard files, and the number of open files. With an input buffer, input is a stream.
    sized_directives={"g": frozenset({Switch.LINE_INPUT}), **dict.fromkeys("fpw", frozenset())},
    original_layout=Change(added=(Storage.SIX_BYTE_REALS, Storage.SETS_KEEP_ONLY_THEIR_BYTES)),
    refused={name: need for need, names in _MACHINE_NAMES.items() for name in names.split()},
)
