"""Makes installing pasc compile its run-time library. pyproject.toml says the rest."""

import re
import runpy
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.bdist_wheel import bdist_wheel
from setuptools.command.build_py import build_py
from setuptools.errors import CompileError

builder = runpy.run_path(str(Path(__file__).parent / "tools" / "build_runtime.py"))


class BuildWithRuntime(build_py):
    def find_package_modules(self, package: str, package_dir: str) -> list[tuple[str, str, str]]:
        """Leave this script out, though it lies in the package's own folder."""
        found = super().find_package_modules(package, package_dir)
        return [each for each in found if each[:2] != ("pasc", "setup")]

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
        system = super().get_tag()[2]
        library = Path(self.bdist_dir or "", "pasc", "runtime", "libpasc.so")
        # It needs only the C library, so the newest version of that which it names says where it can run.
        versions = re.findall(rb"\0GLIBC_2\.(\d+)", library.read_bytes()) if library.exists() else []
        if versions and system.startswith("linux_"):
            system = system.replace("linux", f"manylinux_2_{max(map(int, versions))}", 1)
        return "py3", "none", system


setup(
    distclass=PlatformDistribution,
    cmdclass={"build_py": BuildWithRuntime, "bdist_wheel": PlatformWheel},
    include_package_data=False,  # pyproject.toml names the data; its folders are not packages
)
