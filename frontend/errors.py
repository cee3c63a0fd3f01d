"""The catalogue of errors and warnings: each has a name, a wording and its number in Appendix A of the SVS manual.

An entry is called with the values for its gaps:

    checker.error(name, errors.NOT_A_TYPE(name=name.text, kind="a variable"))

An error whose number depends on where it is met has None here, and is given a `Number` first.
A gap named `hint` or `advice` takes an ending that depends on the case, or nothing. docs/errors.md lists the numbers.
"""

from enum import IntEnum
from typing import NamedTuple


class Message(NamedTuple):
    number: int | None
    text: str
    warning: str = ""  # the name by which it is switched off, where it is only a warning

    def followed_by(self, ending: str) -> "Message":
        return self._replace(text=self.text + ending)


class Number(IntEnum):
    """The numbers that depend on where an error is met, each named for that place."""

    UNEXPECTED = 20
    IN_SIMPLE_TYPE = 21
    IN_DECLARATION = 22
    IN_PARAMETERS = 23
    IN_CONSTANT = 24
    IN_TYPE = 25
    IN_FIELDS = 26
    IN_OPERAND = 27
    IN_VARIABLE = 28
    NO_OPENING_PARENTHESIS = 31
    NO_CLOSING_PARENTHESIS = 32
    NO_OPENING_BRACKET = 33
    NO_CLOSING_BRACKET = 34
    NO_COLON = 35
    NO_SEMICOLON = 36
    NO_EQUALS = 37
    NO_COMMA = 38
    NO_ASSIGNMENT = 40
    NO_PROGRAM = 41
    NO_OF = 42
    NO_BEGIN = 43
    NO_END = 44
    NO_THEN = 45
    NO_UNTIL = 46
    NO_DO = 47
    NO_TO = 48
    NO_IF = 50
    NO_POINT = 51
    NO_IMPLEMENTATION = 52
    NO_INTERFACE = 53
    WRONG_KIND_OF_NAME = 101
    SIGNED_NAME = 103
    SIGNED_LITERAL = 104
    SIZE = 107
    REAL_BOUND = 108
    TAG_TYPE = 109
    VARIANT_LABEL = 110
    REAL_INDEX = 111
    INDEX_TYPE = 112
    FORWARD_TYPE = 114
    VARIABLE_TYPE = 115
    RESULT_TYPE = 118
    FUNCTION_ARGUMENT = 122
    PROCEDURE_ARGUMENT = 123
    ARGUMENT = 125
    PASSED_FUNCTION = 126
    OPERANDS = 131
    BOOLEAN_OPERANDS = 132
    MEMBER_TYPE = 133
    SET_OPERANDS = 134
    INDEX = 136
    EXPRESSION_TYPE = 140
    CASE_LABEL = 142
    BOUND_TYPE = 143
    TYPE_CONFLICT = 144
    READ_VARIABLE = 148
    VAR_ARGUMENT = 149
    REPEATED_CASE_LABEL = 150
    REAL_OR_STRING_TAG = 152
    LABEL = 158
    REPEATED_VARIANT_LABEL = 160
    ROUTINE_DIRECTIVE = 162
    REAL_MEMBER = 164
    OPEN_OPTION = 173
    CLOSE_OPTION = 174
    FILE = 175
    DEEP_RECORDS = 300
    DEEP_STATEMENTS = 311
    LARGE_RECORD = 312
    LARGE_ARRAY = 313
    DISK_FULL = 400
    UNWRITABLE = 408


PAST_LIMITS = (303, 311, 350)  # the numbers of the errors that say that a program is too large or too deep


class Entry:
    def __init__(self, number: int | None, wording: str, warning: str = "") -> None:
        self.number = number
        self.wording = wording
        self.warning = warning

    def __call__(self, number: Number | None = None, /, **values: object) -> Message:
        return Message(int(number) if number else self.number, self.wording.format(**values), self.warning)


def _warning(name: str, wording: str) -> Entry:
    return Entry(None, wording, name)


def warning_names() -> list[str]:
    return sorted({entry.warning for entry in globals().values() if isinstance(entry, Entry) and entry.warning})


# ---- Characters, literals and directives

TOO_MANY_DIGITS = Entry(10, "this number has more than {limit} digits")
NO_DIGIT_AFTER_POINT = Entry(11, "a real number needs a digit after its point")
NO_DIGIT_IN_EXPONENT = Entry(13, "the exponent of this number has no digits")
UNCLOSED_STRING = Entry(14, "this string has no closing quote on its line{hint}")
FOREIGN_QUOTES = Entry(15, "Pascal strings take plain single quotes ('), not {quotes}")
FOREIGN_OPERATOR = Entry(15, "'{text}' is not a Pascal operator; write '{meant}' in expressions{hint}")
LINE_COMMENT = Entry(15, "a Pascal comment stands between '{{' and '}}', not after '//'")
PREPROCESSOR_LINE = Entry(15, "this line is for the C preprocessor; pass the file through 'cpp -P -traditional' first")
STRAY_BYTE = Entry(15, "byte ${byte:02X} is not allowed outside comments and strings; see --encoding")
STRAY_CHARACTER = Entry(15, "the character {shown} is not allowed outside comments and strings{hint}")
UNKNOWN_LINE_DIRECTIVE = Entry(15, "'{name}' is not a directive")
AMBIGUOUS_LINE_DIRECTIVE = Entry(15, "'{name}' could be {choices}; write more of it")
BAD_DIGIT = Entry(15, "'{digit}' is not a digit in base {base}")
UNDERSCORE_IN_NAME = Entry(15, "'{name}' has a '_', but a name has only letters and digits{hint}")
UP_ARROW = Entry(15, "this arrow is the Report's; the standard's is '^' or '@'")
UNCLOSED_COMMENT = Entry(18, "this comment is never closed")
UNCLOSED_CONDITION = Entry(18, "this '{name}' has no '$endif'")
STRAY_CONDITIONAL = Entry(15, "this '${word}' has no '$ifdef' before it")
INCOMPLETE_CONDITIONAL = Entry(15, "'${word}' needs {wanted} after it")
MACHINE_CODE = Entry(20, "'{word}' is not supported, since it brings in 8086 code; write that part in Pascal or C")
NUMBER_ABUTS_WORD = Entry(20, "a number needs a space before the word that follows it")
BAD_BASE = Entry(169, "the base of a number lies within 2..16")
REAL_TOO_LARGE = Entry(169, "{text} is too large for any real type")
BAD_CHARACTER_CODE = Entry(169, "a character's code lies within 0..255")
INCLUDES_ITSELF = Entry(304, "'{name}' includes itself")
INCLUDES_TOO_DEEP = Entry(304, "includes are nested more than {limit} deep")
INCLUDES_TOO_LARGE = Entry(304, "the includes add up to too large a program")
TOO_MANY_TOKENS = Entry(350, "the program has over {limit:,} symbols")
INCLUDE_NOT_FOUND = Entry(405, "the include file '{name}' was not found; -I adds a folder to search")
UNREADABLE_INCLUDE = Entry(405, "cannot read the include file '{path}': {cause}")
LATER_DIRECTIVE = Entry(405, "'${word}' is not a directive of this dialect; {advice}")

