"""Makes the objects of a program's parts: from the cache where it can, and otherwise on all cores."""

from collections.abc import Callable
from functools import cached_property, partial

from pasc.codegen import native
from pasc.codegen.parts import code, plan
from pasc.codegen.parts.data import lower_data
from pasc.codegen.parts.descriptions import digest
from pasc.codegen.parts.index import Index
from pasc.codegen.parts.plan import Part, Tier
from pasc.driver.common import progress
from pasc.driver.compiling import cache, parallel
from pasc.driver.compiling.options import Options


class Parts:
    def __init__(self, index: Index, options: Options) -> None:
        self.index = index
        self._options = options
        self._this_cpu = options.cpu == "native"
        self.store = cache.PartStore() if options.cache else None

    @cached_property
    def _compiler(self) -> bytes:
        cpu = cache.cpu_identity() if self._this_cpu else None
        return digest(cache.compiler_identity(), code.LLVM_VERSION, self.index.target.triple, cpu)

    def key(self, *contents: object) -> str:
        return digest(self._compiler, contents).hex()

    def key_of(self, part: Part) -> str:
        return self.key(plan.key(self.index, part))

    def objects(self, parts: list[Part], tier: Tier, directives: str = "") -> dict[str, bytes]:
        """The objects of the shared data and of some parts, by their keys."""
        data = lower_data(self.index, tier) + directives
        keys = [self.key(data), *map(self.key_of, parts)]
        makers = [partial(self._data_object, data), *(partial(self._part_object, each) for each in parts)]
        sizes = [0, *(each.size for each in parts)]
        found = {key: content for key in keys if self.store and (content := self.store.get(key))}
        missing = sorted((it for it in range(len(keys)) if keys[it] not in found), key=lambda it: -sizes[it])
        if missing:
            with progress.stage("generating code" if tier is Tier.QUICK else "optimising"):
                tasks = [partial(self._make, keys[number], makers[number]) for number in missing]
                made = parallel.results_of(tasks, self._options.jobs or parallel.usable_cores())
            found |= {keys[number]: content for number, content in zip(missing, made, strict=True)}
            if self.store:
                self.store.trim([keys[number] for number in missing])
        return {key: found[key] for key in keys}

    def object(self, part: Part) -> tuple[str, bytes]:
        """The key and the object of one part."""
        key = self.key_of(part)
        return key, (self.store and self.store.get(key)) or self._make(key, partial(self._part_object, part))

    def _make(self, key: str, maker: Callable[[], bytes]) -> bytes:
        content = maker()
        if self.store:
            self.store.put(key, content)
        return content

    def _part_object(self, part: Part) -> bytes:
        return code.object_code(code.lower_part(self.index, part), native.Machine(part.level, self._this_cpu))

    def _data_object(self, data: str) -> bytes:
        return native.Machine("0", self._this_cpu).object_code(native.join([data], None))
