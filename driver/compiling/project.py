"""The Pascal of one command, checked: each source against the interfaces of the units that it uses."""

import os
from dataclasses import field
from functools import partial
from pathlib import Path

from pasc.driver.compiling.inputs import Inputs
from pasc.driver.compiling.manifest import Manifest
from pasc.driver.compiling.options import Options
from pasc.driver.compiling.unit_search import Unit, UnitNotFound, UnitSearch
from pasc.frontend import errors
from pasc.frontend.check import agreement
from pasc.frontend.check.compilation import Surroundings
from pasc.frontend.check.units import Exports
from pasc.frontend.parse.modules import ENVIRONMENT
from pasc.frontend.pipeline import Translation
from pasc.frontend.records import record
from pasc.frontend.source import Source
from pasc.frontend.tree import syntax

UNIT_DEPTH_LIMIT = 200


@record
class Interface:
    """A unit's interface. It is checked once, so that all who use the unit share its types."""

    translation: Translation
    exports: Exports | None = None  # None after an error
    uses: dict[str, Unit] = field(default_factory=dict)  # directly or not, each after those that it uses


class Project:
    def __init__(self, options: Options, whole_program: bool, inputs: Inputs | None = None) -> None:
        """Check the named sources and, for a whole program, find and check all else that it needs."""
        self.options = options
        self.inputs = inputs or Inputs(options)
        self.units = UnitSearch(self.inputs)
        self._interfaces: dict[Unit, Interface] = {}
        self._uses: dict[Translation, dict[str, Unit]] = {}
        self._importers: list[Unit] = []

        if self.inputs.environment and not self._check_environment(self.inputs.environment):
            return  # every use of its names would be another error
        for translation in self.inputs.named:
            self._check(translation)
        if whole_program:
            self._resolve_objects()
            for translation in self.inputs.found:  # which grows meanwhile
                self._check(translation)
                self._resolve_objects()
        if options.target == "m68k" and not self.failures:
            from pasc.driver.compiling import interrupts

            interrupts.check(self.translations, options.board)

    @property
    def translations(self) -> list[Translation]:
        return self.inputs.named + self.inputs.found

    @property
    def failures(self) -> list[Translation]:
        """What has errors, units before their users."""
        interfaces = [each.translation for each in reversed(self._interfaces.values())]
        everything = dict.fromkeys([*self._environments, *interfaces, *self.inputs.found, *self.inputs.named])
        return [each for each in everything if each.diagnostics.errors]

    @property
    def _environments(self) -> list[Translation]:
        return [self.inputs.environment] if self.inputs.environment else []

    def _check_environment(self, environment: Translation) -> bool:
        """Check the environment by itself, and say whether it is fit to use."""
        if environment.tree and environment.tokens[0].value != ENVIRONMENT:
            environment.diagnostics.error(environment.tokens[0], errors.NOT_AN_ENVIRONMENT())
        else:
            self.inputs.frontend.check(environment, Surroundings(lambda use: None, str))
        return not environment.diagnostics.errors

    def _check(self, translation: Translation) -> None:
        tree = translation.tree
        self._importers = [self.units.known[tree.at.value]] if isinstance(tree, syntax.Unit) else []
        used = self._uses[translation] = {}
        unit = self._importers[0] if self._importers else None
        self.inputs.frontend.check(translation, self._surroundings(translation, unit, used))
        self._importers = []
        if translation.module and translation.tokens[0].value == ENVIRONMENT:  # as an input, it uses none of its names
            translation.module.variables, translation.module.externals = [], []

    def _surroundings(self, translation: Translation, unit: Unit | None, used: dict[str, Unit]) -> Surroundings:
        def exported_symbol(name: str) -> str:
            assert unit is not None
            return unit.symbol_for(name, self.options.target)

        source = self.inputs.environment and self.inputs.environment.source
        environment = self.inputs.frontend.parse(source).tree if source and translation.tree else None
        assert environment is None or isinstance(environment, syntax.Subprogram)
        return Surroundings(partial(self._import, translation, used), exported_symbol, environment)

    def _resolve_objects(self) -> None:
        for file in self.inputs.objects:  # which grows meanwhile
            for described in () if file.is_library else file.manifests:
                self.units.resolve(described, file)

    def _import(self, user: Translation, used: dict[str, Unit], use: syntax.Use) -> Exports | None:
        report = partial(user.diagnostics.error, use.at)
        try:
            unit = self.units.find(use.at.value, use.file, use.at.source)
        except UnitNotFound as cause:
            report(cause.message)
            return None
        if unit is None:
            return None
        if isinstance(user.tree, syntax.Unit) and use in user.tree.private_uses and unit.name != user.tree.at.value:
            self._importers = []  # the user's interface is complete, so a circle may lead back to it
        if unit in self._importers:
            circle = " uses ".join(each.name for each in (*self._importers[self._importers.index(unit) :], unit))
            report(errors.UNITS_IN_A_CIRCLE(circle=circle))
        elif len(self._importers) > UNIT_DEPTH_LIMIT:
            report(errors.UNITS_TOO_DEEP(limit=UNIT_DEPTH_LIMIT))
        elif isinstance(unit.form, Manifest) and unit.form.dialect != self.options.dialect:
            report(errors.UNIT_OF_OTHER_DIALECT(file=unit.origin, dialect=unit.form.dialect))
        else:
            interface = self.interface(unit)
            used |= {**interface.uses, unit.name: unit}
            if isinstance(user.tree, syntax.Unit):
                used.pop(user.tree.at.value, None)  # which a circle has led back to
            return interface.exports
        return None

    def interface(self, unit: Unit) -> Interface:
        if unit not in self._interfaces:
            frontend, form = self.inputs.frontend, unit.form
            self.units.need(unit)
            if isinstance(form, Manifest):
                form = frontend.parse(Source(str(unit.origin), form.interface))
            interface = self._interfaces[unit] = Interface(form)
            self._importers.append(unit)
            interface.exports = frontend.exports(form, self._surroundings(form, unit, interface.uses))
            self._importers.pop()
        return self._interfaces[unit]

    # ---- Results

    def manifest(self, translation: Translation) -> Manifest:
        module, tree = translation.module, translation.tree
        assert module and tree
        link_names: dict[str, list[str]] = {}
        for routine in module.routines:
            if routine.link_name:
                link_names.setdefault(routine.link_name, []).append(routine.name)
        uses = tree.uses if isinstance(tree, syntax.Program | syntax.Unit) else []
        folder = Path(translation.source.name).parent
        shared = [each.shared for each in agreement.shared_names(module, self.inputs.frontend.dialect)]
        return Manifest(
            name=module.name,
            dialect=self.options.dialect,
            layout=self.options.layout,
            is_program=module.main is not None,
            interface=tree.interface_text if isinstance(tree, syntax.Unit) else "",
            fingerprint=self.units.known[module.name].fingerprint if isinstance(tree, syntax.Unit) else "",
            uses={name: unit.fingerprint for name, unit in self._uses[translation].items()},
            unit_files={use.at.value: use.file for use in uses if use.file},
            includes=[os.path.relpath(each, folder) for each in _includes(translation)],
            link_names=link_names,
            symbols=self.units.known[module.name].dotted_symbols if isinstance(tree, syntax.Unit) else {},
            shared={str(agreement.SHAPE_VERSION): shared} if shared else {},
        )

    def prerequisites(self) -> list[Path]:
        """What an object of the named sources depends on. Of other units, that is only their interfaces."""
        named = self.inputs.named
        read = named + self._environments
        files = [Path(each.source.name) for each in read] + [file for each in read for file in _includes(each)]
        return files + [unit.source_path or unit.origin for each in named for unit in self._uses[each].values()]


def _includes(translation: Translation) -> list[Path]:
    return list(dict.fromkeys(Path(each.included.name) for each in translation.requests if each.included))