# ---- Syntax

EMPTY_FILE = Entry(16, "the file has no program in it")
EARLY_END_OF_FILE = Entry(16, "the file ends before the final 'end.'{hint}")
NEEDS_PC_MODEL = Entry(20, "'{name}' needs pasc's model of the IBM PC, which only the host has")
MISPLACED_SEGMENT = Entry(20, "only 'mem' and its kin take a segment and an offset")
MEMORY_WITHOUT_ADDRESS = Entry(20, "'{name}' needs a segment and an offset, as in {name}[$B800:0]")
TWO_LABELS = Entry(20, "a statement has at most one label; put ';' between them")
CHAINED_COMPARISONS = Entry(20, "comparisons cannot be chained; put each in parentheses, as in (a < b) and (b < c)")
CHAINED_POWERS = Entry(20, "powers cannot be chained; write (a ** b) ** c or a ** (b ** c)")
FREE_PASCAL = Entry(
    20,
    "'{sign}' shows that this is for Free Pascal or Delphi, whose language pasc lacks; compile it with Free Pascal "
    "(pasc stops on line {line}: {first})",
)
NEEDS_OLD_MACHINE = Entry(20, "'{name}' needs {need}, so pasc cannot compile it")
EXIT_WITH_CONDITION = Entry(20, "in {dialect}, 'exit' takes no condition")
EXIT_WITHOUT_CONDITION = Entry(20, "in {dialect}, 'exit' needs 'if' and a condition")
SPARE_SEMICOLON = Entry(20, "this ';' has no {item} before it")
ELSE_FOR_OTHERWISE = Entry(20, "write 'otherwise'")
SEMICOLON_BEFORE_ELSE = Entry(20, "a ';' before 'else' ends the 'if' too early; remove it")
SPARE_END = Entry(20, "this 'end' closes the whole program, yet more follows; it seems to have no 'begin'")
FOREIGN_WORD = Entry(20, "'{word}' is not a word of {dialect}{hint}")
EXPECTED_OPERATOR = Entry(20, "expected an operator before {found}")
ELSE_WITHOUT_IF = Entry(20, "this 'else' has no 'if'; several statements after 'then' need 'begin' and 'end'")
HALF_A_SUBRANGE = Entry(21, "expected a type; a subrange needs two bounds, as in 1..10")
STAR_AS_BOUND = Entry(21, "expected a constant")
EXPECTED_BOUND = Entry(21, "expected a constant, not {found}")
BAD_DATA_MODULE = Entry(22, "a data module has only constants, types, and public variables and conditions")
BAD_ENVIRONMENT = Entry(22, "an environment has only constants, types and external names")
NOT_AN_ENVIRONMENT = Entry(41, "--environment needs a source that starts with 'envmodule NAME;'")
BAD_STORAGE_CLASS = Entry(22, "'{word}' cannot follow '{storage}'")
DECLARATION_OUT_OF_ORDER = Entry(
    22, "'{word}' cannot follow '{earlier}': the order is label, const, type, var and then routines, each part once"
)
DECLARATION_AMONG_STATEMENTS = Entry(22, "declarations come before 'begin', not among the statements")
EMPTY_PARAMETER_LIST = Entry(23, "a routine without parameters has no parentheses")
BAD_FORMAL_ROUTINE = Entry(23, "a formal routine has neither 'var' nor a second type")
FORMAL_ROUTINES_SHARE_LIST = Entry(23, "each formal routine needs its own parameter list")
EMPTY_CASE = Entry(24, "expected a case label")
EXPECTED_CONSTANT = Entry(24, "expected a constant, not {found}")
NAMED_ROUTINE_TYPE = Entry(25, "a routine type has no name of its own")
WIDTH_FOR_STRUCTURE = Entry(25, "only a simple type is packed to a width")
HEADING_AS_TYPE = Entry(25, "expected a type")
PACKED_SIMPLE_TYPE = Entry(25, "expected array, record, set or file")
EXPECTED_TYPE = Entry(25, "expected a type, not {found}")
EMPTY_ARGUMENT_LIST = Entry(27, "a call without arguments has no parentheses")
SIGN_AFTER_OPERATOR = Entry(27, "a sign cannot follow an operator; add parentheses")
EMPTY_PARENTHESES = Entry(27, "expected an expression")
EXPECTED_EXPRESSION = Entry(27, "expected an expression, not {found}")
ROUTINE_WITHOUT_NAME = Entry(29, "expected a name after '{word}'")
EXPECTED_CONDITION = Entry(29, "expected the name of a condition")
ENUMERATION_WITHOUT_NAME = Entry(29, "expected a name for this value of the enumeration")
EXPECTED_NAME = Entry(29, "expected a name, not {found}")
TYPE_WRITTEN_OUT = Entry(29, "expected the name of a type")
RESERVED_WORD_AS_NAME = Entry(29, "'{word}' is a reserved word, so it cannot be a name")
NAME_AS_LABEL = Entry(30, "a label is a whole number")
EXPECTED_LABEL = Entry(30, "expected a label, not {found}")
METHOD_WITHOUT_OBJECT = Entry(29, "a {word} belongs to an object type, so name that too, as in 'T.{name}'")
ARRAY_WITHOUT_INDEX = Entry(33, "expected '[' before 'of'")
MISPLACED_METHOD_NAME = Entry(36, "only the body of a method has a '.' in its name")
FIELD_WITHOUT_SEMICOLON = Entry(36, "expected ';' after this field")
COLON_IN_PARENTHESES = Entry(32, "expected ')', not ':'")
COLON_IN_INDEX = Entry(34, "expected a range such as 1..10, without a ':'")
SHARED_CONSTANT_WITHOUT_TYPE = Entry(35, "the {storage} constant '{name}' needs a type")
PARAMETER_WITHOUT_TYPE = Entry(35, "expected ':' and a type after this parameter")
EXTERNAL_WITH_VALUE = Entry(36, "an external name gets its value where it is public")
ROUTINE_WITH_TWO_NAMES = Entry(36, "a routine has just one name")
SIZE_AFTER_TYPE = Entry(36, "'{name}' takes no size in {dialect}{hint}")
VARIANT_WITHOUT_SEMICOLON = Entry(36, "expected ';' before 'case'")
PROCEDURE_WITH_RESULT = Entry(36, "a procedure has no result type; declare a function")
INITIAL_VALUE = Entry(36, "assign the value after 'begin'")
CONSTANT_WITHOUT_VALUE = Entry(37, "expected '=' and this constant's value")
ASSIGNED_CONSTANT = Entry(37, "expected '=', not ':='")
WORD_AFTER_ARGUMENT = Entry(38, "expected ',' or ')' before '{word}'")
WRONG_INDEX_SEPARATOR = Entry(38, "expected '{wanted}' between these indexes")
EQUALS_FOR_ASSIGNMENT = Entry(40, "'=' compares; write ':=' to assign")
COLON_FOR_ASSIGNMENT = Entry(40, "expected ':='; variables are declared before 'begin', and labels are numbers")
MISSING_HEADING = Entry(41, "expected 'program NAME;' first")
EXTERNAL_MACHINE_CODE = Entry(
    43, "'external' with a file or an address needs Z80 or 8086 code, so pasc cannot compile it"
)
MISSING_BLOCK = Entry(43, "expected 'begin' or a declaration")
SECOND_OTHERS = Entry(150, "this case already has an 'others'")
INCLUDE_IN_INTERFACE = Entry(305, "a unit's interface cannot include a file")
STATEMENTS_TOO_DEEP = Entry(311, "statements are nested more than {limit:,} deep")
TOO_MANY_SELECTORS = Entry(350, "this name has more than {limit:,} selectors after it")
RUN_TOO_LONG = Entry(350, "over {limit:,} symbols follow without a ';'")
NESTED_TOO_DEEP = Entry(None, "this is nested more than {limit:,} deep")
NOT_IN_DIALECT = Entry(None, "{lack}")
MISSPELT_WORD = Entry(None, "unexpected {found}; did you mean '{word}'?")
MISSING_SYMBOL = Entry(None, "expected '{symbol}' before {found}{hint}")
UNEXPECTED_SYMBOL = Entry(None, "unexpected {found}")
EXPECTED_SYMBOL = Entry(None, "expected {wanted}, not {found}")

