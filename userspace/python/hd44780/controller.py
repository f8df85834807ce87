# SPDX-License-Identifier: GPL-2.0-only
"""The HD44780 as a script knows it: display RAM, an address, a shift and instructions.

All of that state is kept here, and the driver is sent only the cells that are in view. So
no sysfs attribute has to be set, which a container could not do.
"""

from __future__ import annotations

from . import constants as c
from .cells import code_cell
from .device import Device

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
        self._address = self._shift = 0
        self._in_cgram = self._view_moved = False
        self._output: list[str] = []
        if clear:
            self.set_control(True, False, False)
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

    def seek(self, row: int, column: int) -> None:
        """Set the address. The cell may be out of view."""
        self._address = (self._row_starts[row] + column) % len(self._ram)
        self._in_cgram = False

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

    def set_control(self, display: bool, underline: bool, blink: bool) -> None:
        """Switch the display and the two kinds of cursor. The cursor stays hidden until send()."""
        self.display, self.underline, self.blink = display, underline, blink
        self._output.append(("\033[LD" if display else "\033[Ld") + "\033[Lc\033[Lb")

    def write_code(self, code: int) -> None:
        """Write one byte at the address: a ROM code, or a row of a glyph."""
        if not self._in_cgram:
            self.write_cells(code_cell(code, self.device.rom))
            return

        slot = self._address // _GLYPH_ROWS
        self._cgram[self._address] = code & 0x1F
        rows = bytes(self._cgram[slot * _GLYPH_ROWS:][:_GLYPH_ROWS])
        self._output.append(f"\033[LG{slot}{rows.hex()};")
        self._step(-1 if self.leftward else 1)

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

    def replace_row(self, row: int, label: str, cells: str, scroll: bool) -> None:
        """Hand the driver a whole row, which it may scroll. The address does not change."""
        if len(label) >= self.columns:
            raise ValueError(f"the label leaves no room for the text in {self.columns} columns")
        if scroll:
            self.device.require_feature("scrolling rows")

        width = _MARQUEE_CELLS
        if not scroll and not self.device.popup and len(label + cells) > self.columns:
            overflow = self.device.attribute("overflow", "wrap")
            width = self.columns if overflow == "wrap" else width
            # Where every long row scrolls anyway, only a marquee of its own keeps a label still.
            scroll = bool(label) and overflow == "marquee"

        for address, cell in zip(self._addresses_in_view(row), (label + cells).ljust(self.columns)):
            self._ram[address] = cell
        text = label + ("\033[Lm" if scroll else "") + cells[:width - len(label)]
        self._output.append(f"\033[?1048h\033[Lx0y{row};\033[2K{text}\033[?1048l")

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
        elif command & c.LCD_FUNCTIONSET:
            self._check_function(command)
        elif command & c.LCD_CURSORSHIFT:
            step = 1 if command & c.LCD_MOVERIGHT else -1
            if command & c.LCD_DISPLAYMOVE:
                self.shift_left(-step)
            else:
                self._step(step)
        elif command & c.LCD_DISPLAYCONTROL:
            self.set_control(bool(command & c.LCD_DISPLAYON), bool(command & c.LCD_CURSORON),
                             bool(command & c.LCD_BLINKON))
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
        if self.underline or self.blink:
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
                part = cells[max(-column, 0):self.columns - column]
                self._output.append(f"\033[Lx{max(column, 0)}y{row};{part}")

    def _addresses_in_view(self, row: int) -> list[int]:
        """Return the RAM address that each column of the row shows, after the shift."""
        line, start = divmod(self._row_starts[row], self._line_size)
        return [line * self._line_size + (start + self._shift + column) % self._line_size
                for column in range(self.columns)]

    def _show_whole_view(self) -> None:
        self._view_moved = False
        for row in range(self.rows):
            cells = "".join(self._ram[address] for address in self._addresses_in_view(row))
            self._output.append(f"\033[Lx0y{row};{cells}")

    def _show_cursor(self) -> None:
        """Queue the cursor at the address, or hide it if the address is out of view."""
        self._output.append("\033[Lc\033[Lb")
        for row in range(self.rows):
            addresses = self._addresses_in_view(row)
            if self._address in addresses and not self._in_cgram:
                self._output.append(f"\033[Lx{addresses.index(self._address)}y{row};")
                self._output.append("\033[LC" if self.underline else "")
                self._output.append("\033[LB" if self.blink else "")
