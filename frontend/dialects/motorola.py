"""Motorola's Pascal for the M6809."""

from pasc.frontend.dialects.model import STANDARD_WORDS, Dialect, Feature, RealFormat, Rule, standard_routines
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
    features=frozenset(
        {
            Feature.RADIX_NUMBERS,
            Feature.EMPTY_STRING,
            Feature.ANY_ORDER,
            Feature.NAMED_LABELS,
            Feature.ROUTINE_PARAMETERS,
            Feature.REPORT_FORMALS,
            Feature.STRING_INPUT,
        }
    ),
    rules=frozenset(
        {
            Rule.AT_IS_ARROW,
            Rule.POINTERS_BY_TARGET,
            Rule.CHAR_FILES_ARE_TEXT,
            Rule.LOOSE_STRINGS,
            Rule.PADDED_COMPARISON,
            Rule.TRUE_IS_PADDED,
            Rule.ARRAYS_ARE_WRITTEN_WHOLE,
            Rule.FORWARD_IS_EXTERNAL,
            Rule.FUNCTION_MUST_ASSIGN,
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
    variables=("input", "output"),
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