# ---- Declarations

LOCAL_PUBLIC = Entry(22, "only what is declared outside all routines can be public")
PACKED_CONFORMANT_INDEXES = Entry(23, "a packed conformant array has just one index")
LOCAL_INITIAL_VALUE = Entry(36, "a routine's variable can have an initial value only after 'static var'")
REPEATED_PROGRAM_PARAMETER = Entry(100, "'{name}' is already a parameter of the program")
ALREADY_DECLARED = Entry(100, "'{name}' is already declared in this block, on {where}{note}")
USED_BEFORE_DECLARED = Entry(100, "'{name}' is used here before this block declares it, on line {line}")
FORWARD_TWICE = Entry(100, "'{name}' was declared on line {line}, so it needs its body now")
OTHER_KIND_OF_ROUTINE = Entry(101, "'{name}' was declared on line {line} as a {kind}")
UNDECLARED_PROGRAM_PARAMETER = Entry(102, "the program parameter '{name}' is not declared as a variable")
UNDECLARED = Entry(102, "'{name}' is not declared")
MISSING_BODY = Entry(114, "'{name}' is declared here, but its body is missing")
UNLIKE_EXTERNAL = Entry(116, "'{name}' is {second} here, but {first} on line {line}")
UNLIKE_HEADINGS = Entry(116, "'{name}' was declared on line {line} with another heading")
PARAMETERS_REPEATED = Entry(116, "'{name}' was declared on line {line}, so its parameters must not be repeated")
RESULT_TYPE_REPEATED = Entry(117, "'{name}' was declared on line {line}, so its result type must not be repeated")
ROUTINE_AS_RESULT = Entry(118, "a function cannot give a routine as its result")
STRUCTURE_AS_RESULT = Entry(
    118, "a function's result must be ordinal, real or a pointer, and {result} is not; use a var parameter"
)
FILE_BY_VALUE = Entry(119, "a file cannot be copied, so its parameter needs 'var'")
MISSING_RESULT_TYPE = Entry(120, "a function needs a result type, as in 'function f: integer'")
SECOND_BODY = Entry(153, "'{name}' is already declared, on line {line}, and not as forward")

