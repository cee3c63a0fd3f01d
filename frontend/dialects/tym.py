"""Tymshare's TYM-Pascal, by its Report of 1980 and, where that is silent, by the programs written in it."""

from pasc.frontend.dialects.model import STANDARD_WORDS, Dialect, Feature, Rule, standard_routines
from pasc.frontend.tokens import Switch

_OPTIONAL_CHECKS = frozenset({Switch.RANGE, Switch.NIL, Switch.VARIANT, Switch.SUCCESSOR, Switch.ASSERTIONS})
_CHECKS = _OPTIONAL_CHECKS | {
    Switch.OVERFLOW,
    Switch.DIVISION,
    Switch.DOMAIN,
    Switch.REAL_RESULT,
    Switch.FINITE,
    Switch.RECURSION,
}

_WORDS = """andif datamodule exception exit external loop module options orif others prec public return static stop
    string"""

_OWN_ROUTINES = """address allocate arccos arcsin arctan assert break clear close compdate comptime cosh cotan cursor
    date dimension dispose empty eof eoln eopage exception_message exiostatus extent extstatus filename get getstring
    index iostatus log lowerbound lowercase mask masked mathstatus max maximum min minimum new open page pending
    programstatus put putstring random read readln readrn reset rewrite round runtime scratch search seek signal sinh
    size specialstatus substr tan tanh time unmask update upperbound uppercase verify write writeln writern"""

FILES = ("input", "output", "tty", "ttyoutput")

# The numbers, and the order of each enumeration, are the runtime's.
CONDITIONS = {
    "special_error": 1,
    "math_error": 2,
    "io_error": 3,
    "program_error": 4,
    "storage_overflow": 6,
    "stack_overflow": 7,
    "attention": 8,
    "allconditions": 0,
}
_ENUMERATIONS = {
    "io_options": "seekok image preserve ascii control retry",
    "io_status": """io_ok io_novf io_povf io_dgit io_govf io_intr io_rewr io_eof io_outf io_inpf io_seek io_illc io_nemp
        io_opnf""",
    "math_status": "math_ok math_flt_und math_flt_ovf math_int_ovf math_zero_divide math_bad_arg",
    "program_status": """program_ok program_assertion program_case program_compatibility program_file program_pointer
        program_substring program_subscript program_value program_field""",
    "special_status": """special_ok special_ill_mem_ref special_new_neg special_disp_ptr special_disp_twice
        special_vax_index""",
}
ENUMERATIONS = {name: tuple(values.split()) for name, values in _ENUMERATIONS.items()}

TYM = Dialect(
    name="tym",
    title="TYM-Pascal",
    reserved_words=STANDARD_WORDS | set(_WORDS.split()),
    significant_characters=None,
    features=frozenset(
        {
            Feature.OCTAL,
            Feature.LETTERED_RADIX,
            Feature.BARE_POINTS,
            Feature.LINE_DIRECTIVES,
            Feature.EMPTY_STRING,
            Feature.ANY_ORDER,
            Feature.TYPED_CONSTANTS,
            Feature.ASSIGNED_CONSTANTS,
            Feature.CONSTANT_EXPRESSIONS,
            Feature.INITIAL_VALUES,
            Feature.STRUCTURED_RESULTS,
            Feature.UNNAMED_PARAMETERS,
            Feature.TYPES_ANYWHERE,
            Feature.ROUTINE_TYPES,
            Feature.FLEXIBLE_ARRAYS,
            Feature.BINARY_FILES,
            Feature.PACKED_SCALARS,
            Feature.REAL_SUBRANGES,
            Feature.EMPTY_RANGES,
            Feature.CASTS,
            Feature.POINTER_CASTS,
            Feature.POINTER_ORDINALS,
            Feature.POWER,
            Feature.SIGNED_FACTORS,
            Feature.ROUTINE_PARAMETERS,
            Feature.JOIN,
            Feature.SUBSTRINGS,
            Feature.COMPOSITES,
            Feature.EMPTY_PARENTHESES,
            Feature.CONDITIONS,
            Feature.OUTER_GOTO,
            Feature.CASE_RANGES,
        }
    ),
    rules=frozenset(
        {
            Rule.MATCHING_COMMENTS,
            Rule.NESTED_COMMENTS,
            Rule.CONTROLS_ARE_BLANKS,
            Rule.PADDED_COMPARISON,
            Rule.STRUCTURED_GOTO,
            Rule.STRUCTURAL_TYPES,
            Rule.LATE_TYPES,
            Rule.UNIFORM_SUBRANGES,
            Rule.TRUE_CONSTANTS,
            Rule.READ_ONLY_PARAMETERS,
            Rule.FIXED_CONTROL_VARIABLE,
            Rule.REPEATED_HEADINGS,
            Rule.NAME_IS_RESULT,
            Rule.PADDED_STRINGS,
            Rule.STRINGS_ARE_CUT,
            Rule.SETS_ARE_CUT,
            Rule.FILES_ARE_VALUES,
            Rule.PACKED_CHARS_ARE_TEXT,
        }
    ),
    toggles={
        "check": _OPTIONAL_CHECKS | {Switch.CASE},
        "check assertions": frozenset({Switch.ASSERTIONS}),
        "check cases": frozenset({Switch.CASE}),
        "check compatibility": frozenset({Switch.RANGE}),
        "check fields": frozenset({Switch.VARIANT}),
        "check pointers": frozenset({Switch.NIL}),
        "check strings": frozenset({Switch.RANGE}),
        "check subscripts": frozenset({Switch.RANGE}),
        "check values": frozenset({Switch.RANGE, Switch.SUCCESSOR}),
    },
    named_directives={},
    checks=_CHECKS,
    switches=_CHECKS | {Switch.IO, Switch.STRING_LENGTHS, Switch.CODE, Switch.LISTING},
    integer_bits=32,
    literal_bits=32,
    real_bits=64,
    largest_set_member=32767,
    libraries=("tym",),
    types=(),
    variables=(
        *FILES,
        *CONDITIONS,
        *ENUMERATIONS,
        *(name for names in ENUMERATIONS.values() for name in names),
        "ptr",
        "nilf",
        "randio",
        "file_name",
    ),
    implied_files={},
    routines=standard_routines("length pack unpack", **{name: f"tym_{name}" for name in _OWN_ROUTINES.split()}),
    integer_width=0,
    boolean_width=0,
    real_formats={},
    largest_char=127,
    string_count_size=4,
    default_string_length=255,
    real_precision=7,
)
