"""Where each unit comes from: a source or an object, named on the command line or found by its name."""

from collections.abc import Iterator
from dataclasses import field
from pathlib import Path

from pasc.driver.common.errors import DriverError
from pasc.driver.compiling import manifest, unit_symbols
from pasc.driver.compiling.inputs import OBJECT_SUFFIXES, Inputs
from pasc.driver.compiling.manifest import Manifest
from pasc.driver.compiling.objects import ObjectFile
from pasc.frontend import errors
from pasc.frontend.dialects.model import UNIT_FOLDER
from pasc.frontend.dialects.traits import Declarations
from pasc.frontend.errors import Message
from pasc.frontend.pipeline import Translation
from pasc.frontend.records import record
from pasc.frontend.source import Source
from pasc.frontend.tree import syntax

_DOS_NAME_LENGTH = 8


@record
class Unit:
    name: str
    fingerprint: str
    origin: Path
    form: Translation | Manifest
    source_path: Path | None  # even if an object stands in for it
    is_needed: bool = False  # matters in a library, of which only the needed units are linked
    dotted_symbols: dict[str, str] = field(default_factory=dict)  # by name; those of a source fill as it is checked

    def __post_init__(self) -> None:
        if isinstance(self.form, Manifest):
            self.dotted_symbols = self.form.symbols or {}

    def symbol_for(self, name: str, target: str) -> str:
        """The linker's name for one in the interface."""
        joined = unit_symbols.joined(self.name, name)
        if not isinstance(self.form, Manifest) and (chosen := unit_symbols.choose(self.name, name, target)) != joined:
            self.dotted_symbols[name] = chosen
        return self.dotted_symbols.get(name, joined)


class UnitNotFound(Exception):
    def __init__(self, message: Message) -> None:
        super().__init__(message.text)
        self.message = message


