# SPDX-License-Identifier: GPL-2.0-only
"""The functions of the module LCD1602 that starter kits ship."""

from __future__ import annotations

from .cells import text_cells
from .controller import Controller
from .device import Device, DisplayError, find_display

__all__ = ["clear", "closelight", "init", "openlight", "send_command", "write"]

_address: int | None = None
_controller: Controller | None = None


def _display() -> Controller:
    """Return the display, and open it if need be. After a failed init() this raises why."""
    global _controller
    _controller = _controller or Controller(Device(find_display(_address)))
    return _controller


def init(addr: int | None = None, bl: int = 1) -> bool:
    """Clear the display, and switch its light to bl. Returns whether that worked.

    Among several displays, addr chooses one.
    """
    global _address, _controller
    _address, _controller = addr, None
    try:
        _display().set_light(bool(bl))
        _display().send()
    except DisplayError:
        return False
    return True


def write(x: int, y: int, str: str) -> None:
    """Write from column x of row y on. Both count from 0, and stop at the display's edge."""
    display = _display()
    display.seek(min(max(y, 0), display.rows - 1), min(max(x, 0), display.columns - 1))
    display.write_cells(text_cells("".join(str), display.device.rom, "old"))
    display.send()


def send_command(comm: int) -> None:
    """Carry out a raw instruction, or raise NotImplementedError if it is not supported."""
    _display().run(comm)
    _display().send()


def clear() -> None:
    """Blank the display."""
    _display().clear()
    _display().send()


def openlight() -> None:
    """Turn the light on, also if it has timed out."""
    _display().wake_light()
    _display().send()


def closelight() -> None:
    """Turn the light off."""
    _display().set_light(False)
    _display().send()
