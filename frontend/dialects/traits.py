"""The ways in which dialects differ, by subject. Each is one rule of the language, and stands by itself.

A `Form` is something that a dialect accepts; its text names it in the error that the others give. A `Rule` is a meaning
or a restriction. The few that are not independent are in `NEEDS` and `CONFLICTS`. Each trait has a probe in
tests/dialects/traits.txt, which is run with it on and with it off.
"""

from enum import Enum


class Form(str):
    pass


class Rule(str):
    pass


class Trait(Enum):
    __hash__ = object.__hash__  # since Enum's own is a call of Python code


class Lexis(Trait):
    """How text divides into tokens."""

    DOLLAR_HEXADECIMAL = Form("a '$' hexadecimal number")
    NUMBERS_WITH_A_BASE = Form("a number with a base before '#'")
    OCTAL_WITH_B = Form("an octal number that ends in 'B'")
    LETTERED_BASES = Form("a number that starts with '#o', '#h' or '#b'")
    DOUBLE_EXPONENT = Form("a 'D' exponent")
    BARE_POINTS = Form("a real number without a digit on each side of its point")
    POINT_MAY_END_REAL = Rule("a real number needs no digit after its point")
    WORD_MAY_ABUT_NUMBER = Rule("a word may follow a number without a space")
    BACKSLASH_ESCAPES = Form("a backslash escape")
    EMPTY_STRING = Form("an empty string")
    CONTROL_CHARACTERS = Form("a character written with '#' or '^'")
    COMMENT_BRACKETS_MATCH = Rule("'{' is closed only by '}', and '(*' only by '*)'")
    COMMENTS_NEST = Rule("a comment in '(*' and '*)' may hold another")
    CONTROLS_ARE_BLANKS = Rule("control characters between tokens are passed over")
    AT_IS_ARROW = Rule("'@' is another spelling of '^'")
    DOLLAR_IN_NAMES = Form("a '$' in a name")
    LINE_DIRECTIVES = Form("a line that starts with '$'")
    LINE_COMMENTS = Rule("'//' starts a comment that ends with its line")
    CONDITIONAL_COMPILATION = Rule("{$IFDEF} and its kin choose the text, and an interface may include files")
    NO_UNDERSCORES = Rule("a name has only letters and digits")
    NO_UP_ARROW = Rule("the character U+2191 is no spelling of '^'")


class Declarations(Trait):
    """Headings, the parts of a block, and constants."""

    OPTIONAL_HEADING = Form("a program without a heading")
    MODULE_WITHOUT_HEADING = Form("a module without a heading")
    HEADING_BINDS_FILES = Rule("program parameters are files, bound to the arguments")
    ANY_ORDER = Form("this order of declarations")
    DEFINED_BEFORE_USE = Rule("a block may not use an outer name and then declare its own")
    STATEMENTS_SEE_HIDDEN_ROUTINES = Rule("a constant or a type does not hide a standard procedure from a statement")
    NAMED_LABELS = Form("a name as a label")
    LABELS_MUST_BE_PLACED = Rule("a declared label must mark a statement, even if no goto names it")
    CONSTANT_EXPRESSIONS = Form("an expression as a constant")
    ASSIGNED_CONSTANTS = Form("':=' in a constant definition")
    TYPED_CONSTANTS = Form("a constant with a type")
    TYPED_CONSTANTS_ARE_CONSTANT = Rule("a constant with a type is no variable with a first value")
    TYPED_CONSTANTS_HOLD_ADDRESSES = Rule("a typed constant may hold a routine, or the address of a global")
    UNITS_START_THEMSELVES = Form("'uses' or statements in the implementation of a unit")
    QUALIFIED_NAMES = Rule("the name of a module, or 'system', may stand before one of its names")
    INITIAL_VALUES = Form("a variable with an initial value")
    GLOBALS_SHARED_BY_POSITION = Rule("a program and its subprograms share their globals, by order and type")


class Types(Trait):
    """Which types there are, and when two are the same."""

    WRITTEN_OUT_ANYWHERE = Form("a type that is written out here")
    IDENTICAL_IF_ALIKE = Rule("types that are written alike are identical, except records and enumerations")
    POINTERS_MIX_BY_TARGET = Rule("pointers to one type mix, even if their own types are declared apart")
    POINTER_TARGETS_MAY_COME_LATE = Rule("the target of a pointer is needed only when it is used")
    EMPTY_SUBRANGES = Form("an empty subrange")
    WIDE_BOUNDS_ARE_CUT = Rule("a bound that was written for a 36-bit machine becomes the nearest that fits")
    REAL_SUBRANGES = Form("a subrange of real")
    PACKED_SCALARS = Form("a packed simple type")
    FLEXIBLE_BOUNDS = Form("a '*' as a bound")
    ROUTINE_TYPES = Form("a routine type")
    VARIANT_LABELS_FIT_TAG = Rule("the labels of variants lie within the tag's type")
    EMPTY_FIRST_VARIANT = Form("an empty variant after 'of'")
    VARIANT_LABELS_COVER_TAG = Rule("every value of the tag's type selects a variant")
    FIELDS_HIDE_OUTER_NAMES = Rule("a field's name has no other meaning anywhere in its record")


