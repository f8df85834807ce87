# SPDX-License-Identifier: GPL-2.0-only
"""A pop-up shows until the last copy of its file is closed, so a child must not keep one."""

from __future__ import annotations

import io
import os
import weakref

_files: weakref.WeakSet[io.FileIO] = weakref.WeakSet()


def close_in_children(file: io.FileIO) -> None:
    """Have the file closed in each process that is forked from now on."""
    _files.add(file)


def _close_files() -> None:
    for file in _files:
        file.close()


os.register_at_fork(after_in_child=_close_files)
