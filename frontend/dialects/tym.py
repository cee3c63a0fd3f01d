"""Tymshare's TYM-Pascal, by its Report of 1980 and, where that is silent, by the programs written in it."""

from pasc.frontend.dialects.model import STANDARD_WORDS, Dialect, predeclared_names, standard_routines
from pasc.frontend.dialects.traits import (
    Declarations,
    Expressions,
    Files,
    Lexis,
    Routines,
    Sets,
    Statements,
    Storage,
    Strings,
    Types,
)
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
    date dimension dispose empty eof eoln eopage exception_message exiostatus extent extstatus filename freechannel get
    getchannel getstring image_file_name index iostatus log lowerbound lowercase mask masked mathstatus max maximum min
    minimum new open page pending programstatus put putstring random read readln readrn reset rewrite round runtime
    scratch search seek signal sinh size specialstatus substr tan tanh time trace unmask update upperbound uppercase
    verify write writeln writern"""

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
    "math_status": """math_ok math_flt_und math_flt_ovf math_int_ovf math_zero_divide math_bad_arg math_arg_arcsin
        math_arg_arccos math_sqrt_neg math_bad_log math_lost_sign""",
    "program_status": """program_ok program_assertion program_case program_compatibility program_file program_pointer
        program_substring program_subscript program_value program_field""",
    "special_status": """special_ok special_ill_mem_ref special_new_neg special_disp_ptr special_disp_twice
        special_vax_index special_ill_inst special_succ_pred""",
}
ENUMERATIONS = {name: tuple(values.split()) for name, values in _ENUMERATIONS.items()}

TYM = Dialect(
    name="tym",
    title="TYM-Pascal",
    reserved_words=STANDARD_WORDS | set(_WORDS.split()),
    significant_characters=None,
    traits=frozenset(
        {
            Lexis.OCTAL_WITH_B,
            Lexis.LETTERED_BASES,
            Lexis.BARE_POINTS,
            Lexis.EMPTY_STRING,
            Lexis.COMMENT_BRACKETS_MATCH,
            Lexis.COMMENTS_NEST,
            Lexis.CONTROLS_ARE_BLANKS,
            Lexis.DOLLAR_IN_NAMES,
            Lexis.LINE_DIRECTIVES,
            Declarations.MODULE_WITHOUT_HEADING,
            Declarations.ANY_ORDER,
            Declarations.LABELS_MUST_BE_PLACED,
            Declarations.CONSTANT_EXPRESSIONS,
            Declarations.ASSIGNED_CONSTANTS,
            Declarations.TYPED_CONSTANTS,
            Declarations.TYPED_CONSTANTS_ARE_CONSTANT,
            Declarations.INITIAL_VALUES,
            Types.WRITTEN_OUT_ANYWHERE,
            Types.IDENTICAL_IF_ALIKE,
            Types.POINTER_TARGETS_MAY_COME_LATE,
            Types.EMPTY_SUBRANGES,
            Types.WIDE_BOUNDS_ARE_CUT,
            Types.REAL_SUBRANGES,
            Types.PACKED_SCALARS,
            Types.FLEXIBLE_BOUNDS,
            Types.ROUTINE_TYPES,
            Storage.SUBRANGES_AS_WIDE_AS_HOST,
            Routines.UNNAMED_PARAMETERS,
            Routines.VALUE_PARAMETERS_ARE_READ_ONLY,
            Routines.VAR_ARGUMENTS_NEED_ONLY_LIKE_STORAGE,
            Routines.PACKED_STRUCTURES_HAVE_ADDRESSES,
            Routines.ROUTINE_PARAMETERS,
            Routines.STRUCTURED_RESULTS,
            Routines.NAME_IS_RESULT,
            Routines.SECOND_HEADING_IS_IGNORED,
            Expressions.SIGNED_FACTORS,
            Expressions.POWER,
            Expressions.CASTS,
            Expressions.CASTS_ARE_CHECKED,
            Expressions.POINTER_CASTS,
            Expressions.POINTER_ORDINALS,
            Expressions.LISTS_AS_VALUES,
            Expressions.EMPTY_PARENTHESES,
            Sets.MEMBERS_ARE_DROPPED,
            Strings.CHARS_SERVE_AS_STRINGS,
            Strings.SINGLE_CHARACTER_TEXT_IS_A_CHAR,
            Strings.CUT_TO_FIT,
            Strings.BLANKS_FILL_ARRAYS,
            Strings.ANY_LENGTHS_COMPARE,
            Strings.COMPARED_AS_IF_PADDED,
            Strings.INDEXED_UP_TO_LENGTH,
            Strings.BARS_JOIN,
            Strings.SUBSTRINGS,
            Statements.CASE_RANGES,
            Statements.LOOP_CANNOT_CHANGE_CONTROL,
            Statements.CONTROL_MAY_BE_ANY_VARIABLE,
            Statements.EXIT_HAS_CONDITION,
            Statements.GOTO_OUT_OF_ROUTINE,
            Statements.NO_GOTO_INTO_STATEMENT,
            Statements.GOTO_FROM_ROUTINE_MAY_ENTER,
            Statements.HANDLERS,
            Files.FILE_OF_STAR,
            Files.PACKED_FILE_OF_CHAR_IS_TEXT,
            Files.BUFFER_VARIABLES,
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
    variables=predeclared_names(
        *CONDITIONS,
        *ENUMERATIONS,
        *(name for names in ENUMERATIONS.values() for name in names),
        "ptr",
        "machine_word",
        "image_error",
        "nilf",
        "randio",
        "file_name",
        **{name: f"tym_{name}" for name in FILES},
    ),
    implied_files={},
    routines=standard_routines("length pack unpack", **{name: f"tym_{name}" for name in _OWN_ROUTINES.split()}),
    integer_width=0,
    boolean_width=0,
    real_formats={},
    files_are_values=True,
    largest_char=127,
    string_count_size=4,
    default_string_length=255,
    real_precision=7,
)
