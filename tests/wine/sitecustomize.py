"""Runs as Python starts under Wine 8, whose C runtime only has stubs for complex numbers.

numpy and scipy call them, so each stub is overwritten, in this process alone, with a few x86-64 instructions.
"""

import cmath
import ctypes
import math

_PAGE_EXECUTE_READWRITE = 0x40
_Complex = ctypes.POINTER(ctypes.c_double)
_CODE = {
    "crealf": "66 0f 6e c1 c3",  # movd xmm0, ecx; ret
    "cimagf": "48 c1 e9 20 66 0f 6e c1 c3",  # shr rcx, 32; movd xmm0, ecx; ret
    "creal": "f2 0f 10 01 c3",  # movsd xmm0, [rcx]; ret
    "creall": "f2 0f 10 01 c3",
    "cimag": "f2 0f 10 41 08 c3",  # movsd xmm0, [rcx + 8]; ret
    "cimagl": "f2 0f 10 41 08 c3",
}


def _in_c(function):
    """A complex result is written where the caller says, and that address is returned."""

    @ctypes.CFUNCTYPE(ctypes.c_void_p, _Complex, _Complex)
    def call(result, z):
        try:
            value = function(complex(z[0], z[1]))
        except (ValueError, OverflowError):
            value = complex(cmath.nan, cmath.nan)
        result[0], result[1] = value.real, value.imag
        return ctypes.addressof(result.contents)

    return call


_FUNCTIONS = {f"c{name}": _in_c(getattr(cmath, name)) for name in ("exp", "sqrt", "log")}
_FUNCTIONS["carg"] = ctypes.CFUNCTYPE(ctypes.c_double, _Complex)(lambda z: math.atan2(z[1], z[0]))
_FUNCTIONS["cabs"] = ctypes.CFUNCTYPE(ctypes.c_double, _Complex)(lambda z: math.hypot(z[0], z[1]))
for name, function in _FUNCTIONS.items():
    address = ctypes.cast(function, ctypes.c_void_p).value.to_bytes(8, "little")
    _CODE[name] = f"48 b8 {address.hex()} ff e0"  # mov rax, address; jmp rax

for name, digits in _CODE.items():
    code, stub = bytes.fromhex(digits), ctypes.cast(ctypes.cdll.ucrtbase[name], ctypes.c_void_p)
    ctypes.windll.kernel32.VirtualProtect(stub, len(code), _PAGE_EXECUTE_READWRITE, ctypes.byref(ctypes.c_ulong()))
    ctypes.memmove(stub, code, len(code))
