"""Public and external declarations, by which modules share names."""

from collections.abc import Callable
from dataclasses import replace

from pasc.frontend import errors
from pasc.frontend.semantics.context import Checker, TypeNotYetDeclared
from pasc.frontend.semantics.identity import identical
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax
from pasc.frontend.tree.symbols import Condition, Constant, Linkage, Postponed, Routine, Symbol, Variable
from pasc.frontend.tree.types import Type

Rule = Callable[[Checker, syntax.Declaration], None]


def declaration(checker: Checker, node: syntax.Declaration, rule: Rule) -> None:
    """Check a public or an external declaration by its `rule`, and match it with any earlier external one.

    A name may be both external and public in one module, as it is when the module includes its own header.
    """
    if node.storage == "public" and not checker.routine.is_main:
        checker.error(node.at, errors.LOCAL_PUBLIC())
        node = replace(node, storage="")
    names = node.names if isinstance(node, syntax.VariableDeclaration) else [node.at]
    symbols = checker.scope.symbols
    earlier = {name: symbols.pop(name.value) for name in names if _is_external(symbols.get(name.value))}
    if node.storage == "external":
        _external(checker, node, names, rule)
    else:
        rule(checker, node)
    for name, symbol in earlier.items():
        _reconcile(checker, name, symbol)


def storage_of(symbol: Symbol | None) -> Variable | Routine | None:
    """What the linker knows a name by, if anything."""
    if isinstance(symbol, Condition) and isinstance(symbol.identity, Variable):
        return symbol.identity
    return symbol if isinstance(symbol, Variable | Routine) else None


def _is_external(symbol: Symbol | None) -> bool:
    stored = storage_of(symbol)
    return isinstance(symbol, Postponed) or (stored is not None and stored.linkage is Linkage.IMPORTED)


def _type_of(symbol: Symbol | None) -> Type | None:
    stored = storage_of(symbol)
    return symbol.value.type if isinstance(symbol, Constant) else stored.type if stored else None


def _reconcile(checker: Checker, name: Token, earlier: Symbol) -> None:
    later, module = checker.scope.symbols.get(name.value), checker.module
    first, second = _type_of(earlier), _type_of(later)
    if first and second and not identical(checker, first, second):
        checker.error(name, errors.UNLIKE_EXTERNAL(name=name.text, second=second, first=first, line=earlier.at.line))
    if not _is_external(later):
        module.variables[:] = [each for each in module.variables if each is not storage_of(earlier)]
        module.externals[:] = [each for each in module.externals if each is not earlier]


def _external(checker: Checker, node: syntax.Declaration, names: list[Token], rule: Rule) -> None:
    """Declare external names. If a type of theirs is not yet declared, put that off until they are used."""
    scope, block = checker.scope, checker.block

    def complete() -> None:
        for name in names:
            scope.symbols.pop(name.value, None)
        user, checker.block = checker.block, block
        with checker.inside(scope):
            checker.attempt(rule, node)
        checker.block = user

    checker.may_postpone = True
    try:
        rule(checker, node)
    except TypeNotYetDeclared:
        for name in names:
            checker.declare(Postponed(name.text, name, complete))
    finally:
        checker.may_postpone = False
