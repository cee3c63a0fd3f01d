"""The inputs of one command: reads and checks the Pascal among them, and finds the units that it uses."""

import os
import sys
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from pasc.codegen.targets import HOST_MODEL, M68K_MODEL
from pasc.driver import manifest, outputs, reporting
from pasc.driver.errors import DriverError, Reported
from pasc.driver.manifest import Manifest
from pasc.driver.objects import ObjectFile, read_object
from pasc.driver.options import Options
from pasc.frontend import syntax
from pasc.frontend.check.compilation import Exports
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.dialects import DIALECTS
from pasc.frontend.pipeline import Frontend, Translation
from pasc.frontend.source import Source, SourceReader, UnreadableSource, find_in_any_case
from pasc.frontend.tokens import Token

FOREIGN_SUFFIXES = (".c", ".s", ".asm")
OBJECT_SUFFIXES = (".o", ".obj", ".a", ".so")
UNIT_DEPTH_LIMIT = 200


@dataclass(eq=False)
class Unit:
    """A unit, known by its source or else by an object."""

    name: str
    origin: Path
    interface: Translation
    object: ObjectFile | None = None
    exports: Exports | None = None
    uses: dict[str, "Unit"] = field(default_factory=dict)  # directly or not
    is_loaded: bool = False

    @property
    def fingerprint(self) -> str:
        assert isinstance(self.interface.tree, syntax.Unit)
        return manifest.checksum(self.interface.tree.interface_key)