# ---- Objects

LOCAL_OBJECT_TYPE = Entry(25, "an object type cannot be declared inside a routine")
NAMELESS_OBJECT_TYPE = Entry(25, "an object type needs a name of its own, so declare it in a type part")
NOT_AN_OBJECT_TYPE = Entry(101, "'{name}' is not an object type")
REPEATED_MEMBER = Entry(100, "{type} already has a {kind} named '{name}'")
VIRTUAL_CONSTRUCTOR = Entry(162, "a constructor cannot be virtual")
OVERRIDE_NOT_VIRTUAL = Entry(116, "'{name}' is virtual, so this method must be followed by 'virtual;' too")
UNLIKE_OVERRIDE = Entry(116, "this overrides the virtual method '{name}', so it needs the same heading: {heading}")
UNDECLARED_METHOD = Entry(102, "the declaration of {type} lists no method named '{name}'")
MISPLACED_METHOD_BODY = Entry(22, "'{name}' needs its statements, at the outermost level of the module of its type")
NO_SUCH_MEMBER = Entry(147, "{type} has no field or method named '{name}'{hint}")
PRIVATE_MEMBER = Entry(147, "'{name}' is a private part of {type}, which only the unit '{unit}' can use")
FIELD_IS_NO_METHOD = Entry(101, "'{name}' is a field of {type}, not a method")
METHOD_OF_NO_OBJECT = Entry(101, "'{name}' needs a variable before it; only the methods of {type} can put the type")
METHOD_AS_VALUE = Entry(125, "'{name}' is a method, and only a global routine can be a value")
INHERITED_OUTSIDE_METHOD = Entry(101, "'inherited' can stand only in a method")
NO_ANCESTOR = Entry(101, "{type} has no ancestor to inherit from")
SPECIAL_METHOD_EXPECTED = Entry(123, "the second argument of '{name}' must be its last, and call a {word} of {type}")
POINTER_TYPE_EXPECTED = Entry(122, "as a function, '{name}' takes the name of a pointer type")
FAIL_OUTSIDE_CONSTRUCTOR = Entry(101, "'fail' can stand only in the statements of a constructor")

UNKNOWN_ROUTINE_DIRECTIVE = Entry(162, "'{name}' is not a directive{hint}")
EXTERNAL_IN_INTERFACE = Entry(162, "'{name}' is in the interface, so this unit must give its body")
INTERRUPT_ON_HOST = Entry(162, "'{name}' needs --target m68k; on this machine interrupts are not the program's")
HANDLER_WITHOUT_VECTOR = Entry(162, "'interrupt' needs the number of a vector, as in 'interrupt 30;'")
BAD_HANDLER_HEADING = Entry(
    162, "'{name}' handles an interrupt, so it must be an outermost procedure without parameters"
)
SECOND_HANDLER = Entry(162, "vector {vector} already has the handler '{name}', on line {line}")
BOARD_REFUSES_HANDLER = Entry(162, "board '{board}' cannot take this interrupt handler: {reason}")
BOARD_REFUSES_MASK = Entry(162, "'interruptmask' cannot be used on board '{board}': {reason}")
BAD_VECTOR = Entry(169, "a vector's number lies within {first}..{last}; the autovectors of levels 1 to 7 are 25 to 31")
FILE_NOT_IN_HEADING = Entry(102, "this uses '{name}', which the program's heading does not list")
FIXED_ADDRESS_ON_HOST = Entry(
    169, "a variable at a fixed address needs --target m68k; on this machine the address is not the program's"
)
ODD_ADDRESS = Entry(169, "{type} cannot lie at an odd address on the 68000")
RESULT_NEVER_SET = Entry(
    171, "the function '{name}' never sets its result; assign it with '{name} := ...'", "no-result"
)
PROGRAM_PARAMETER_NOT_A_FILE = Entry(175, "the program parameter '{name}' must be a file, but it is {type}")
ROUTINES_TOO_DEEP = Entry(303, "routines are nested more than {limit:,} deep")
VARIABLES_TOO_LARGE = Entry(314, "with '{name}', the variables of this block need over {limit:,} bytes")
TYPE_MUST_BE_NAMED = Entry(None, "the type of {what} must be a name; declare it in a type part")

# ---- Types

