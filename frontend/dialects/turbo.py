"""Turbo Pascal 3, as it was for MS-DOS."""

from pasc.frontend.dialects.model import STANDARD_WORDS, Dialect, Feature, RealFormat, Rule, standard_routines
from pasc.frontend.tokens import Switch

_ALWAYS_CHECKED = frozenset({Switch.NIL, Switch.DIVISION, Switch.DOMAIN, Switch.REAL_RESULT, Switch.RECURSION})

TURBO = Dialect(
    name="turbo",
    title="Turbo Pascal 3",
    reserved_words=STANDARD_WORDS | {"absolute", "overlay", "shl", "shr", "string", "xor"},
    significant_characters=127,
    features=frozenset(
        {
            Feature.HEXADECIMAL,
            Feature.EMPTY_STRING,
            Feature.CONTROL_CHARACTERS,
            Feature.OPTIONAL_HEADING,
            Feature.ANY_ORDER,
            Feature.NAMED_LABELS,
            Feature.TYPED_CONSTANTS,
            Feature.UNTYPED_PARAMETERS,
            Feature.UNTYPED_FILES,
            Feature.STRING_RESULTS,
            Feature.SIGNED_FACTORS,
            Feature.BITWISE,
            Feature.CASTS,
            Feature.STRING_PLUS,
            Feature.CASE_ELSE,
            Feature.CASE_RANGES,
            Feature.POINTER_ORDINALS,
            Feature.STRING_INPUT,
        }
    ),
    rules=frozenset(
        {
            Rule.MATCHING_COMMENTS,
            Rule.POINTERS_BY_TARGET,
            Rule.EXACT_SIZES,
            Rule.LOOSE_STRINGS,
            Rule.STRINGS_ARE_CUT,
            Rule.COMPLETE_BOOLEANS,
            Rule.ANY_CONTROL_VARIABLE,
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
    libraries=(),
    types=("byte",),
    variables=("input", "output"),
    implied_files={},
    routines=standard_routines(
        "concat copy delete fillchar halt insert length mark new pos release reset rewrite sizeof dispose"
    ),
    integer_width=0,
    boolean_width=0,
    real_formats={64: RealFormat(width=18, letter="E", exponent_digits=2)},
)
