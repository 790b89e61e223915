"""Carries what a system knows about a file, besides its content, over to the file that will replace it."""

import ctypes
import os
import shutil
import sys
from contextlib import suppress
from pathlib import Path

_COPYFILE_ACL, _COPYFILE_XATTR = 1, 4  # macOS's copyfile.h
_DACL_SECURITY_INFORMATION = 4  # Windows' winnt.h


def copy_attributes(old: Path, new: Path) -> None:
    """Permissions, owner, tags and comments, as far as the file system lets us. `new` may gain content too."""
    with suppress(OSError):
        if sys.platform == "win32":
            _on_windows(old, new)
        elif sys.platform == "darwin":
            ctypes.CDLL(None).copyfile(bytes(old), bytes(new), None, _COPYFILE_ACL | _COPYFILE_XATTR)
        elif sys.platform == "linux":
            for name in os.listxattr(old):
                with suppress(OSError):
                    os.setxattr(new, name, os.getxattr(old, name))
    with suppress(OSError):
        if sys.platform != "win32":
            os.chown(new, -1, old.stat().st_gid)
            os.chown(new, old.stat().st_uid, -1)  # only root may
    with suppress(OSError):
        shutil.copymode(old, new)


if sys.platform == "win32":

    def _on_windows(old: Path, new: Path) -> None:
        """Copying the file is how to copy its streams. ReplaceFile would too, but leaves a moment with no file."""
        ctypes.windll.kernel32.CopyFileW(str(old), str(new), False)
        security, size, rights = ctypes.windll.advapi32, ctypes.c_ulong(), ctypes.create_string_buffer(2**17)
        if security.GetFileSecurityW(str(old), _DACL_SECURITY_INFORMATION, rights, len(rights), ctypes.byref(size)):
            security.SetFileSecurityW(str(new), _DACL_SECURITY_INFORMATION, rights)
