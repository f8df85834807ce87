# SPDX-License-Identifier: GPL-2.0-only
"""The HD44780 as a script knows it: display RAM, an address, a shift and instructions.

All of that state is kept here, and the driver is sent only the cells that are in view. So
no sysfs attribute has to be set, which a container could not do. Other programs may share the
display, so a call sends only what it changes.
"""

from __future__ import annotations

import errno

from . import constants as c
from .cells import code_cell
from .device import Device, DisplayError

_LINE_CELLS = 40
_SECOND_LINE = 0x40
_MARQUEE_CELLS = 256
_GLYPH_ROWS = 8
_CGRAM_SIZE = 8 * _GLYPH_ROWS


class Controller:
    """A model of the controller. Its methods queue output, and send() writes it as one change."""

    def __init__(self, device: Device, clear: bool = True) -> None:
        self.device = device
        self.columns, self.rows = device.columns, device.rows
        self.leftward = self.autoshift = False
        self.display, self.underline, self.blink = True, False, False

        # _ram holds the lines of DDRAM end to end, and _row_starts says where in it each row
        # begins. A panel of one row has a single line of twice the usual length. The lower
        # rows of a 20x4 continue the lines of its upper rows. A 40x4 has four lines.
        self._line_size = 2 * _LINE_CELLS if self.rows == 1 else _LINE_CELLS
        if self.rows == 1:
            # Scripts take most 16x1 panels for 8x2.
            self._row_starts = [0, 8 if self.columns == 16 else _LINE_CELLS, 20, 60]
        elif self.rows > 2 and self.columns > _LINE_CELLS // 2:
            self._row_starts = [row * _LINE_CELLS for row in range(4)]
        else:
            third = self.columns if self.rows > 2 else _LINE_CELLS // 2
            self._row_starts = [0, _LINE_CELLS, third, _LINE_CELLS + third]
        self._ram = [" "] * (4 if self._row_starts[3] >= 2 * _LINE_CELLS else 2) * _LINE_CELLS
        self._cgram = [0] * _CGRAM_SIZE

        # _address is an index into _cgram while _in_cgram is true, and else into _ram.
        # _view_moved says that send() must write every row again, as after a shift.
        # _cursor_changed says that send() must bring the display's cursor up to date.
        self._address = self._shift = 0
        self._in_cgram = self._view_moved = self._cursor_changed = False
        # This has the state that the underline and the blink were last given, by the letter of
        # their escapes. A switch that is missing here is sent again.
        self._cursor_switches: dict[str, bool] = {}
        self._output: list[str] = []
        if clear:
            self.set_display(True)
            self.set_underline(False)
            self.set_blink(False)
            self.clear()
        else:
            self._take_over()

    def clear(self) -> None:
        """Blank the display. The driver keeps the old text for a moment, in case new follows."""
        self._ram = [" "] * len(self._ram)
        self._shift = 0
        self.seek(0, 0)
        self._output.append("\f")

    def home(self) -> None:
        """Go to the first cell, and undo the shift."""
        self.shift_left(-self._shift)
        self.seek(0, 0)

    def seek(self, row: int, column: int, move_cursor: bool = True) -> None:
        """Set the address, and with it the display's cursor. The cell may be out of view."""
        self._address = (self._row_starts[row] + column) % len(self._ram)
        self._in_cgram = False
        self._cursor_changed |= move_cursor

    def shift_left(self, cells: int) -> None:
        """Rotate every line of RAM to the left, or to the right if cells is negative."""
        self._shift = (self._shift + cells) % self._line_size
        self._view_moved |= cells != 0

    def set_light(self, on: bool) -> None:
        """Switch the backlight."""
        self._output.append("\033[L+" if on else "\033[L-")

    def wake_light(self) -> None:
        """Switch the backlight on even if it has timed out, which set_light() does not do."""
        self._output.append("\033[L-\033[L+")

    def set_tall_font(self, tall: bool) -> None:
        """Choose the 5x10 font or the 5x8 one."""
        self._output.append("\033[LF" if tall else "\033[Lf")

    def set_display(self, on: bool) -> None:
        """Show the text, or hide it."""
        self.display = on
        self._output.append("\033[LD" if on else "\033[Ld")

    def set_underline(self, on: bool) -> None:
        """Switch the underline cursor."""
        self.underline = on
        self._resend_cursor_switch("c")

    def set_blink(self, on: bool) -> None:
        """Switch the blinking cursor."""
        self.blink = on
        self._resend_cursor_switch("b")

    def set_glyph_row(self, address: int, dots: int) -> None:
        """Set the row of a glyph that has this address in CGRAM."""
        slot = address // _GLYPH_ROWS
        self._cgram[address] = dots & 0x1F
        rows = bytes(self._cgram[slot * _GLYPH_ROWS:][:_GLYPH_ROWS])
        self._output.append(f"\033[LG{slot}{rows.hex()};")

    def write_code(self, code: int) -> None:
        """Write one byte at the address: a ROM code, or a row of a glyph."""
        if self._in_cgram:
            self.set_glyph_row(self._address, code)
            self._step(-1 if self.leftward else 1)
        else:
            self.write_cells(code_cell(code, self.device.rom))

    def write_cells(self, cells: str) -> None:
        """Write at the address, one cell for each character."""
        if self._in_cgram:
            for cell in cells:
                self.write_code(ord(cell))
            return

        step = -1 if self.leftward else 1
        while cells:
            run = cells[:1 if self.leftward else len(self._ram) - self._address]
            cells = cells[len(run):]
            self._ram[self._address:self._address + len(run)] = run
            self._show(self._address, run)
            self._step(step * len(run))
            if self.autoshift:
                self.shift_left(step * len(run))

    def replace_field(self, row: int, column: int, width: int | None, label: str, cells: str,
                      scroll: bool) -> None:
        """Replace width cells of a row, or all from column on. The address does not change."""
        autoshift = self.device.attribute("autoshift", "0") == "1"
        if scroll and autoshift:
            raise DisplayError(errno.EINVAL, f"{self.device.path}: a row cannot scroll while the "
                                             "attribute autoshift is 1. Set it to 0.")

        is_whole_row = not column and not width
        width = width or self.columns - column
        room = _MARQUEE_CELLS - column if scroll else width
        if is_whole_row and not scroll and not autoshift and len(label + cells) > width:
            overflow = self.device.attribute("overflow", "clip")
            if overflow == "marquee" or overflow == "keep" and not self._display_is_leftward():
                room = _MARQUEE_CELLS
            # Where every long row scrolls anyway, only a marquee of its own keeps a label still.
            scroll = bool(label) and overflow == "marquee"

        addresses = self._addresses_in_view(row)[column:column + width]
        for address, cell in zip(addresses, (label + cells).ljust(width)):
            self._ram[address] = cell
        # The display's cursor is saved, and put back at the end. Erasing a number of cells also
        # stops a title that they would scroll along with.
        self._output.append(f"\033[?1048h\033[Lx{column}y{row};")
        self._output.append("\033[K" if is_whole_row or scroll else f"\033[{width}X")
        self._output.append(f"\033[Lx{column + len(label)};\033[Lm" if scroll else "")
        self._put(column, (label + cells)[:room])
        self._output.append("\033[?1048l")

    def cell_before(self) -> str:
        """Return the cell to the left of the address."""
        return self._ram[self._address - 1]

    def run(self, command: int) -> None:
        """Carry out an instruction, or raise NotImplementedError."""
        if not 0 < command <= 0xFF:
            raise NotImplementedError(f"command {command:#04x} is no instruction of the HD44780")
        if command & c.LCD_SETDDRAMADDR:
            self._set_address(command)
        elif command & c.LCD_SETCGRAMADDR:
            self._address, self._in_cgram = command % _CGRAM_SIZE, True
            self._cursor_changed = True
        elif command & c.LCD_FUNCTIONSET:
            self._check_function(command)
        elif command & c.LCD_CURSORSHIFT:
            step = 1 if command & c.LCD_MOVERIGHT else -1
            if command & c.LCD_DISPLAYMOVE:
                self.shift_left(-step)
            else:
                self._step(step)
        elif command & c.LCD_DISPLAYCONTROL:
            self.set_display(bool(command & c.LCD_DISPLAYON))
            self.set_underline(bool(command & c.LCD_CURSORON))
            self.set_blink(bool(command & c.LCD_BLINKON))
        elif command & c.LCD_ENTRYMODESET:
            self.leftward = not command & c.LCD_ENTRYLEFT
            self.autoshift = bool(command & c.LCD_ENTRYSHIFTINCREMENT)
        elif command & c.LCD_RETURNHOME:
            self.home()
        else:
            self.leftward = False
            self.clear()

    def send(self) -> None:
        """Write the queued output, and wait until the panel has it."""
        if self._view_moved:
            self._show_whole_view()
        if self._cursor_changed:
            self._show_cursor()
        text = "".join(self._output)
        self._output.clear()
        if text:
            self.device.write(text)

    def _take_over(self) -> None:
        """Fill the model from the text and the modes that the display has now."""
        for row, text in enumerate(self.device.read_rows()):
            for address, cell in zip(self._addresses_in_view(row), text):
                is_code = cell < " " or "\uf000" <= cell <= "\uf0ff"
                self._ram[address] = code_cell(ord(cell), self.device.rom) if is_code else cell
        self.display = self.device.attribute("display", "1") == "1"
        self.underline = self.device.attribute("cursor", "0") == "1"
        self.blink = self.device.attribute("blink", "0") == "1"
        self._cursor_switches = {"c": self.underline, "b": self.blink}

    def _set_address(self, command: int) -> None:
        """Carry out the instruction "set DDRAM address"."""
        line, cell = divmod(command & ~c.LCD_SETDDRAMADDR, _SECOND_LINE)
        if (line, cell) == (0, _LINE_CELLS) and self.rows > 1:
            # The datasheet has no such address, but scripts use it for the second line.
            line, cell = 1, 0
        if cell >= _LINE_CELLS and self.rows > 1:
            raise NotImplementedError(f"command {command:#04x} sets an address that is outside "
                                      "display RAM")
        self.seek(line, cell)

    def _check_function(self, command: int) -> None:
        """Accept only the "function set" that scripts repeat, which changes nothing."""
        usual = c.LCD_FUNCTIONSET | c.LCD_2LINE
        if command != usual and (self.rows > 1 or command != c.LCD_FUNCTIONSET):
            raise NotImplementedError(f"command {command:#04x} is a function set, but the bus and "
                                      "the lines are the driver's to choose. Remove that call.")

    def _step(self, cells: int) -> None:
        size = _CGRAM_SIZE if self._in_cgram else len(self._ram)
        self._address = (self._address + cells) % size
        self._cursor_changed = True

    def _resend_cursor_switch(self, letter: str) -> None:
        self._cursor_switches.pop(letter, None)
        self._cursor_changed = True

    def _display_is_leftward(self) -> bool:
        return self.device.attribute("direction", "right") == "left"

    def _put(self, column: int, cells: str) -> None:
        """Queue cells for the cursor's row, from column on.

        The display's own modes, which are not this model's, must make no difference. So
        leftward text is sent backwards, and each automatic shift is undone.
        """
        leftward = self._display_is_leftward()
        if leftward and cells:
            column, cells = column + len(cells) - 1, cells[::-1]
        if self.device.attribute("autoshift", "0") == "1":
            cells = "".join(cell + ("\033[LL" if leftward else "\033[LR") for cell in cells)
        self._output.append(f"\033[Lx{column};{cells}")

    def _show(self, address: int, cells: str) -> None:
        """Queue the part of cells, just written at address, that is in view.

        The rest of the row is not sent. After a clear that would be blanks, which would
        flicker, whereas the driver keeps the old text there until the frame is whole.
        """
        if self._shift:
            self._view_moved = True
            return
        for row in range(self.rows):
            column = address - self._row_starts[row]
            if -len(cells) < column < self.columns:
                self._output.append(f"\033[Ly{row};")
                self._put(max(column, 0), cells[max(-column, 0):self.columns - column])

    def _addresses_in_view(self, row: int) -> list[int]:
        """Return the RAM address that each column of the row shows, after the shift."""
        line, start = divmod(self._row_starts[row], self._line_size)
        return [line * self._line_size + (start + self._shift + column) % self._line_size
                for column in range(self.columns)]

    def _show_whole_view(self) -> None:
        self._view_moved, self._cursor_changed = False, True
        for row in range(self.rows):
            self._output.append(f"\033[Ly{row};")
            self._put(0, "".join(self._ram[address] for address in self._addresses_in_view(row)))

    def _move_cursor_to_address(self) -> bool:
        """Queue that move, or return False if the address is out of view."""
        for row in range(self.rows):
            addresses = self._addresses_in_view(row)
            if self._address in addresses and not self._in_cgram:
                self._output.append(f"\033[Lx{addresses.index(self._address)}y{row};")
                return True
        return False

    def _show_cursor(self) -> None:
        """Queue the cursor at the address, or hide it if the address is out of view."""
        self._cursor_changed = False
        is_shown = (self.underline or self.blink) and self._move_cursor_to_address()
        for letter, on in (("c", is_shown and self.underline), ("b", is_shown and self.blink)):
            if self._cursor_switches.get(letter) != on:
                self._output.append("\033[L" + (letter.upper() if on else letter))
            self._cursor_switches[letter] = on
