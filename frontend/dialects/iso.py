"""ISO 7185 level 1, with the older forms of the Jensen-Wirth Report."""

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
        Switch.RESULT,
        Switch.RECURSION,
    }
)

ISO = Dialect(
    name="iso",
    title="ISO Pascal",
    reserved_words=STANDARD_WORDS,
    significant_characters=None,
    features=frozenset(
        {Feature.CONFORMANT_ARRAYS, Feature.ROUTINE_PARAMETERS, Feature.REPORT_FORMALS, Feature.OUTER_GOTO}
    ),
    rules=frozenset(
        {
            Rule.AT_IS_ARROW,
            Rule.DEFINE_BEFORE_USE,
            Rule.CONGRUENT_GROUPS,
            Rule.STRUCTURED_GOTO,
            Rule.GUARDED_FOR,
            Rule.STRICT_SETS,
            Rule.STRICT_VARIANTS,
            Rule.POSITIVE_MODULUS,
            Rule.HEADING_FILES,
            Rule.STRICT_FILES,
            Rule.FUNCTION_MUST_ASSIGN,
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
    libraries=(),
    types=(),
    variables=("input", "output"),
    implied_files={"prd": "reset", "prr": "rewrite"},  # as in the Zurich P-compilers
    routines=standard_routines("dispose new pack reset rewrite unpack"),
    integer_width=11,
    boolean_width=5,
    real_formats={64: RealFormat(width=22, letter="e", exponent_digits=3)},
)
