"""Runs as Python starts under Wine 8, whose C runtime only has stubs for the parts of a complex number.

numpy and scipy call them, so each stub is overwritten, in this process alone, with its few x86-64 instructions.
"""

import ctypes

_PAGE_EXECUTE_READWRITE = 0x40
_CODE = {
    "crealf": "66 0f 6e c1 c3",  # movd xmm0, ecx; ret
    "cimagf": "48 c1 e9 20 66 0f 6e c1 c3",  # shr rcx, 32; movd xmm0, ecx; ret
    "creal": "f2 0f 10 01 c3",  # movsd xmm0, [rcx]; ret
    "creall": "f2 0f 10 01 c3",
    "cimag": "f2 0f 10 41 08 c3",  # movsd xmm0, [rcx + 8]; ret
    "cimagl": "f2 0f 10 41 08 c3",
}

for name, digits in _CODE.items():
    code, stub = bytes.fromhex(digits), ctypes.cast(ctypes.cdll.ucrtbase[name], ctypes.c_void_p)
    ctypes.windll.kernel32.VirtualProtect(stub, len(code), _PAGE_EXECUTE_READWRITE, ctypes.byref(ctypes.c_ulong()))
    ctypes.memmove(stub, code, len(code))
