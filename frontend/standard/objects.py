"""The standard routines for objects, and the forms that `new`, `dispose` and `sizeof` take for them."""

from pasc.frontend import errors
from pasc.frontend.semantics import build, designators, labels
from pasc.frontend.semantics.context import Abandoned
from pasc.frontend.semantics.objects import members, tables
from pasc.frontend.standard import heap
from pasc.frontend.standard.table import ANY_NUMBER, FUNCTIONS, PROCEDURES, Invocation, function, procedure
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.objects import Method, ObjectType, has_table
from pasc.frontend.tree.symbols import TypeName
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import PointerType, Type


def _named_type(call: Invocation) -> Type | None:
    """The type that the first argument names, if it does."""
    node = call.nodes[0]
    symbol = call.checker.lookup(node.at) if isinstance(node, syntax.Name) else None
    return symbol.type if isinstance(symbol, TypeName) else None


def _points_to_object(type_: Type) -> bool:
    return isinstance(type_, PointerType) and isinstance(type_.target, ObjectType)


def _call_of(call: Invocation, word: str, object_: Expression) -> Expression:
    """The call of the constructor or the destructor that the second argument names."""
    checker, node = call.checker, call.nodes[1]
    name, arguments = (node.base, node.arguments) if isinstance(node, syntax.Call) else (node, [])
    type_ = object_.type
    is_plain = isinstance(name, syntax.Name) and not call.has(2)
    method = members.method_of(checker, type_, name.at) if is_plain and isinstance(type_, ObjectType) else None
    if not (method and method.word == word):
        raise checker.error(node, errors.SPECIAL_METHOD_EXPECTED(name=call.at.text, word=word, type=type_))
    return checker.call(members.bound(object_, method, name.at), arguments)


def _made(call: Invocation, pointer: PointerType) -> Expression:
    """A pointer to a new variable, on which any constructor has run. If that fails, it is nil."""
    checker, at = call.checker, call.at
    target = designators.target_type(checker, pointer, at)
    block = build.share(heap.allocation(call, target.size, pointer))  # nil only if `heaperror` says so
    variable = typed.Target(target, at, block)
    steps = [call.perform("fill", block, target.size, 0)] if target.has_file else []
    steps += [tables.clear_type(checker, variable, at)] if has_table(target) and not call.has(1) else []
    made = typed.Then(pointer, at, block, typed.If(at, build.compare(checker, "<>", block, 0), call.sequence(*steps)))
    if not call.has(1):
        return made
    nil = typed.Then(pointer, at, typed.Constant(pointer, at, 0), _freeing(call, block, target, target.size))
    exists = build.compare(checker, "<>", made, 0)
    constructed = build.choice(_call_of(call, "constructor", variable), block, nil)
    return build.choice(exists, constructed, typed.Constant(pointer, at, 0))


def _freeing(call: Invocation, block: Expression, target: Type, size: Expression | int) -> Statement:
    closing = [call.perform("close_within", block, size)] if target.has_file else []
    return call.sequence(*closing, call.perform("dispose", block, size))


@function("object_new", 1, 2)
def _new_value(call: Invocation) -> Expression:
    type_ = _named_type(call)
    if not (isinstance(type_, PointerType) and not type_.universal):
        raise call.checker.error(call.nodes[0], errors.POINTER_TYPE_EXPECTED(name=call.at.text))
    return _made(call, type_)


@procedure("object_new", 1, ANY_NUMBER)
def _new(call: Invocation) -> Statement:
    if _named_type(call):
        return typed.Evaluate(call.at, FUNCTIONS["object_new"].apply(call))
    pointer = call.variable(0)
    if not (isinstance(pointer.type, PointerType) and _points_to_object(pointer.type)):
        return PROCEDURES["new"].apply(call)
    made = build.share(_made(call, pointer.type))  # first, since the constructor may read or move the pointer
    return call.sequence(typed.Evaluate(call.at, made), typed.Assign(call.at, pointer, made))


@procedure("object_dispose", 1, ANY_NUMBER)
def _dispose(call: Invocation) -> Statement:
    checker, at = call.checker, call.at
    if not (call.has(1) and _points_to_object((pointer := call.value(0)).type)):
        return PROCEDURES["turbo_dispose"].apply(call)
    assert isinstance(pointer.type, PointerType)
    target, block = designators.target_type(checker, pointer.type, at), build.share(pointer)
    object_ = typed.Target(target, at, block)
    destruction = typed.Evaluate(at, _call_of(call, "destructor", object_))
    size = build.share(tables.own_size(checker, object_, at))  # before the destructor, which may wipe the object
    checked = typed.Evaluate(at, designators.not_nil(checker, block, at, "dispose of a nil pointer"))
    start = [typed.Evaluate(at, block), checked, typed.Evaluate(at, size)]
    return call.sequence(*start, destruction, _freeing(call, block, target, size))


@procedure("fail", 0)
def _fail(call: Invocation) -> Statement:
    checker, at, routine = call.checker, call.at, call.checker.routine
    if not (isinstance(routine, Method) and routine.word == "constructor"):
        raise checker.error(at, errors.FAIL_OUTSIDE_CONSTRUCTOR())
    if routine.result is None:
        raise Abandoned
    failed = typed.Assign(at, checker.use(routine.result, at), checker.truth(False, at))
    return call.sequence(failed, labels.leave(checker, routine, at))


@function("typeof", 1)
def _type_of(call: Invocation) -> Expression:
    wanted = "an object or an object type with a virtual method, a constructor or a destructor"
    type_ = _named_type(call)
    if type_ is None:
        return tables.link(call.value(0, wanted, has_table), call.at)
    if not (isinstance(type_, ObjectType) and type_.link):
        raise call.refuse(0, wanted, Expression(type_, call.at))
    return tables.address(call.checker, type_, call.at)


@function("object_sizeof", 1)
def _size(call: Invocation) -> Expression:
    value = None if _named_type(call) else call.checker.reference(call.nodes[0])
    if value and has_table(value.type) and not tables.is_of_declared_type(value):
        return tables.own_size(call.checker, value, call.at)
    return FUNCTIONS["ranged_sizeof"].apply(call)