class Storage(Trait):
    """How values lie in memory."""

    NO_PADDING = Rule("nothing is padded unless the target demands it")
    PACKED_CHANGES_NOTHING = Rule("the word 'packed' is passed over")
    BYTES_ARE_SIGNED = Rule("one byte holds -128..127, so an unpacked char or 0..255 takes two")
    WORDS_MAY_BE_UNSIGNED = Rule("two bytes hold 0..65535 too")
    SUBRANGES_AS_WIDE_AS_HOST = Rule("a subrange that is not packed is stored as its host is")
    VARIANTS_OVERLAY_EXPONENT = Rule("small variants without a tag share the high half of a real, on any target")
    SIX_BYTE_REALS = Rule("a real is stored as an exponent of one byte and then a fraction of five")
    SETS_KEEP_ONLY_THEIR_BYTES = Rule(
        "a set has the bytes from its lowest possible member to its highest, in that order"
    )
    WORDS_FILL_FROM_THE_TOP = Rule("packed fields fill a word from its most significant bit")
    PACKED_WORDS_ARE_SIGNED = Rule("one word holds -32768..32767, so even a packed 0..65535 takes two")


class Routines(Trait):
    """Parameters, results and the bodies of routines."""

    UNTYPED_PARAMETERS = Form("a parameter without a type")
    UNNAMED_PARAMETERS = Form("a parameter without a name")
    CONFORMANT_ARRAYS = Form("a conformant array")
    OPEN_ARRAYS = Form("an array without an index")
    CONST_PARAMETERS = Form("a const parameter")
    RESULTS_MAY_BE_DROPPED = Rule("a declared function may be called as a statement")
    CALL_MODELS = Rule("'far', 'near' or 'interrupt' may follow a heading, and 'absolute' is not reserved")
    VALUE_PARAMETERS_ARE_READ_ONLY = Rule("a value parameter cannot be changed")
    VAR_ARGUMENTS_NEED_ONLY_LIKE_STORAGE = Rule("a var argument may be any subrange that is stored alike")
    PACKED_STRUCTURES_HAVE_ADDRESSES = Rule("a structure within a packed one may be a var argument")
    TAG_IS_NO_VAR_ARGUMENT = Rule("a tag field cannot be passed as a var argument")
    ROUTINE_PARAMETERS = Form("a routine as a parameter")
    FORMALS_WITHOUT_PARAMETER_LIST = Form("a formal routine without its parameter list")
    PASSED_ROUTINES_GROUP_ALIKE = Rule("a routine that is passed groups its parameters as the formal does")
    STRING_RESULTS = Form("a string as a function's result")
    STRUCTURED_RESULTS = Form("a structure as a function's result")
    NAME_IS_RESULT = Rule("inside a function, its name without arguments is the result so far")
    RESULT_MUST_BE_ASSIGNED = Rule("a function with no assignment to its result is an error")
    SECOND_HEADING_IS_IGNORED = Rule("the body of a forward routine may have any heading again")
    SECOND_HEADING_MUST_AGREE = Rule("the body of a forward routine may have the same heading again")
    CONFORMANT_IS_NOT_COPIED_AGAIN = Rule("a conformant array cannot be passed on as a conformant value")
    EXTERNAL = Form("an external routine")
    EXTERNAL_NAMES_ARE_AS_IN_C = Rule("'external' or 'extern' links by the whole name in lower case")
    FORWARD_WITHOUT_BODY_IS_EXTERNAL = Rule("such a routine is in another file, under its whole name")


