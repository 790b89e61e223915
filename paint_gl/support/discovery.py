"""Finds the modules of a package, so that a new shape, tool, command or format is one new file."""

import pkgutil
from importlib import import_module
from types import ModuleType
from typing import Any


def modules_of(package: str) -> list[ModuleType]:
    """Import them all, in the order of their names."""
    found = pkgutil.iter_modules(import_module(package).__path__)
    return [import_module(f"{package}.{module.name}") for module in found if module.name != "__main__"]


def gathered(package: str, name: str) -> list[Any]:
    """The items of the list that each module keeps under `name`, if it has one."""
    return [item for module in modules_of(package) for item in vars(module).get(name, ())]