PACKED_NAMED_TYPE = Entry(25, "{type} is named, so it cannot be packed here")
MISPLACED_CONFORMANT_ARRAY = Entry(25, "only a parameter can be a conformant array")
MISPLACED_OPEN_ARRAY = Entry(25, "only a parameter can be an open array; give an index, as in array [1..10] of ...")
MISPLACED_OPEN_BOUND = Entry(25, "only the first index of an array can have '*' as its upper bound")
STRING_WITHOUT_LENGTH = Entry(33, "a string needs its greatest length, as in string[80]")
REPEATED_FIELD = Entry(100, "this record already has a field '{name}'")
NOT_A_TYPE = Entry(101, "'{name}' is {kind}, not a type")
REVERSED_BOUNDS = Entry(105, "the lower bound {low} is above the upper bound {high}")
UNLIKE_BOUNDS = Entry(106, "the lower bound is {low}, but the upper is {high}")
BOUND_NOT_A_NUMBER = Entry(106, "a bound of a real subrange cannot be {found}")
VARIANT_LABEL_OUTSIDE_TAG = Entry(110, "{value} is outside the tag's type, {range}")
VARIANT_LABEL_MISSING = Entry(110, "no variant has the label {value}; each value of {type} needs one")
FIELD_HIDES_NAME = Entry(101, "'{name}' is a field of this record, which hides its outer meaning in the whole record")
OPEN_INDEX_NOT_ORDINAL = Entry(112, "an index must be ordinal, and this is {found}")
MISPLACED_GENERIC_ARRAY = Entry(113, "only a parameter can be a generic array")
INDEX_TYPE_TOO_LARGE = Entry(113, "{index} has too many values for an index; give a range such as 1..100")
MISPLACED_FLEXIBLE_FIELD = Entry(
    113, "{type} has no fixed size; only an array or a string that is the last field can be flexible"
)
NO_FIXED_SIZE = Entry(
    113, "{type} has no fixed size, so it can be the type of a parameter or a pointer's target, but not of {what}"
)
FILE_OF_FILES = Entry(161, "the components of a file cannot hold files")
BAD_PRECISION = Entry(169, "a precision lies within 1..{limit} digits")
TOO_FEW_BITS = Entry(169, "{type} needs {least} bits, not {width}")
SET_TYPE_TOO_LARGE = Entry(301, "the members of a set lie within 0..{largest}, and {element} does not")
BAD_STRING_LENGTH = Entry(302, "a string's length lies within {least}..{most}")
TYPE_TOO_LARGE = Entry(None, "this type needs {size:,} bytes, and the most is {limit:,}")
UNDECLARED_TARGET = Entry(None, "'{name}', which this pointer points to, is not declared")
BOUND_NOT_ORDINAL = Entry(None, "the bounds of a subrange must be ordinal, but this is {found}")
INDEX_TYPE_NOT_ORDINAL = Entry(None, "an index type must be ordinal, and {index} is not")
MEMBER_NOT_ORDINAL = Entry(None, "the members of a set must be ordinal, and {type} is not")
TAG_NOT_ORDINAL = Entry(None, "a tag's type must be ordinal, and {type} is not")

# ---- Statements

MISSING_ASSIGNMENT = Entry(40, "expected ':=' after '{name}'")
VARIABLE_AS_STATEMENT = Entry(40, "'{name}' is {kind}, not a procedure; expected ':=' after it")
FUNCTION_AS_STATEMENT = Entry(101, "'{name}' is a function, so its result must be used")
NOT_A_CONDITION = Entry(101, "'{name}' is {kind}, not a condition")
NOT_A_PROCEDURE = Entry(101, "'{name}' is {kind}, not a procedure")
EMPTY_LABEL_RANGE = Entry(105, "this range is empty")
SUBSTRING_TARGET_NOT_A_STRING = Entry(135, "only a string has substrings to change, and this is {type}")
WITH_NOT_A_RECORD = Entry(137, "'with' needs a record, but '{name}' is {type}")
CONTROL_NOT_A_VARIABLE = Entry(139, "a for statement needs a whole variable, but '{name}' is {kind}")
CONTROL_NOT_ORDINAL = Entry(139, "a for statement needs an ordinal variable, but '{name}' is {type}")
CONTROL_THREATENED = Entry(
    139, "'{name}' cannot control a for statement, because an inner routine may change it, on line {line}"
)
UNLIKE_LOOP_BOUND = Entry(140, "'{name}' is {type}, but this bound is {found}")
STRING_FROM_OTHER_TYPE = Entry(144, "{destination} is a string, but this is {found}")
FLEXIBLE_VARIANT_ASSIGNED = Entry(144, "a record whose variant ends in a flexible field cannot be assigned whole")
STANDARD_ROUTINE_ASSIGNED = Entry(145, "'{name}' is a standard routine, and cannot be assigned to")
FORMAL_ROUTINE_ASSIGNED = Entry(146, "'{name}' is a formal routine, and cannot be assigned to")
LABEL_PLACED_TWICE = Entry(155, "label {label} already marks another statement")
LABEL_DECLARED_TWICE = Entry(156, "label {label} is already declared")
LABEL_NEVER_PLACED = Entry(157, "label {label} is declared but marks no statement")
GOTO_INTO_STATEMENT = Entry(157, "label {label} is inside a statement that this goto is not in")
LABEL_NOT_IN_BLOCK = Entry(158, "label {label} is not declared in this block; add 'label {label};'")
UNDECLARED_LABEL = Entry(158, "label {label} is not declared; add 'label {label};'")
SELECTOR_NOT_ORDINAL = Entry(166, "a case needs an ordinal value, but this is {found}")
RESULT_ASSIGNED_OUTSIDE = Entry(171, "the result of '{name}' can be assigned only inside that function")
CONTROL_NOT_LOCAL = Entry(172, "'{name}' controls a for statement, so it must be a local variable of '{routine}'")
RETURN_FROM_PROGRAM = Entry(176, "'return' leaves a routine; 'stop' ends the program")
EXIT_UNDER_CONDITION = Entry(176, "an exit cannot stand under a condition; make that part of its own 'if'")
BREAK_OUTSIDE_LOOP = Entry(176, "this '{name}' is not inside a loop")
EXIT_OUTSIDE_LOOP = Entry(176, "this exit is not inside a loop")
EXIT_OUTSIDE_LABELLED_LOOP = Entry(176, "this exit is not inside a loop with the label {label}")
LABEL_TOO_LARGE = Entry(178, "a label lies within 0..{limit}")
SCOPES_TOO_DEEP = Entry(310, "with statements and blocks are nested more than {limit:,} deep")
REPEATED_CASE_LABEL = Entry(None, "{value} is already {what}")

# ---- Variables and their parts