class Expressions(Trait):
    """Operators and conversions."""

    SIGNED_FACTORS = Form("a sign after an operator")
    MOD_IS_NEVER_NEGATIVE = Rule("mod is never negative, and its divisor must be positive")
    POWER = Form("the '**' operator")
    BITWISE_OPERATORS = Form("a logical operator on integers")
    BOTH_OPERANDS_EVALUATED = Rule("'and' and 'or' always evaluate both operands")
    TRUNC_GIVES_LOWEST = Rule("trunc and round of too large a real give the lowest longint")
    TRUNC_TAKES_ONLY_REALS = Rule("trunc and round refuse an integer")
    CONSTANTS_FOLD_IN_32_BITS = Rule("a sum or a product of constants has the type of a literal of its value")
    CONSTANTS_MUST_FIT = Rule("assigning a constant out of range fails when compiling; passing one does not")
    CONSTANT_INDEXES_MUST_FIT = Rule("a constant index out of range fails when compiling, if it is checked")
    RANGES_CHOOSE_WIDTH = Rule("an operation has the first of integer, word and longint that holds both operands")
    SELECTORS_FOLLOW_VALUES = Form("a selector after a value that is no variable")
    CASTS = Form("a type's name as a function")
    VARIABLE_CASTS = Rule("a type's name also views a variable of its size, or one without a type")
    CASTS_ARE_CHECKED = Rule("a conversion to an ordinal type checks its value")
    POINTER_CASTS = Form("a pointer type's name as a function")
    POINTER_ORDINALS = Form("the ordinal number of a pointer")
    SEGMENTED_ADDRESSES = Form("an address of a segment and an offset")
    ADDRESS_OPERATOR = Form("the '@' operator")
    UNTYPED_POINTERS = Form("the address in a routine variable, or the target of an untyped pointer")
    NIL_CAN_BE_READ = Rule("only a change through nil is an error")
    LISTS_AS_VALUES = Form("a list in parentheses as a value")
    EMPTY_PARENTHESES = Form("empty parentheses")


class Sets(Trait):
    """What a set may be given."""

    MEMBERS_MUST_FIT = Rule("assigning a member that is outside the base type is an error")
    MEMBERS_ARE_DROPPED = Rule("members that a set cannot hold are dropped, without a check")
    CONSTANT_MEMBERS_WRAP = Rule("a constant member is taken modulo 256")
    PACKED_DO_NOT_MIX = Rule("packed sets do not mix with others")


class Strings(Trait):
    """Strings, arrays of char and chars."""

    CHARS_SERVE_AS_STRINGS = Rule("a char or an array of char may stand where a string is wanted")
    ANY_CHAR_ARRAY_IS_TEXT = Rule("an array of char need not be packed, nor start at 1, to hold text")
    STRINGS_SERVE_AS_CHARS = Rule("a string of one character may stand where a char is wanted")
    SINGLE_CHARACTER_TEXT_IS_A_CHAR = Rule("text that can have only one character may be assigned to a char")
    CUT_TO_FIT = Rule("too long a string is cut to fit, even with checks on")
    LONG_JOINS_ARE_CUT = Rule("joined strings lose what lies beyond 255 characters")
    BLANKS_FILL_ARRAYS = Rule("any text may be assigned to an array of char, and is cut or padded")
    SHORT_CONSTANTS_ARE_PADDED = Rule("a string constant gets blanks to fit the array of char that it meets")
    AT_LEAST_TWO_CHARS = Rule("an array of one char is no string")
    ANY_LENGTHS_COMPARE = Rule("strings of different lengths can be compared")
    COMPARED_AS_IF_PADDED = Rule("the shorter of two strings is compared as if blanks followed it")
    LONGER_IS_GREATER = Rule("a string that goes on past another is the greater, unless only with blanks")
    INDEXED_UP_TO_LENGTH = Rule("an index runs from 1 to the present length, and text that is no variable has one")
    POINTERS_TO_CHARS = Rule("a pointer to char has indexes and arithmetic, and takes text that ends in #0")
    PLUS_JOINS = Form("'+' on strings")
    BARS_JOIN = Form("the '||' operator")
    SUBSTRINGS = Form("a substring with ':' in its index")


class Statements(Trait):
    """Choices, loops and jumps."""

    OPERATOR_ASSIGNMENTS = Rule("'n += 1' stands for 'n := n + 1', and so for '-', '*' and '/'")
    CASE_ELSE = Form("'else' in a case statement")
    CASE_OTHERS = Rule("'others:' starts the last arm of a case statement, unless it names a constant")
    NO_SPARE_SEMICOLONS = Rule("a list of fields, variants or arms has no empty item, though a ';' may end it")
    CASE_RANGES = Form("a range as a case label")
    FIRST_LABEL_WINS = Rule("case labels may repeat or overlap, and a range may be empty")
    EMPTY_CASE = Form("a case statement without labels")
    LOOP_CANNOT_CHANGE_CONTROL = Rule("the body of a for statement cannot change its variable")
    ROUTINES_CANNOT_CHANGE_CONTROL = Rule("no inner routine may change the variable of a for statement")
    CONTROL_IS_NO_PARAMETER = Rule("the variable of a for statement cannot be a parameter")
    CONTROL_MAY_BE_ANY_VARIABLE = Rule("the variable of a for statement need not be local")
    ROUNDS_ARE_FIXED_ON_ENTRY = Rule("a change to the variable of a for statement does not change how often it runs")
    CONTROL_ENDS_PAST_LIMIT = Rule("the variable of a for statement ends one past its limit")
    EXIT_HAS_CONDITION = Rule("the statement 'exit' is written with 'if' and a condition")
    GOTO_OUT_OF_ROUTINE = Form("a goto out of a routine")
    NO_GOTO_INTO_STATEMENT = Rule("a goto cannot enter a statement")
    GOTO_FROM_ROUTINE_MAY_ENTER = Rule("a goto out of a routine may enter a statement, even if no other may")
    HANDLERS = Form("a handler of conditions")


