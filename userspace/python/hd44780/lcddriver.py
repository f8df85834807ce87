# SPDX-License-Identifier: GPL-2.0-only
"""The calls of the driver that is copied around as I2C_LCD_driver, lcddriver or drivers."""

from __future__ import annotations

import time

from .cells import code_cell, text_cells
from .constants import LCD_BACKLIGHT, LCD_NOBACKLIGHT, LCD_SETCGRAMADDR, Rs
from .controller import Controller
from .device import Device, find_display

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from typing import Any, NoReturn

    from .cells import Script


class lcd:
    """A display, cleared and lit.

    The wiring and the size come from the driver, so other arguments are passed over.
    Among several displays, addr (and port) choose one, or device="/dev/lcd1" does.
    With charmap="A00" no character of a string is taken for a ROM code.
    """

    def __init__(self, addr: int | None = None, *_: Any, address: int | None = None,
                 port: int | None = None, device: str | None = None, charmap: str = "A02",
                 **__: Any) -> None:
        self._script: Script = "explicit" if charmap in ("A00", "ST0B") else "old"
        self.addr = addr or address
        self._controller = Controller(Device(device or find_display(self.addr, port)))
        # Scripts switch the backlight with lcd.write_cmd() or lcd_device.write_cmd().
        self.lcd = self.lcd_device = self
        # While _relight is true, the next write turns the backlight on.
        self._relight = True
        self._send()

    def __enter__(self) -> lcd:
        return self

    def __exit__(self, *_: object) -> None:
        self._controller.device.close()

    def lcd_display_string(self, string: Iterable[str], line: int = 1, pos: int = 0) -> None:
        """Write in line 1 to 4, from column pos on. The rest of the line stays."""
        self._seek(line, pos)
        self._write_text("".join(string))
        self._send()

    lcd_display_string_pos = display_string = lcd_display_string

    def lcd_display_extended_string(self, string: str, line: int) -> None:
        """As lcd_display_string(), but {0xDF} in the text stands for that ROM code."""
        import re

        self._seek(line, 0)
        texts_and_codes = re.split(r"\{0[xX]([0-9a-fA-F]{2})\}", string)
        self._write_text(texts_and_codes[0])
        for code, text in zip(texts_and_codes[1::2], texts_and_codes[2::2]):
            self._controller.write_cells(code_cell(int(code, 16), self._controller.device.rom))
            self._write_text(text)
        self._send()

    def lcd_clear(self) -> None:
        """Blank the display, and go to the first cell."""
        self._controller.clear()
        self._send()

    clear = lcd_clear

    def home(self) -> None:
        """Go to the first cell."""
        self._controller.home()
        self._send()

    def setCursor(self, col: int, row: int) -> None:
        """Go to a cell. Here the rows count from 0."""
        self._controller.seek(row if row in range(4) else 0, col)
        self._send()

    def print(self, string: object, delay: float = 0) -> None:
        """Write any value at the cursor, with a pause of delay seconds after each character."""
        cells = text_cells(str(string), self._controller.device.rom, self._script)
        for run in cells if delay else [cells]:
            self._controller.write_cells(run)
            self._send()
            if delay:
                time.sleep(delay)

    def write(self, data: int | str, delay: float = 0) -> None:
        """Write one ROM code, or glyph 0 to 7, or a string. command() sends an instruction."""
        if isinstance(data, int):
            self.lcd_write_char(data)
            if delay:
                time.sleep(delay)
        else:
            self.print(data, delay)

    def cursor(self) -> None:
        """Show the underline."""
        self._controller.set_underline(True)
        self._send()

    def noCursor(self) -> None:
        """Hide the underline."""
        self._controller.set_underline(False)
        self._send()

    def blink(self) -> None:
        """Show the blinking block."""
        self._controller.set_blink(True)
        self._send()

    def noBlink(self) -> None:
        """Hide the blinking block."""
        self._controller.set_blink(False)
        self._send()

    def display(self) -> None:
        """Show the text again after noDisplay()."""
        self._controller.set_display(True)
        self._send()

    def noDisplay(self) -> None:
        """Hide the text, but keep it."""
        self._controller.set_display(False)
        self._send()

    def scrollDisplayLeft(self) -> None:
        """Move the text of all rows one cell to the left."""
        self._controller.shift_left(1)
        self._send()

    def scrollDisplayRight(self) -> None:
        """Move the text of all rows one cell to the right."""
        self._controller.shift_left(-1)
        self._send()

    def autoscroll(self) -> None:
        """From now on, move the text with each character, so that the cursor stays in place."""
        self._controller.autoshift = True

    def noAutoscroll(self) -> None:
        """From now on, move the cursor with each character, and not the text."""
        self._controller.autoshift = False

    def leftToRight(self) -> None:
        """From now on, put each character to the right of the one before."""
        self._controller.leftward = False

    def rightToLeft(self) -> None:
        """From now on, put each character to the left of the one before."""
        self._controller.leftward = True

    def command(self, data: int) -> None:
        """Carry out an instruction, or raise NotImplementedError if it is not supported."""
        self.lcd_write(data)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Carry out an instruction, or with mode Rs write a byte at the address.

        An instruction that cannot be carried out raises NotImplementedError.
        """
        if mode & Rs:
            self._controller.write_code(cmd)
        else:
            self._controller.run(cmd)
        self._send()

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        """Write one ROM code, or glyph 0 to 7."""
        self.lcd_write(charvalue, mode)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Define the glyphs from 0 up, each from eight rows of five dots."""
        self._define_glyphs(0, (dots for glyph in fontdata for dots in glyph))

    def createChar(self, location: int, charmap: Iterable[int]) -> None:
        """Define glyph 0 to 7 from its rows. Set the cursor before the next text."""
        self._define_glyphs(location, charmap)

    def backlight(self, state: int) -> None:
        """Switch the light. As in the copied driver, the next write turns it on again."""
        self._controller.set_light(bool(state))
        self._controller.send()
        self._relight = True

    def backlight_on(self) -> None:
        """The same as backlight(1)."""
        self.backlight(1)

    def backlight_off(self) -> None:
        """The same as backlight(0)."""
        self.backlight(0)

    def lcd_backlight(self, state: int | str) -> None:
        """Switch the backlight with 1 or 0, or "on" or "off". Later writes leave it so."""
        self._controller.set_light(state.lower() == "on" if isinstance(state, str) else bool(state))
        self._controller.send()
        self._relight = False

    def write_cmd(self, cmd: int) -> None:
        """Set the backpack's pins. Any but the backlight's raises NotImplementedError."""
        if cmd not in (LCD_BACKLIGHT, LCD_NOBACKLIGHT):
            self._refuse(f"write_cmd({cmd:#04x})")
        self.backlight(cmd)

    def lcd_strobe(self, data: int) -> NoReturn:
        """Raise NotImplementedError, since only the driver sets the panel's pins."""
        self._refuse(f"lcd_strobe({data:#04x})")

    def lcd_write_four_bits(self, data: int) -> NoReturn:
        """Raise NotImplementedError, since only the driver sets the panel's pins."""
        self._refuse(f"lcd_write_four_bits({data:#04x})")

    def _define_glyphs(self, first: int, rows: Iterable[int]) -> None:
        self._controller.run(LCD_SETCGRAMADDR + 8 * (first % 8))
        for dots in rows:
            self._controller.write_code(dots)
        self._send()

    def _refuse(self, call: str) -> NoReturn:
        raise NotImplementedError(f"{call} sets the panel's pins, and those are the driver's. "
                                  "Use lcd_write() for an instruction.")

    def _seek(self, line: int, column: int) -> None:
        if line not in (1, 2, 3, 4):
            # Some copies of the old driver take any number, and write on where the last text ended.
            return
        # Scripts for a 16x4 give a negative column, to make up for the old driver's 20x4
        # addresses. The rows begin in the right place here, so that column counts as 0.
        self._controller.seek(line - 1, max(column, 0))

    def _write_text(self, text: str) -> None:
        self._controller.write_cells(text_cells(text, self._controller.device.rom, self._script))

    def _send(self) -> None:
        if self._relight:
            self._controller.set_light(True)
            self._relight = False
        self._controller.send()


Lcd = lcd


class CustomCharacters:
    """Eight glyphs, char_1_data to char_8_data, each eight strings such as "01110"."""

    def __init__(self, lcd: Lcd) -> None:
        self.lcd = lcd
        for number in range(1, 9):
            setattr(self, f"char_{number}_data", ["11111", *["10001"] * 6, "11111"])

    def load_custom_characters_data(self) -> None:
        """Define all eight glyphs. {0x00} to {0x07} in an extended string show them."""
        self.lcd.lcd_load_custom_chars(
            [int(dots, 2) for dots in getattr(self, f"char_{number}_data")]
            for number in range(1, 9))
