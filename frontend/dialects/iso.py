"""ISO 7185 level 1, with the older forms of the Jensen-Wirth Report."""

from pasc.frontend.dialects.extensions import EXTENSIONS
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
        Switch.RESULT,
        Switch.RECURSION,
    }
)

_PEDANTRY = Change(
    added=(
        Lexis.NO_UNDERSCORES,
        Lexis.NO_UP_ARROW,
        Types.VARIANT_LABELS_COVER_TAG,
        Types.FIELDS_HIDE_OUTER_NAMES,
        Routines.CONFORMANT_IS_NOT_COPIED_AGAIN,
        Expressions.TRUNC_TAKES_ONLY_REALS,
        Strings.AT_LEAST_TWO_CHARS,
        Statements.NO_SPARE_SEMICOLONS,
        Files.ONLY_THOSE_DECLARED,
    ),
    dropped=(Routines.FORMALS_WITHOUT_PARAMETER_LIST,),
)

ISO = Dialect(
    name="iso",
    title="ISO Pascal",
    reserved_words=STANDARD_WORDS,
    significant_characters=None,
    traits=frozenset(
        {
            Lexis.AT_IS_ARROW,
            Declarations.HEADING_BINDS_FILES,
            Declarations.DEFINED_BEFORE_USE,
            Declarations.LABELS_MUST_BE_PLACED,
            Types.VARIANT_LABELS_FIT_TAG,
            Routines.CONFORMANT_ARRAYS,
            Routines.TAG_IS_NO_VAR_ARGUMENT,
            Routines.ROUTINE_PARAMETERS,
            Routines.FORMALS_WITHOUT_PARAMETER_LIST,
            Routines.PASSED_ROUTINES_GROUP_ALIKE,
            Routines.RESULT_MUST_BE_ASSIGNED,
            Expressions.MOD_IS_NEVER_NEGATIVE,
            Sets.MEMBERS_MUST_FIT,
            Sets.PACKED_DO_NOT_MIX,
            Statements.LOOP_CANNOT_CHANGE_CONTROL,
            Statements.ROUTINES_CANNOT_CHANGE_CONTROL,
            Statements.CONTROL_IS_NO_PARAMETER,
            Statements.GOTO_OUT_OF_ROUTINE,
            Statements.NO_GOTO_INTO_STATEMENT,
            Files.BUFFER_VARIABLES,
            Files.STANDARD_STATES,
            Transfers.WIDTHS_MUST_BE_POSITIVE,
            Transfers.FIELDS_CUT_TEXT,
            FullChecks.DANGLING_POINTERS_HAVE_NO_VALUE,
            FullChecks.TAGGED_VARIABLES_HAVE_NO_WHOLE,
        }
    ),
    toggles={},
    named_directives={},
    checks=_CHECKS,
    switches=_CHECKS | {Switch.IO, Switch.CODE, Switch.LISTING},
    integer_bits=32,
    literal_bits=32,
    real_bits=64,
    largest_set_member=255,
    libraries=("iso",),
    types=(),
    variables=predeclared_names("input", "output"),
    implied_files={"prd": "iso_reset", "prr": "iso_rewrite"},  # as in the Zurich P-compilers
    routines=standard_routines("dispose new pack unpack", reset="iso_reset", rewrite="iso_rewrite"),
    integer_width=11,
    boolean_width=5,
    real_formats={64: RealFormat(width=22, letter="e", exponent_digits=3)},
    extensions=EXTENSIONS,
    pedantry=_PEDANTRY,
)