class Project:
    def __init__(self, options: Options) -> None:
        self.options = options
        self.reader = SourceReader(options.include_folders, options.encoding)
        model = M68K_MODEL if options.target == "m68k" else HOST_MODEL
        self.frontend = Frontend(DIALECTS[options.dialect], model, self.reader, options.checks)
        self.named: list[Translation] = []  # on the command line
        self.found: list[Translation] = []  # by `uses`
        self.objects: list[ObjectFile] = []
        self.foreign_sources: list[Path] = []
        self.units: dict[str, Unit] = {}
        self.uses: dict[Translation, dict[str, Unit]] = {}
        self.has_reports = False
        self._loading: list[Unit] = []

    @property
    def translations(self) -> list[Translation]:
        return self.named + self.found

    @property
    def files_read(self) -> list[Path]:
        return [*self.reader.contents, *self.foreign_sources]

    # ---- The command's inputs

    def load(self, whole_program: bool) -> None:
        """Check the named sources and, for a whole program, those of its units. Show errors, and stop at any."""
        self._read_and_check(whole_program)
        written = reporting.reports(self.translations, self.options, self.files_read)
        self.has_reports = bool(written)
        outputs.write_all(written, self.files_read)

        interfaces = [unit.interface for unit in self.units.values() if unit.object]
        failed = [each for each in (*interfaces, *self.found, *self.named) if each.diagnostics.errors]
        for translation in failed:
            reporting.show_errors(translation, self.options.prompts)
        if failed:
            self._suggest_dialect(failed[-1])
            raise Reported

    def warnings(self) -> str:
        found = [each for translation in self.translations for each in translation.diagnostics.report()]
        return reporting.rendered([each for each in found if self.options.advice or not each.is_advice])

    def _read_and_check(self, whole_program: bool) -> None:
        for path in dict.fromkeys(self.options.inputs):
            if not path.exists():
                path = find_in_any_case(Path(), str(path)) or path
            if path.suffix.lower() in FOREIGN_SUFFIXES:
                if not path.is_file():
                    raise DriverError(f"cannot read '{path}': no such file")
                self.foreign_sources.append(path)
            elif path.suffix.lower() in OBJECT_SUFFIXES:
                self._add_object(self._read_object(path))
            else:
                self.named.append(self._add_source(path))
        for translation in self.named:
            self._check(translation)
        if whole_program:
            for unit in list(self.units.values()):
                self._load(unit)
            for each in list(self.objects):
                self._find_units_of(each)
            for translation in self.found:  # which grows meanwhile
                self._check(translation)

    def _add_source(self, path: Path) -> Translation:
        try:
            translation = self.frontend.parse(self.reader.read(path))
        except UnreadableSource as cause:
            raise DriverError(f"cannot read '{path}': {cause}") from None
        if isinstance(translation.tree, syntax.Unit):
            self._add_unit(Unit(translation.tree.at.value, path, translation))
        return translation

    def _read_object(self, path: Path) -> ObjectFile:
        try:
            self.reader.contents[path] = path.read_bytes()
        except OSError as error:
            raise DriverError(f"cannot read '{path}': {str(error.strerror).lower()}") from None
        return read_object(str(path), self.reader.contents[path], self.options.target)

    def _add_object(self, file: ObjectFile) -> None:
        self.objects.append(file)
        for described in file.manifests:
            if described.interface and not (file.is_library and described.name in self.units):
                parser = Frontend(DIALECTS[described.dialect], self.frontend.layout.model, self.reader)
                interface = parser.parse(Source(file.name, described.interface))
                self._add_unit(Unit(described.name, Path(file.name), interface, file))

    def _add_unit(self, unit: Unit) -> None:
        if (earlier := self.units.setdefault(unit.name, unit)) is not unit:
            raise DriverError(f"the unit '{unit.name}' is defined twice, in '{earlier.origin}' and in '{unit.origin}'")

    def _check(self, translation: Translation) -> None:
        tree = translation.tree
        unit = self.units.get(tree.at.value) if isinstance(tree, syntax.Unit) else None
        if unit:
            self._load(unit)
        used = self.uses.setdefault(translation, {})
        self._loading += [unit] if unit else []
        self.frontend.check(translation, partial(self._import, translation, used))
        self._loading.clear()

    # ---- Units

    def _import(self, user: Translation, used: dict[str, Unit], use: syntax.Use) -> Exports | None:
        unit = self.units.get(use.at.value) or self._find_unit(use.at, use.file, user.diagnostics)
        if unit is None:
            return None
        if unit in self._loading:
            circle = " uses ".join(each.name for each in (*self._loading[self._loading.index(unit) :], unit))
            user.diagnostics.error(use.at, f"units cannot use each other in a circle: {circle}", 304)
            return None
        if len(self._loading) > UNIT_DEPTH_LIMIT:
            user.diagnostics.error(use.at, f"units use each other more than {UNIT_DEPTH_LIMIT} deep", 304)
            return None
        self._load(unit)
        used |= {**unit.uses, unit.name: unit}
        return unit.exports

    def _load(self, unit: Unit) -> None:
        """Check a unit's interface, once, so that all who use it share its types."""
        if not unit.is_loaded:
            unit.is_loaded = True
            self._loading.append(unit)
            unit.exports = self.frontend.exports(unit.interface, partial(self._import, unit.interface, unit.uses))
            self._loading.pop()
            if unit.object:
                self._refuse_if_stale(unit.object)

    def _find_unit(self, name: Token, file: str | None, diagnostics: Diagnostics) -> Unit | None:
        """Look in the file that {$U} names, and then in one named after the unit."""
        searched = []
        for given in filter(None, (file, name.text)):
            suffix = Path(given).suffix
            stem = given.removesuffix(suffix) if suffix.lower() in (".pas", *OBJECT_SUFFIXES) else given
            objects = [given] * (suffix.lower() in OBJECT_SUFFIXES) + [f"{stem}.obj", f"{stem}.o"]
            source = self.reader.find([f"{stem}.pas"], name.source)
            if path := self._choose(source, self.reader.find(objects, name.source)):
                searched.append(path)
                try:
                    is_readable = self._add_file(path, is_source=path is source)
                except DriverError as error:
                    diagnostics.error(name, str(error), 404)
                    return None
                if name.value in self.units or not is_readable:
                    return self.units.get(name.value)
        if searched:
            diagnostics.error(name, f"'{searched[0]}' has no unit '{name.text}'", 190)
        else:
            advice = f"as '{file or name.text}' or a .pas, .o or .obj of that name; -I adds a folder to search"
            diagnostics.error(name, f"the unit '{name.text}' was not found {advice}", 403)
        return None

    def _add_file(self, path: Path, is_source: bool) -> bool:
        """Take in a file unless it is in already, and say whether it could be parsed."""
        known = [each.source.name for each in self.translations] + [each.name for each in self.objects]
        if any(outputs.same_file(path, Path(name)) for name in known):
            return all(each.tree for each in self.translations)
        if not is_source:
            self._add_object(self._read_object(path))
            return True
        translation = self._add_source(path)
        if not isinstance(translation.tree, syntax.Program):
            self.found.append(translation)
        return translation.tree is not None

    def _choose(self, source: Path | None, compiled: Path | None) -> Path | None:
        """The object, unless the source is newer or the object is of no use."""
        if not (source and compiled):
            return source or compiled
        self.reader.contents.setdefault(source, source.read_bytes())
        try:
            is_usable = bool(self._read_object(compiled).manifests)
        except DriverError:
            is_usable = False
        return compiled if is_usable and os.path.getmtime(compiled) >= os.path.getmtime(source) else source

    def _find_units_of(self, file: ObjectFile) -> None:
        """Bring in the units that an object was compiled against, if they lie beside it."""
        for name in (name for described in file.manifests for name in described.uses if name not in self.units):
            at = Token(0, name, name, Source(file.name, ""), 0, frozenset())
            if not file.is_library and (unit := self._find_unit(at, None, Diagnostics())):
                self._load(unit)
        self._refuse_if_stale(file)

    def _refuse_if_stale(self, file: ObjectFile) -> None:
        for described in file.manifests:
            for name, fingerprint in described.uses.items():
                unit = self.units.get(name)
                if unit and unit.interface.tree and unit.fingerprint != fingerprint:
                    raise DriverError(
                        f"'{file.name}' is stale: it was compiled against another interface of the unit '{name}' "
                        f"than the one in '{unit.origin}'; compile '{described.name}' again"
                    )

    # ---- Results

    def manifest(self, translation: Translation) -> Manifest:
        module, tree = translation.module, translation.tree
        assert module is not None
        link_names: dict[str, list[str]] = {}
        for routine in module.routines:
            if routine.link_name:
                link_names.setdefault(routine.link_name, []).append(routine.name)
        is_unit = isinstance(tree, syntax.Unit)
        return Manifest(
            name=module.name,
            dialect=self.options.dialect,
            is_program=module.main is not None,
            interface=tree.interface_text if isinstance(tree, syntax.Unit) else "",
            fingerprint=self.units[module.name].fingerprint if is_unit else "",
            uses={name: unit.fingerprint for name, unit in sorted(self.uses[translation].items())},
            link_names=link_names,
        )

    def prerequisites(self, whole_program: bool) -> list[Path]:
        """What a depfile names. An object depends on other units only through their interfaces."""
        if whole_program:
            return self.files_read
        files = [Path(each.source.name) for each in self.named]
        files += [Path(request.name) for each in self.named for request in each.requests if request.included]
        for unit in (unit for each in self.named for unit in self.uses[each].values()):
            source = unit.origin.with_suffix(".pas")
            files.append(source if source in self.reader.contents else unit.origin)
        return files

    def _suggest_dialect(self, translation: Translation) -> None:
        for name in DIALECTS:
            if name != self.options.dialect and translation in self.named:
                other = Project(replace(self.options, dialect=name))
                try:
                    other._read_and_check(whole_program=False)
                except DriverError:
                    continue
                if not any(each.diagnostics.errors for each in other.translations):
                    print(f"{translation.source.name}: note: this compiles with --dialect {name}", file=sys.stderr)
                    return
