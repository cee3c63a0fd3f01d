"""The predeclared types, constants, files and conditions."""

from dataclasses import replace

from pasc.frontend.dialects.tym import CONDITIONS, ENUMERATIONS, FILES
from pasc.frontend.semantics.context import Checker
from pasc.frontend.standard.table import NAMES
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Condition, Constant, Linkage, Symbol, TypeName, Variable
from pasc.frontend.tree.types import OrdinalType

LONGEST_FILE_NAME = 255


def enumeration(checker: Checker, name: str) -> OrdinalType:
    """The predeclared enumeration of this name, which is made at its first use."""
    made = checker.standard_enumerations
    if name not in made:
        made[name] = replace(checker.types.enumeration(ENUMERATIONS[name]), name=name)
    return made[name]


def _enumerated(checker: Checker, name: str, at: Token) -> Symbol:
    if name in ENUMERATIONS:
        return TypeName(name, at, enumeration(checker, name))
    type_ = enumeration(checker, next(each for each, values in ENUMERATIONS.items() if name in values))
    return Constant(name, at, typed.Constant(type_, at, type_.names.index(name)))


def _file(checker: Checker, name: str, at: Token) -> Symbol:
    file = Variable(name, at, checker.types.text, None, f"pasc_tym_{name}", Linkage.IMPORTED, is_assigned=True)
    checker.standard_files[name] = file
    return file


NAMES.update(
    {each: _enumerated for name, values in ENUMERATIONS.items() for each in (name, *values)},
    **{f"tym_{name}": _file for name in FILES},
    **dict.fromkeys(CONDITIONS, lambda checker, name, at: Condition(name, at, CONDITIONS[name])),
    ptr=lambda checker, name, at: TypeName(name, at, replace(checker.types.address, name=name)),
    randio=lambda checker, name, at: replace(_enumerated(checker, "seekok", at), name=name),  # its earlier name
    nilf=lambda checker, name, at: Constant(name, at, typed.Constant(checker.types.no_file, at, 0)),
    file_name=lambda checker, name, at: TypeName(name, at, checker.types.string(LONGEST_FILE_NAME)),
)
