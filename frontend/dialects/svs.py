"""SVS Pascal 2.0, the language of "the manual"."""

from pasc.frontend.dialects.model import STANDARD_WORDS, Dialect, Feature, RealFormat, Rule, standard_routines
from pasc.frontend.tokens import Switch

_CHECKS = frozenset({Switch.RANGE, Switch.NIL, Switch.DIVISION, Switch.DOMAIN, Switch.RECURSION})

SVS = Dialect(
    name="svs",
    title="SVS Pascal",
    reserved_words=STANDARD_WORDS | {"implementation", "interface", "otherwise", "string", "unit", "uses"},
    significant_characters=31,
    features=frozenset(
        {
            Feature.HEXADECIMAL,
            Feature.DOUBLE_EXPONENT,
            Feature.BACKSLASH_ESCAPES,
            Feature.EMPTY_STRING,
            Feature.ROUTINE_PARAMETERS,
            Feature.UNTYPED_FILES,
            Feature.EXTERNAL,
            Feature.ADDRESS_OPERATOR,
            Feature.BITWISE,
            Feature.OUTER_GOTO,
            Feature.EMPTY_CASE,
            Feature.POINTER_ORDINALS,
            Feature.HEX_OUTPUT,
            Feature.STRING_INPUT,
        }
    ),
    rules=frozenset(
        {
            Rule.MATCHING_COMMENTS,
            Rule.CONSTANTS_MUST_FIT,
            Rule.CONSTANT_INDEXES_MUST_FIT,
            Rule.NUMBER_MAY_MEET_END,
            Rule.NUMBERS_MAY_ABUT,
            Rule.PACKED_CHARS_ARE_TEXT,
            Rule.POINTERS_BY_TARGET,
            Rule.TRUNC_GIVES_LOWEST,
            Rule.IO_RESULT,
            Rule.WIDE_CHARS,
            Rule.FOR_OVERSHOOTS,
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
    variables=("input", "output", "stderr", "argc", "argv"),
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
)
