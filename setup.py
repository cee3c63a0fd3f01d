"""Makes installing pasc compile its run-time library. pyproject.toml says the rest."""

import runpy
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.bdist_wheel import bdist_wheel
from setuptools.command.build_py import build_py
from setuptools.errors import CompileError

builder = runpy.run_path(str(Path(__file__).parent / "tools" / "build_runtime.py"))


class BuildWithRuntime(build_py):
    def run(self) -> None:
        super().run()
        folder = builder["SOURCES"] if self.editable_mode else Path(self.build_lib, "pasc", "runtime")
        try:
            builder["build"](folder)
        except builder["BuildError"] as error:
            raise CompileError(str(error)) from None


class PlatformDistribution(Distribution):
    def has_ext_modules(self) -> bool:
        return True


class PlatformWheel(bdist_wheel):
    """The library is loaded through ctypes, so a wheel is tied to a platform but not to a version of Python."""

    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", super().get_tag()[2]


setup(
    distclass=PlatformDistribution,
    cmdclass={"build_py": BuildWithRuntime, "bdist_wheel": PlatformWheel},
    include_package_data=False,  # pyproject.toml names the data; its folders are not packages
)
