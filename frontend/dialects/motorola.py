"""Motorola's Pascal for the M6809."""

from pasc.frontend.dialects.model import STANDARD_WORDS, Dialect, RealFormat, predeclared_names, standard_routines
from pasc.frontend.dialects.traits import (
    Declarations,
    Files,
    FullChecks,
    Lexis,
    Routines,
    Statements,
    Strings,
    Transfers,
    Types,
)
from pasc.frontend.tokens import Switch

_CHECKS = frozenset(
    {
        Switch.RANGE,
        Switch.OVERFLOW,
        Switch.NIL,
        Switch.DIVISION,
        Switch.CASE,
        Switch.DOMAIN,
        Switch.SUCCESSOR,
        Switch.REAL_RESULT,
        Switch.VARIANT,
        Switch.RECURSION,
    }
)

MOTOROLA = Dialect(
    name="motorola",
    title="Motorola Pascal",
    reserved_words=STANDARD_WORDS | {"exit", "origin", "otherwise", "string", "subprogram"},
    significant_characters=10,
    traits=frozenset(
        {
            Lexis.NUMBERS_WITH_A_BASE,
            Lexis.EMPTY_STRING,
            Lexis.AT_IS_ARROW,
            Declarations.ANY_ORDER,
            Declarations.NAMED_LABELS,
            Declarations.GLOBALS_SHARED_BY_POSITION,
            Types.POINTERS_MIX_BY_TARGET,
            Types.EMPTY_FIRST_VARIANT,
            Routines.ROUTINE_PARAMETERS,
            Routines.FORMALS_WITHOUT_PARAMETER_LIST,
            Routines.RESULT_MUST_BE_ASSIGNED,
            Routines.SECOND_HEADING_MUST_AGREE,
            Routines.FORWARD_WITHOUT_BODY_IS_EXTERNAL,
            Strings.CHARS_SERVE_AS_STRINGS,
            Strings.ANY_CHAR_ARRAY_IS_TEXT,
            Strings.STRINGS_SERVE_AS_CHARS,
            Strings.ANY_LENGTHS_COMPARE,
            Strings.LONGER_IS_GREATER,
            Statements.EMPTY_CASE,
            Statements.CONTROL_MAY_BE_ANY_VARIABLE,
            Files.FILE_OF_CHAR_IS_TEXT,
            Files.BUFFER_VARIABLES,
            Transfers.READ_INTO_ARRAYS,
            Transfers.WRITE_ANY_PACKED_CHARS,
            Transfers.ARRAYS_ARE_WRITTEN_WHOLE,
            Transfers.TRUE_IS_PADDED,
            FullChecks.CONTROL_KEEPS_A_VALUE,
        }
    ),
    toggles={},
    named_directives={},
    checks=_CHECKS,
    switches=_CHECKS | {Switch.IO, Switch.STRING_LENGTHS, Switch.CODE, Switch.LISTING},
    integer_bits=16,
    literal_bits=16,
    real_bits=32,
    largest_set_member=255,
    libraries=("motorola", "short_integers"),
    types=(),
    variables=predeclared_names("input", "output"),
    implied_files={},
    routines=standard_routines(
        "concat copy delete dispose insert length new",
        trunc="trunc_to_integer",
        round="round_to_integer",
        **{name: f"motorola_{name}" for name in ("get", "put", "pos", "position", "reset", "rewrite")},
    ),
    integer_width=0,
    boolean_width=5,
    real_formats={32: RealFormat(width=12, letter="E", exponent_digits=2)},
)
