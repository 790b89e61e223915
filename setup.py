"""Lists the packages, which `setup.cfg` cannot both find and add to."""

from setuptools import find_packages, setup

BESIDE = {"paint_gl.assets": "assets", "paint_gl.shaders": "shaders"}  # inside the package in a wheel

setup(packages=[*find_packages(include=["paint_gl", "paint_gl.*"]), *BESIDE], package_dir=BESIDE)