SELECTOR_AFTER_VALUE = Entry(28, "only a variable can be indexed or followed, and '{name}' is not one")
VARIABLE_CALLED = Entry(101, "'{name}' is a variable, not a function; an index goes in '[ ]'")
READ_ONLY = Entry(101, "'{name}' cannot be changed: it belongs to a value parameter, a constant or a result")
CONST_CHANGED = Entry(101, "'{name}' cannot be changed: it belongs to a const parameter, a constant or a result")
ADDRESS_ASSIGNED = Entry(101, "only a routine variable can be given an address, and '{name}' is not one")
BOUND_CHANGED = Entry(101, "'{name}' is the bound of a conformant array, and cannot be changed")
NOT_AN_ARRAY = Entry(135, "'{name}' is {type}, which has no index")
SUBSTRING_OF_OTHER_TYPE = Entry(135, "only a string has substrings, and this is {found}")
UNLIKE_INDEX = Entry(136, "an index of '{name}' must be {type}, but this is {found}")
NOT_A_RECORD = Entry(137, "'{name}' is {type}, which has no fields{hint}")
NO_BUFFER_VARIABLES = Entry(138, "{dialect} does not allow a file's buffer variable{hint}")
BUFFER_OF_UNTYPED_FILE = Entry(138, "an untyped file has no buffer variable")
NOT_A_POINTER = Entry(138, "'{name}' is {type}, but '^' follows a pointer or a file")
POINTER_WITHOUT_TARGET = Entry(138, "{pointer} has no target type; convert it to a pointer type that has")
CONTROL_CHANGED = Entry(139, "'{name}' controls a for statement, so its body must not change it", "control-changed")
NO_SUCH_FIELD = Entry(147, "{record} has no field '{name}'{hint}")
ADDRESS_OF_PACKED_COMPONENT = Entry(163, "a component of a packed variable has no address")
INDEX_OUTSIDE_BOUNDS = Entry(169, "index {value} is outside {range}")
NAME_NOT_A_VARIABLE = Entry(None, "{role} must be a variable, but '{name}' is {kind}")
SUBSTRING_NOT_A_VARIABLE = Entry(None, "{role} must be a variable, not a substring")
VALUE_NOT_A_VARIABLE = Entry(None, "{role} must be a variable, not the value of an expression")
NOT_AN_INTEGER = Entry(None, "{role} must be an integer, but this is {found}")

# ---- Calls

WRONG_ARGUMENT_COUNT = Entry(124, "'{name}' takes {wanted}{names}, not {given}")
TAG_AS_VAR_ARGUMENT = Entry(125, "a tag field cannot be passed as a var argument")
UNLIKE_FLEXIBLE_ARGUMENT = Entry(125, "the parameter '{name}' is {formal}, but this is {found}")
NOT_CONFORMANT = Entry(125, "{found} does not conform to {type}")
CONFORMANT_COPIED_AGAIN = Entry(
    125, "a conformant array can be passed on only to a var parameter, and '{name}' is not one"
)
MIXED_CONFORMANT_GROUP = Entry(125, "the arguments for one group of conformant parameters must have one type")
ROUTINE_ARGUMENT_EXPECTED = Entry(125, "{parameter} needs the name of a {wanted}")
INCONGRUENT_ROUTINE = Entry(125, "the parameter is {formal}, but '{name}' is {actual}{grouping}")
UNLIKE_VAR_ARGUMENT = Entry(125, "the var parameter '{name}' is {formal}, so this must be too, but it is {found}{hint}")
STANDARD_ROUTINE_PASSED = Entry(154, "the standard routine '{name}' cannot be passed; wrap it in your own")
VAR_PARAMETER_FOR_OPEN_FORMAL = Entry(
    159, "'{name}' has no parameter list, so what is passed for it may take only value parameters"
)
PACKED_VAR_ARGUMENT = Entry(165, "a component of a packed variable cannot be passed as a var argument")
C_ROUTINE_PASSED = Entry(177, "'{name}' is cexternal, so it cannot be passed")
UNLIKE_ROUTINE = Entry(None, "{parameter} is {formal}, but '{name}' is {type}")

# ---- Expressions and constants

