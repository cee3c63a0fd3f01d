"""The predeclared types, constants, files and conditions."""

from dataclasses import replace
from functools import partial

from pasc.frontend.dialects.tym import CONDITIONS, ENUMERATIONS, FILES
from pasc.frontend.semantics.context import Checker
from pasc.frontend.standard.table import NAMES
from pasc.frontend.standard.variables import predeclared_file
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Condition, Constant, Symbol, TypeName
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


NAMES.update(
    {each: _enumerated for name, values in ENUMERATIONS.items() for each in (name, *values)},
    **{f"tym_{name}": partial(predeclared_file, prefix="pasc_tym_") for name in FILES},
    **dict.fromkeys(CONDITIONS, lambda checker, name, at: Condition(name, at, CONDITIONS[name])),
    ptr=lambda checker, name, at: TypeName(name, at, replace(checker.types.address, name=name)),
    **dict.fromkeys(
        ("machine_word", "image_error"), lambda checker, name, at: TypeName(name, at, checker.types.integer)
    ),
    randio=lambda checker, name, at: replace(_enumerated(checker, "seekok", at), name=name),  # its earlier name
    nilf=lambda checker, name, at: Constant(name, at, typed.Constant(checker.types.no_file, at, 0)),
    file_name=lambda checker, name, at: TypeName(name, at, checker.types.string(LONGEST_FILE_NAME)),
)
