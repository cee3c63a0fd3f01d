"""Turbo Pascal 7 for DOS: version 3, with units, objects and more kinds of number."""

from dataclasses import replace

from pasc.frontend.dialects import turbo7_library
from pasc.frontend.dialects.model import STANDARD_WORDS
from pasc.frontend.dialects.traits import (
    Declarations,
    Expressions,
    Lexis,
    Routines,
    Statements,
    Storage,
    Strings,
    Types,
)
from pasc.frontend.dialects.turbo import TURBO
from pasc.frontend.tokens import Switch

_NEW_WORDS = "constructor destructor implementation inherited interface object shl shr string unit uses xor"
_NEW_TYPES = "shortint word longint single double extended comp bytebool wordbool longbool pointer pchar"

# The routines that follow from the rules of types and statements. The rest are the library's.
_LANGUAGE_ROUTINES = """
    abs sqr succ pred ord length lo hi swap low high sizeof inc dec include exclude assigned addr break continue"""

_OBJECT_ROUTINES = {name: f"object_{name}" for name in ("new", "dispose", "sizeof")} | {
    "fail": "fail",
    "typeof": "typeof",
}

_TURBO_VISION = (
    "app colorsel dialogs drivers editors histlist memory menus msgbox objects outline stddlg validate views"
)

TURBO7 = replace(
    TURBO,
    name="turbo7",
    title="Turbo Pascal 7",
    reserved_words=STANDARD_WORDS.union(_NEW_WORDS.split()),
    significant_characters=63,
    traits=TURBO.traits - {Expressions.BOTH_OPERANDS_EVALUATED, Statements.ROUNDS_ARE_FIXED_ON_ENTRY}
    | {
        Lexis.LINE_COMMENTS,
        Lexis.CONDITIONAL_COMPILATION,
        Declarations.CONSTANT_EXPRESSIONS,
        Declarations.TYPED_CONSTANTS_HOLD_ADDRESSES,
        Declarations.UNITS_START_THEMSELVES,
        Declarations.QUALIFIED_NAMES,
        Types.ROUTINE_TYPES,
        Storage.WORDS_MAY_BE_UNSIGNED,
        Routines.OPEN_ARRAYS,
        Routines.CONST_PARAMETERS,
        Routines.RESULTS_MAY_BE_DROPPED,
        Routines.CALL_MODELS,
        Routines.SECOND_HEADING_MUST_AGREE,
        Routines.EXTERNAL,
        Routines.EXTERNAL_NAMES_ARE_AS_IN_C,
        Expressions.RANGES_CHOOSE_WIDTH,
        Expressions.SELECTORS_FOLLOW_VALUES,
        Expressions.VARIABLE_CASTS,
        Expressions.POINTER_CASTS,
        Expressions.ADDRESS_OPERATOR,
        Expressions.UNTYPED_POINTERS,
        Strings.LONG_JOINS_ARE_CUT,
        Strings.POINTERS_TO_CHARS,
        Strings.SHORT_CONSTANTS_ARE_PADDED,
        Statements.OPERATOR_ASSIGNMENTS,
    },
    toggles={
        "b": frozenset({Switch.WHOLE_CONDITIONS}),
        "i": frozenset({Switch.IO}),
        "n": frozenset({Switch.COPROCESSOR}),
        "p": frozenset({Switch.OPEN_STRINGS}),
        "q": frozenset({Switch.OVERFLOW}),
        "r": frozenset({Switch.RANGE}),
        "v": frozenset({Switch.STRING_LENGTHS}),
    },
    named_directives={"i": "include", "l": "machine code"},
    sized_directives={},
    switches=TURBO.switches - {Switch.LINE_INPUT},
    literal_bits=32,
    default_string_length=255,
    libraries=(*TURBO.libraries, "ordinals", "inquiries", *turbo7_library.LIBRARIES, "objects"),
    types=(*TURBO.types, *_NEW_TYPES.split(), "string", "openstring", "file"),
    variables=turbo7_library.VARIABLES,
    routines=turbo7_library.ROUTINES
    | {name: f"ranged_{name}" for name in _LANGUAGE_ROUTINES.split()}
    | _OBJECT_ROUTINES,
    units=turbo7_library.UNITS,
    unsupported_words=frozenset({"asm", "assembler", "inline"}),
    unsupported_units=dict.fromkeys(("graph", "graph3"), "Borland's graphics")
    | dict.fromkeys(_TURBO_VISION.split(), "Turbo Vision"),
    defined=("ver70", "msdos", "cpu86"),
)