INTEGER_TOO_LARGE = Entry(12, "{text} is too large for any integer type")
MISPLACED_FORMAT = Entry(20, "only write and writeln take a field width or a format")
ITEM_NOT_CONSTANT = Entry(24, "a constant is needed here, and this is not one")
ADDRESS_NOT_CONSTANT = Entry(24, "a constant can hold only the address of a global variable or an outermost routine")
LIST_FOR_OTHER_TYPE = Entry(24, "this list is not a value of {type}")
INNER_ROUTINE_AS_FIRST_VALUE = Entry(24, "a first value can name only a routine that is inside no other")
WRONG_ITEM_COUNT = Entry(24, "{array} needs {wanted}, but this has {given}")
RECORD_VALUE_WITHOUT_NAMES = Entry(24, "a value of {record} names its fields, as in (x: 1; y: 2)")
LIST_ENDS_EARLY = Entry(24, "this list ends before it gives {what}")
LIST_TOO_LONG = Entry(24, "{record} has no field left for this value")
MISPLACED_LIST = Entry(32, "a list in parentheses can stand only where an array or a record is needed")
LIST_NOT_IN_DIALECT = Entry(32, "expected ')'; {lack}")
NOT_A_VALUE = Entry(101, "'{name}' is {kind}, not a value")
NOT_A_FUNCTION = Entry(101, "'{name}' is {kind}not a function{hint}")
PROCEDURE_AS_VALUE = Entry(101, "'{name}' is a procedure, so it has no value")
NOT_A_CONSTANT = Entry(101, "a constant is needed here, and {what} is not one")
CONVERSION_NOT_ORDINAL = Entry(122, "only ordinal types convert by name, not {found} to {type}")
CAST_OF_OTHER_SIZE = Entry(122, "{found} cannot be viewed as {type}: their sizes are {size} and {wanted} bytes")
FILE_FIELD_UNKNOWN = Entry(
    122, "a file has no '{name}' here, only Handle, Mode, Name, RecSize and BufSize; text devices are not supported"
)
FILE_FIELD_CHANGED = Entry(122, "'{name}' cannot be changed: a file's TextRec or FileRec can only be read")
CONVERSION_ARGUMENT_COUNT = Entry(124, "a conversion to {type} takes 1 argument, not {given}")
IN_WITHOUT_SET = Entry(127, "a set must follow 'in', but this is {type}")
COMPARED_FOR_ORDER = Entry(128, "{kind} can be compared only with '=' and '<>'")
SETS_COMPARED_STRICTLY = Entry(129, "sets have no '{relation}'; '{relation}=' tests inclusion")
FILES_COMPARED = Entry(130, "files cannot be compared")
JOIN_WITHOUT_STRING = Entry(131, "'||' joins strings and chars, but this is {found}")
STRUCTURES_COMPARED = Entry(131, "values of {type} cannot be compared whole; compare their parts")
PLUS_ON_STRINGS = Entry(131, "{advice}{lack}")
CONDITION_NOT_BOOLEAN = Entry(132, "a condition must be boolean, but this is {found}")
NOT_WITHOUT_BOOLEAN = Entry(132, "'not' needs a boolean, but this is {found}; a comparison after it needs parentheses")
IN_WITHOUT_ORDINAL = Entry(133, "the value before 'in' must be ordinal, and {type} is not")
UNLIKE_MEMBERS = Entry(134, "this member is {type}, but the set's first is {first}")
UNLIKE_MEMBER = Entry(134, "{member} cannot be a member of a {set}")
FILE_COPIED = Entry(141, "{destination} holds a file, which cannot be copied")
FLEXIBLE_ITEM_WITHOUT_SIZE = Entry(144, "the field '{name}' needs a value of a fixed size here")
STRING_OF_OTHER_LENGTH = Entry(167, "this string has {length} characters, but {type} takes exactly {wanted}{advice}")
STRINGS_OF_TWO_LENGTHS = Entry(167, "strings of {first} and {second} characters cannot be compared")
STRING_TOO_LONG = Entry(168, "this string has {length} characters, too many for {type}")
REAL_TOO_LARGE_FOR_TYPE = Entry(169, "{text} is too large for {type}")
ITEM_OUTSIDE_TYPE = Entry(169, "this value is outside {type}")
CONSTANT_OUTSIDE_TYPE = Entry(169, "{value} is outside {range}")
ADDRESS_OF_STANDARD_ROUTINE = Entry(170, "the standard routine '{name}' has no address")
MEMBER_TOO_LARGE = Entry(308, "the members of a set lie within 0..{largest}")
CONSTANT_TOO_LARGE = Entry(313, "this value needs {size:,} bytes, and the most for a constant is {limit:,}")
STRING_CONSTANT_TOO_LARGE = Entry(313, "a constant has at most {limit:,} characters")
UNLIKE_TYPES = Entry(None, "{destination} is {type}, but this is {found}{hint}")
SIGN_WITHOUT_NUMBER = Entry(None, "a sign needs a number after it, not {found}")
UNLIKE_CONSTANT = Entry(None, "{what} must be {type}, but this is {found}")
UNSUITED_OPERANDS = Entry(None, "'{operator}' cannot take {left} and {right}{hint}")

# ---- Standard routines

EXIT_WITHOUT_NAME = Entry(29, "exit needs the name of a routine or of the program")
TOO_MANY_WIDTHS = Entry(32, "a value takes at most a width and a count of decimals")
BINARY_ITEM_FORMAT = Entry(32, "an item of a binary file takes only a count of bytes")
DECIMALS_WITHOUT_REAL = Entry(121, "only a real has decimals, and this is {found}")
BAD_FORMAT = Entry(121, "the format of {found} takes {allowed} here")
LIMIT_OF_STRUCTURE = Entry(122, "'{name}' needs a simple type, and {type} is not one")
NO_SUCH_DIMENSION = Entry(122, "{type} has no such dimension")
BOUND_OF_FLEXIBLE_TYPE = Entry(122, "only a variable of {type} has this bound, not the type")
BOUND_OF_OTHER_TYPE = Entry(122, "'{name}' needs an array, a string or a set, but this is {type}")
HEX_WITHOUT_INTEGER = Entry(123, "only an integer can be written in hex, not {found}")
UNWRITABLE_TYPE = Entry(123, "a value of {found} cannot be written as text{hint}")
CONDITION_ARGUMENT_EXPECTED = Entry(123, "'{name}' needs the name of one condition")
NOT_MASKABLE = Entry(123, "only 'attention' can be masked")
NOTHING_TO_TRANSFER = Entry(124, "'{name}' needs something to {verb}")
EXIT_WITH_NAME = Entry(124, "'exit' leaves the block that it stands in; naming the block belongs to --dialect svs")
FILE_WITHOUT_DEFAULT_NAME = Entry(124, "a file that is part of another variable has no default name, so give it one")
NEW_WITHOUT_BOUND = Entry(124, "{target} is flexible, so new needs its tags, if any, and then its upper bound")
SIZE_WITHOUT_BOUND = Entry(124, "the size of {type} depends on its upper bound, so give that too")
NAME_IN_RESET = Entry(
    124,
    "assign names a file, and only an untyped file takes a record size here; a name here belongs to --dialect "
    "svs, motorola or tym",
)
UNREADABLE_TYPE = Entry(148, "'{name}' is {type}, which cannot be read from text")
NO_VARIANT_PART = Entry(151, "{target} has no variant part for this tag value")
NO_SUCH_VARIANT = Entry(151, "{target} has no variant for {value}")
SPARE_TAG_OR_BOUND = Entry(151, "{type} has no variant or flexible bound for this value")
COMPONENT_WITHIN_BYTE = Entry(163, "this packed component does not start at a byte")
EXIT_FROM_OTHER_ROUTINE = Entry(176, "exit can leave only a routine that it stands in, and '{name}' is not one")
NO_PACKING = Entry(306, "{dialect} has no pack or unpack; they belong to --dialect iso")
UNSUITED_ARGUMENT = Entry(None, "'{name}' needs {wanted} here, but this is {found}")
UNKNOWN_OPTION_WORD = Entry(None, "expected {others} or {last}")
SHORT_ADDRESS = Entry(None, "'ptr' of a 16-bit address needs a Z80, so pasc cannot compile it; ptr(ord(p) + n) works")

