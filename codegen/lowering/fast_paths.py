"""Calls of the runtime."""

from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.frontend.tree.services import Service


def call(fn: FunctionBuilder, service: Service, arguments: list[Value]) -> Value:
    """Call a function of the runtime."""
    return fn.ir.call(fn.module.service(service), arguments)