class UnitSearch:
    def __init__(self, inputs: Inputs) -> None:
        self.known: dict[str, Unit] = {}
        self._inputs = inputs
        self._judging: set[Path] = set()
        self._resolved: set[Manifest] = set()
        for translation in inputs.named:
            self._add_source(translation)
        for file in sorted(inputs.objects, key=lambda file: file.is_library):
            self._add_object(file)

    def _add(self, unit: Unit) -> None:
        if (earlier := self.known.setdefault(unit.name, unit)) is not unit:
            raise DriverError(f"the unit '{unit.name}' is defined twice, in '{earlier.origin}' and in '{unit.origin}'")

    def _add_source(self, translation: Translation) -> None:
        if isinstance(tree := translation.tree, syntax.Unit):
            path = Path(translation.source.name)
            self._add(
                Unit(
                    tree.at.value,
                    manifest.fingerprint(tree.interface_key, self._inputs.options.layout),
                    path,
                    translation,
                    path,
                )
            )

    def _add_object(self, file: ObjectFile) -> None:
        for name, described in file.units.items():
            if not (file.is_library and name in self.known):
                self._add(Unit(name, described.fingerprint, Path(file.name), described, None))

    # ---- Finding a unit

    def find(self, name: str, file: str | None, beside: Source) -> Unit | None:
        """Find a unit, first in the `file` that {$U} named. None means that its likely source has syntax errors."""
        if name in self.known:
            return self.known[name]
        searched = []
        dialect = self._inputs.frontend.dialect
        short_name = name[:_DOS_NAME_LENGTH] if dialect.has(Declarations.UNITS_START_THEMSELVES) else None
        for source, compiled in self._candidates(filter(None, dict.fromkeys((file, name, short_name))), beside):
            searched.append(source or compiled)
            try:
                if compiled and (source is None or self._stands_in(compiled, source, name)):
                    self._take_object(compiled, source, name)
                elif source and not self._take_source(source, name):
                    return None
            except DriverError as error:
                raise UnitNotFound(errors.UNUSABLE_UNIT(cause=error)) from None
            if name in self.known:
                return self.known[name]
        if name in dialect.units:
            return self.known[name] if self._take_source(UNIT_FOLDER / f"{name}.pas", name) else None
        if name in dialect.unsupported_units:
            raise UnitNotFound(errors.UNSUPPORTED_UNIT(name=name.title(), package=dialect.unsupported_units[name]))
        if any(each.tree is None for each in self._inputs.named):
            return None
        if searched:
            raise UnitNotFound(errors.NOT_THE_UNIT(file=searched[0], name=name))
        places = f"{name}.pas, {name}.o or {name}.obj"
        raise UnitNotFound(errors.UNIT_NOT_FOUND(name=name, places=f"'{file}' or in {places}" if file else places))

    def _candidates(self, names: Iterator[str], beside: Source) -> Iterator[tuple[Path | None, Path | None]]:
        """For each name, its source and its object, if there is either."""
        reader = self._inputs.reader
        if Path(beside.name).parent == UNIT_FOLDER:
            return  # a standard unit uses only its fellows
        for name in names:
            suffix = Path(name).suffix
            is_object = suffix.lower() in OBJECT_SUFFIXES
            stem = name.removesuffix(suffix) if is_object or suffix.lower() in (".pas", ".p", ".text") else name
            objects = [f"{stem}.obj", f"{stem}.o"]
            compiled = reader.find([name, *objects] if is_object else objects, beside)
            source = reader.find([f"{stem}.pas"], beside)
            if not (source or compiled):  # Unix's and UCSD's suffixes never hide an object
                source = reader.find([f"{stem}.p", f"{stem}.text"], beside)
            if source or compiled:
                yield source, compiled

    def _take_source(self, path: Path, name: str) -> bool:
        """Make a source an input if it is the unit's or has errors to show. Say whether it could be parsed."""
        translation = self._inputs.translation(path)
        tree = translation.tree
        is_wanted = tree is None or (isinstance(tree, syntax.Unit) and tree.at.value == name)
        if is_wanted and translation not in self._inputs.named + self._inputs.found:
            self._add_source(translation)  # first, because it may refuse
            self._inputs.found.append(translation)
        return tree is not None

    def _take_object(self, path: Path, source: Path | None, name: str) -> None:
        file = self._inputs.object(path)
        if name in file.units:
            self._add_object(file)
            self._inputs.objects.append(file)
            self.known[name].source_path = source

    def _stands_in(self, compiled: Path, source: Path, name: str) -> bool:
        """Whether an object is as good as its source: readable, no older, and made against today's units."""
        inputs = self._inputs
        if compiled in self._judging or inputs.is_newer(source, compiled):
            return False
        self._judging.add(compiled)
        try:
            file = inputs.object(compiled)
            described = file.units.get(name)
            return (
                described is not None
                and (described.dialect, described.layout) == (inputs.options.dialect, inputs.options.layout)
                and not any(inputs.is_newer(source.parent / each, compiled) for each in described.includes)
                and not any(unit.fingerprint != wanted for unit, wanted in self._used_by(described, file))
            )
        except DriverError:
            return False
        finally:
            self._judging.remove(compiled)

    # ---- The units that objects use

    def _used_by(self, described: Manifest, file: ObjectFile) -> Iterator[tuple[Unit, str]]:
        """Each unit that a module was compiled against, and the fingerprint that it had then."""
        for name, fingerprint in described.uses.items():
            if name in file.units and name not in self.known:
                continue  # it will come with the object itself
            try:
                unit = self.find(name, described.unit_files.get(name), Source(file.name, ""))
            except UnitNotFound as cause:
                raise DriverError(f"'{file.name}' uses the unit '{name}', but {cause}") from None
            if unit:
                yield unit, fingerprint
                self.need(unit)

    def resolve(self, described: Manifest, file: ObjectFile) -> None:
        """Bring in the units that a compiled module uses, and refuse it if one has changed since."""
        if described in self._resolved:
            return
        self._resolved.add(described)
        self._refuse_other_layout(described, file.name)
        for unit, wanted in self._used_by(described, file):
            if isinstance(unit.form, Manifest):
                self._refuse_other_layout(unit.form, str(unit.origin))
            if unit.fingerprint != wanted:
                raise DriverError(
                    f"'{file.name}' is stale: it was compiled against another interface of the unit '{unit.name}' "
                    f"than the one in '{unit.origin}'; compile '{described.name}' again"
                )

    def _refuse_other_layout(self, described: Manifest, file: str) -> None:
        if described.layout != (wanted := self._inputs.options.layout):
            raise DriverError(
                f"'{file}' was compiled with --layout {described.layout}, and this command has the {wanted} layout; "
                "compile and link all parts of a program with one"
            )

    def need(self, unit: Unit) -> None:
        unit.is_needed = True
        if isinstance(unit.form, Manifest):
            self.resolve(unit.form, self._inputs.object(unit.origin))