# ---- Units and other files

NOT_THE_UNIT = Entry(190, "'{file}' has no unit '{name}'")
UNITS_IN_A_CIRCLE = Entry(304, "units cannot use each other in a circle: {circle}")
UNITS_TOO_DEEP = Entry(304, "units use each other more than {limit} deep")
REPORT_NAME_TOO_LONG = Entry(351, "the name of the {kind} is over {limit} characters long")
UNIT_NOT_FOUND = Entry(403, "the unit '{name}' was not found in {places}; -I adds a folder to search")
UNSUPPORTED_UNIT = Entry(403, "the unit '{name}' is not supported: it is part of {package}, which pasc lacks")
UNUSABLE_UNIT = Entry(404, "{cause}")
UNIT_OF_OTHER_DIALECT = Entry(404, "'{file}' was compiled with --dialect {dialect}, so its types differ")
FORBIDDEN_REPORT = Entry(410, "cannot write the {kind} '{name}': {cause}")
CANNOT_WRITE = Entry(None, "cannot write '{path}': {cause}")

# ---- Modules that do not agree, for which the manual has no numbers

UNLIKE_PUBLIC = Entry(None, "'{name}' is {type} here, but it is public as {public} on line {line} of {file}")
UNLIKE_BODY = Entry(None, "'{name}' has another heading on line {line} of '{file}'")
UNLIKE_IN_OBJECT = Entry(None, "'{name}' is {type} {here}, but it is defined with another type {there}: {defined}")

# ---- Warnings, which have names in place of numbers

VAR_ONLY_IN_DEFINITION = _warning(
    "var-in-one-heading", "'{name}' may change an argument that is passed by value {here}; it is {defined}"
)
UNUSED_VARIABLE = _warning("unused-variable", "'{name}' is never used")
USED_BEFORE_SET = _warning("used-before-set", "'{name}' is used here before it has a value")
COMMENT_ENDS_WITH_PAGE = _warning("unclosed-comment", "this comment is never closed, so it ends with its page")
OLD_CODE_PAGE = _warning(
    "code-page", "this string has bytes of an old code page, which are kept; --encoding converts them"
)
WILL_FAIL_CHECK = _warning("out-of-range", "{subject} {value} is outside {bounds}")
CONSTANT_IS_CUT = _warning("out-of-range", "{value} does not fit {type}, whose values are {bounds}{hint}")
PATH_WITH_ESCAPES = _warning("dos-path", "a backslash starts an escape, so this path loses it; write two, or '/'")
EMPTY_BRANCH = _warning("empty-branch", "this ';' ends the 'if', so '{word}' governs nothing; remove it")
EMPTY_LOOP = _warning("empty-loop", "this ';' ends the '{word}', so what follows is not its body; remove it")
MISLEADING_INDENTATION = _warning(
    "indentation", "this is not part of the '{word}' on line {line}, though indented so; that needs 'begin' and 'end'"
)
COMMENT_IN_COMMENT = _warning(
    "nested-comment", "'{opener}' stands inside the comment of line {line}; is that one unclosed?"
)
LOOP_NEVER_RUNS = _warning(
    "loop-never-runs", "this loop never runs, since {first} is {side} {last}; '{word}' counts that way"
)
LOOP_NEVER_ENDS = _warning("endless-loop", "nothing in this loop changes {names}, so its condition stays as it is")
PARAMETER_ONLY_SET = _warning("lost-value", "the caller never sees what '{name}' is given; that needs a var parameter")
OTHER_LAYOUT_IN_FILE = _warning(
    "file-layout", "{dialect} stored {type} in another form, so its data files need --layout original"
)
BLOCK_OVERRUNS = _warning(
    "memory-layout", "this runs past '{name}', whose size is {size}; variables do not lie in the order of the source"
)
POINTER_MOVES_FIELDS = _warning(
    "memory-layout", "the pointer '{name}' has {size} bytes, not 4, so later fields are not where DOS expects them"
)
RESULT_ONLY_FALSE = _warning(
    "no-result", "the function '{name}' is only ever set to false; where it is not set, it is taken as true"
)
SHORT_LIST = _warning("short-list", "this list is too short, so the rest of the value is zero")
DIVISION_BY_ZERO = _warning("division-by-zero", "division by zero")
FIRST_HEADING_COUNTS = _warning(
    "second-heading", "'{name}' was declared on line {line} with another heading, which is the one that counts"
)
IGNORED_DIRECTIVE = _warning(
    "ignored-directive", "this directive is ignored; the one that names the {kind} is {{${letter} name}}"
)
MISTAKEN_DIRECTIVE = _warning(
    "ignored-directive", "this directive is ignored; it seems to name {meaning}, and would write the {kind} there"
)
HEAP_IN_HANDLER = _warning(
    "unsafe-in-handler", "the heap is used in {where}; an interrupt that comes while it is being changed damages it"
)
TRANSFER_IN_HANDLER = _warning(
    "unsafe-in-handler",
    "input or output is done in {where}; an interrupt that comes during other I/O may lose or repeat text",
)
