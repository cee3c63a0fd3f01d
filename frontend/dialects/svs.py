"""SVS Pascal 2.0, the language of "the manual"."""

from pasc.frontend.dialects.model import (
    STANDARD_WORDS,
    Change,
    Dialect,
    RealFormat,
    predeclared_names,
    standard_routines,
)
from pasc.frontend.dialects.traits import (
    Expressions,
    Files,
    Lexis,
    Routines,
    Statements,
    Storage,
    Strings,
    Transfers,
    Types,
)
from pasc.frontend.tokens import Switch

_CHECKS = frozenset({Switch.RANGE, Switch.NIL, Switch.DIVISION, Switch.DOMAIN, Switch.RECURSION})

SVS = Dialect(
    name="svs",
    title="SVS Pascal",
    reserved_words=STANDARD_WORDS | {"implementation", "interface", "otherwise", "string", "unit", "uses"},
    significant_characters=31,
    traits=frozenset(
        {
            Lexis.DOLLAR_HEXADECIMAL,
            Lexis.DOUBLE_EXPONENT,
            Lexis.WORD_MAY_ABUT_NUMBER,
            Lexis.BACKSLASH_ESCAPES,
            Lexis.EMPTY_STRING,
            Lexis.COMMENT_BRACKETS_MATCH,
            Types.POINTERS_MIX_BY_TARGET,
            Storage.BYTES_ARE_SIGNED,
            Routines.ROUTINE_PARAMETERS,
            Routines.EXTERNAL,
            Expressions.BITWISE_OPERATORS,
            Expressions.TRUNC_GIVES_LOWEST,
            Expressions.CONSTANTS_FOLD_IN_32_BITS,
            Expressions.CONSTANTS_MUST_FIT,
            Expressions.CONSTANT_INDEXES_MUST_FIT,
            Expressions.POINTER_ORDINALS,
            Expressions.ADDRESS_OPERATOR,
            Strings.ANY_LENGTHS_COMPARE,
            Statements.EMPTY_CASE,
            Statements.CONTROL_ENDS_PAST_LIMIT,
            Statements.GOTO_OUT_OF_ROUTINE,
            Files.UNTYPED,
            Files.PACKED_FILE_OF_CHAR_IS_TEXT,
            Files.BUFFER_VARIABLES,
            Files.STATEMENTS_SET_IORESULT,
            Transfers.READ_INTO_ARRAYS,
            Transfers.WRITE_ANY_PACKED_CHARS,
            Transfers.NUMBER_MAY_MEET_END,
            Transfers.HEXADECIMAL,
            Transfers.POINT_IS_ALWAYS_WRITTEN,
        }
    ),
    toggles={
        "c": frozenset({Switch.CODE}),
        "i": frozenset({Switch.IO}),
        "l": frozenset({Switch.LISTING}),
        "m": frozenset({Switch.STACK}),
        "n": frozenset({Switch.FINITE}),
        "r": frozenset({Switch.RANGE}),
        "%": frozenset({Switch.PERCENT}),
    },
    named_directives={"e": "error file", "i": "include", "l": "listing", "u": "unit file"},
    checks=_CHECKS,
    switches=_CHECKS | {Switch.IO, Switch.STRING_LENGTHS, Switch.CODE, Switch.LISTING},
    integer_bits=16,
    literal_bits=32,
    real_bits=32,
    largest_set_member=2031,
    libraries=(),
    types=("double", "interactive", "longint"),
    variables=predeclared_names("input", "output", "stderr", "argc", "argv"),
    implied_files={},
    routines=standard_routines(
        """blockread blockwrite call close concat copy delete exit fillchar gotoxy halt insert ioresult isinf isnan
        isnum length mark memavail moveleft moveright ord4 pointer pos pwroften release scaneq scanne seek sizeof
        unitbusy unitclear unitread unitstatus unitwrite""",
        new="new_or_nil",
        dispose="dispose_any",
        reset="reset_named",
        rewrite="rewrite_named",
        pack="absent_packing",
        unpack="absent_packing",
    ),
    integer_width=0,
    boolean_width=5,
    real_formats={
        32: RealFormat(width=12, letter="E", exponent_digits=2),
        64: RealFormat(width=22, letter="D", exponent_digits=3),
    },
    original_layout=Change(added=(Storage.WORDS_FILL_FROM_THE_TOP, Storage.PACKED_WORDS_ARE_SIGNED)),
)
