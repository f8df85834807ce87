# SPDX-License-Identifier: GPL-2.0-only
"""LCD, with the calls of the library rpi_lcd's class of that name."""

from __future__ import annotations

from .cells import text_cells
from .controller import Controller
from .device import Device, find_display


class LCD:
    """A display, cleared.

    width and rows are cut down to the display's real size. Among several displays, address and
    bus choose one.
    """

    def __init__(self, address: int = 0x27, bus: int = 1, width: int = 20, rows: int = 4,
                 backlight: bool = True) -> None:
        self._controller = Controller(Device(find_display(address, bus)))
        self.address = address
        self.width = min(width, self._controller.columns)
        self.rows = min(rows, self._controller.rows)
        self.backlight_status = backlight
        self._light_sent: bool | None = None
        self._send()

    def text(self, text: str, line: int, align: str = "left") -> None:
        """Replace line 1 to 4. A long text breaks at a space, and goes on in the lines below.

        align is "left", "center" or "right". Any other line is taken for the first.
        """
        while True:
            first, text = self.get_text_line(text)
            cells = text_cells(first, self._controller.device.rom, "old")[:self.width]
            pad = {"center": cells.center, "right": cells.rjust}.get(align, cells.ljust)
            self._controller.seek(line - 1 if line in (1, 2, 3, 4) else 0, 0)
            self._controller.write_cells(pad(self.width))
            if not text or line >= self.rows:
                break
            line += 1
        self._send()

    def get_text_line(self, text: str) -> tuple[str, str]:
        """Return the part of text that goes into one line, and the rest."""
        space = text.rfind(" ", 0, self.width + 1)
        end = space if len(text) > self.width and space >= 0 else self.width
        return text[:end], text[end:].strip()

    def write(self, byte: int, mode: int = 0) -> None:
        """Carry out an instruction, or with mode 1 write a ROM code or a row of a glyph."""
        if mode:
            self._controller.write_code(byte)
        elif byte:
            self._controller.run(byte)
        self._send()

    def clear(self) -> None:
        """Blank the display."""
        self._controller.clear()
        self._send()

    def backlight(self, turn_on: bool = True) -> None:
        """Switch the light."""
        self.backlight_status, self._light_sent = turn_on, None
        self._send()

    def _send(self) -> None:
        # A script may also assign to backlight_status, which counts from its next call on.
        if self._light_sent != bool(self.backlight_status):
            self._light_sent = bool(self.backlight_status)
            self._controller.set_light(self._light_sent)
        self._controller.send()