class Files(Trait):
    """File types and their states."""

    UNTYPED = Form("a file without a component type")
    FILE_OF_STAR = Form("'file of *'")
    BUFFER_SIZES = Form("a buffer size after 'text'")
    FILE_OF_CHAR_IS_TEXT = Rule("'file of char' is 'text'")
    PACKED_FILE_OF_CHAR_IS_TEXT = Rule("'packed file of char' is 'text'")
    BUFFER_VARIABLES = Form("a file's buffer variable")
    STANDARD_STATES = Rule("a file is being read or being written, with the errors that ISO 7185 gives")
    STATEMENTS_SET_IORESULT = Rule("every input-output statement sets ioresult")
    NAMES = Form("a file's name in reset or rewrite")
    SWITCHES = Form("switches after a file's name")
    ONLY_THOSE_DECLARED = Rule("input and output exist only if the heading lists them, and no other file is implied")


class Transfers(Trait):
    """How read and write treat text."""

    READ_INTO_ARRAYS = Form("reading a string")
    WRITE_ANY_PACKED_CHARS = Rule("a packed array of char can be written, whatever its index")
    NUMBER_MAY_MEET_END = Rule("reading a number where only blanks are left gives 0, and eof")
    HEXADECIMAL = Form("hexadecimal output")
    WIDTHS_MUST_BE_POSITIVE = Rule("a field width below 1 is an error")
    FIELDS_CUT_TEXT = Rule("a narrow field cuts a string or a Boolean")
    ARRAYS_ARE_WRITTEN_WHOLE = Rule("a narrow field does not cut an array of char")
    TRUE_IS_PADDED = Rule("it is written with a blank after it, to be as long as FALSE")
    POINT_IS_ALWAYS_WRITTEN = Rule("a real with no decimals ends in its point")


class FullChecks(Trait):
    """What --full-checks takes for an error."""

    CONTROL_KEEPS_A_VALUE = Rule("the variable of a for statement is defined after it")
    DANGLING_POINTERS_HAVE_NO_VALUE = Rule("to copy or compare a dangling pointer is an error, as is to follow it")
    TAGGED_VARIABLES_HAVE_NO_WHOLE = Rule("a variable that new made with tag values cannot be used as a whole")
    UNTAGGED_VARIANTS_ARE_OVERLAYS = Rule("a field of a variant without a tag is defined if its bytes are")


# A trait that refines another, and that other.
NEEDS: dict[Trait, Trait] = {
    Declarations.TYPED_CONSTANTS_ARE_CONSTANT: Declarations.TYPED_CONSTANTS,
    Declarations.GLOBALS_SHARED_BY_POSITION: Routines.FORWARD_WITHOUT_BODY_IS_EXTERNAL,
    Routines.FORMALS_WITHOUT_PARAMETER_LIST: Routines.ROUTINE_PARAMETERS,
    Routines.PASSED_ROUTINES_GROUP_ALIKE: Routines.ROUTINE_PARAMETERS,
    Routines.CONFORMANT_IS_NOT_COPIED_AGAIN: Routines.CONFORMANT_ARRAYS,
    Routines.EXTERNAL_NAMES_ARE_AS_IN_C: Routines.EXTERNAL,
    Files.ONLY_THOSE_DECLARED: Declarations.HEADING_BINDS_FILES,
    Expressions.CASTS_ARE_CHECKED: Expressions.CASTS,
    Expressions.POINTER_CASTS: Expressions.CASTS,
    Expressions.VARIABLE_CASTS: Expressions.CASTS,
    Declarations.TYPED_CONSTANTS_HOLD_ADDRESSES: Declarations.TYPED_CONSTANTS,
    Strings.COMPARED_AS_IF_PADDED: Strings.ANY_LENGTHS_COMPARE,
    Files.SWITCHES: Files.NAMES,
    Strings.LONGER_IS_GREATER: Strings.ANY_LENGTHS_COMPARE,
}
# Traits that answer one question in two ways.
CONFLICTS: tuple[tuple[Trait, Trait], ...] = (
    (Lexis.AT_IS_ARROW, Expressions.ADDRESS_OPERATOR),
    (Lexis.BACKSLASH_ESCAPES, Lexis.CONTROL_CHARACTERS),
    (Routines.SECOND_HEADING_IS_IGNORED, Routines.SECOND_HEADING_MUST_AGREE),
    (Sets.MEMBERS_MUST_FIT, Sets.MEMBERS_ARE_DROPPED),
)
