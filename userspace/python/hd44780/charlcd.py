# SPDX-License-Identifier: GPL-2.0-only
"""CharLCD, with the calls of RPLCD's class of that name."""

from __future__ import annotations

import sys
from collections import namedtuple
from contextlib import contextmanager

from .cells import text_cells
from .controller import Controller
from .device import Device, find_display

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator, Sequence
    from typing import Any

    from .cells import Script

# The arguments of RPLCD's two constructors, in their order.
_I2C_ARGUMENTS = ("i2c_expander address expander_params port cols rows dotsize charmap "
                  "auto_linebreaks backlight_enabled").split()
_GPIO_ARGUMENTS = ("numbering_mode pin_rs pin_rw pin_e pins_data pin_backlight backlight_mode "
                   "backlight_enabled cols rows dotsize charmap auto_linebreaks "
                   "compat_mode").split()

# A script that gives any argument but these names its wiring, so it was written for RPLCD.
_NOT_WIRING = {"cols", "rows", "dotsize", "charmap", "auto_linebreaks", "backlight_enabled"}

# RPLCD shows a blank for each control character that is no glyph.
_BLANKS = dict.fromkeys([*range(0x08, 0x20), 0x7F], " ")

# This is the display's size in characters, and the height of its font in dots.
Size = namedtuple("Size", "rows cols dotsize")


def _pieces(text: str) -> Iterator[str]:
    """Yield each line break of one or two characters, and the text between two breaks."""
    breaks = text.replace("\r", "\n") + "\n"
    start = 0
    while start < len(text):
        end = breaks.index("\n", start)
        if end == start:
            end += 2 if text[start:start + 2] in ("\r\n", "\n\r") else 1
        yield text[start:end]
        start = end


def name_arguments(values: tuple[Any, ...], named: dict[str, Any], order: list[str],
                   known: list[str]) -> dict[str, Any]:
    """Return a constructor's positional and keyword arguments in one dictionary, by name.

    order names the positional arguments in values. A keyword that is not in known, or a
    positional argument too many, raises TypeError.
    """
    if len(values) > len(order):
        raise TypeError(f"CharLCD() takes at most {len(order)} arguments")
    for name in named:
        if name not in known:
            raise TypeError(f"CharLCD() has no argument {name!r}")
    return {**dict(zip(order, values)), **named}


def _one_of(name: str, value: Any, choices: tuple[Any, ...]) -> None:
    """Raise ValueError unless the value of the argument called name is among choices."""
    if value not in choices:
        raise ValueError(f"{name} must be one of {choices}, not {value!r}")


class CharLCD:
    """A display, cleared and with its cursor hidden.

    It takes the arguments of RPLCD.i2c.CharLCD or RPLCD.gpio.CharLCD, and needs none:
    the wiring and the size come from the driver. Among several displays, device="/dev/lcd1"
    chooses one, or address (and port) do. With clear=False the text, the cursor and the
    light stay as they are; only the boot message goes.

    With popup=True this is a blank screen of its own, which covers the display until close(),
    or the end of a with statement. Other programs go on writing beneath it. A child process
    does not inherit it.

    With no wiring, text shows as typed. With charmap="A00" no character of a string is
    taken for a ROM code.
    """

    def __init__(self, *values: Any, device: str | None = None, clear: bool = True,
                 popup: bool = False, **named: Any) -> None:
        arguments = self._name_arguments(values, named)
        charmap, dotsize = arguments.get("charmap", "A02"), arguments.get("dotsize", 8)
        _one_of("charmap", charmap, ("A00", "A02", "ST0B"))
        _one_of("dotsize", dotsize, (8, 10))

        # RPLCD sets RPi.GPIO's pin numbering, and a script that also reads buttons counts on that.
        if arguments.get("numbering_mode") is not None and "RPi.GPIO" in sys.modules:
            sys.modules["RPi.GPIO"].setmode(arguments["numbering_mode"])

        device = device or find_display(arguments.get("address"), arguments.get("port"),
                                        gpio="pin_rs" in arguments)
        # A pop-up has nothing that could be left as it is.
        clear = clear or popup
        self._controller = Controller(Device(device, popup), clear)
        if charmap != "A02":
            self._script: Script = "explicit"
        else:
            self._script = "new" if _NOT_WIRING.issuperset(arguments) else "old"
        self._row = self._column = 0
        self._just_wrapped = False
        self.lcd = Size(self._controller.rows, self._controller.columns, dotsize)
        if self.lcd[:2] == (1, 16) and arguments.get("rows", 1) > 1:
            # Most 16x1 panels are an 8x2 inside, and scripts have had to say so.
            self.lcd = Size(2, 8, dotsize)
        self.auto_linebreaks = bool(arguments.get("auto_linebreaks", True))
        self._light = bool(arguments.get("backlight_enabled", True))
        if clear or "dotsize" in arguments:
            self._controller.set_tall_font(dotsize == 10)
        if clear or "backlight_enabled" in arguments:
            self._controller.set_light(self._light)
        else:
            self._light = self._controller.device.attribute("backlight", "1") == "1"
        if not clear:
            column, row = map(int, self._controller.device.attribute("position", "0 0").split())
            self._move(row, min(column, self.lcd.cols - 1), move_cursor=False)
        self._controller.send()

    def __enter__(self) -> CharLCD:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self, clear: bool = False) -> None:
        """Let go of the display. The text stays, unless clear is true or this is a pop-up."""
        if clear and not self._controller.device.popup:
            self.clear()
        self._controller.device.close()

    def write_string(self, value: Iterable[str]) -> None:
        """Write at the cursor. "\\n" goes down a row and "\\r" to its start; neither erases."""
        for piece in _pieces("".join(value)):
            if piece[0] not in "\r\n":
                self._write_cells(self._cells_of(piece, self._controller.cell_before()))
            elif len(piece) == 1 or not self._just_wrapped:
                # A "\r\n" after a full row is skipped, since the cursor has wrapped already.
                self._break_line(piece)
        self._controller.send()

    def write_row(self, row: int, text: str, *, scroll: bool = False, label: str = "",
                  column: int = 0, width: int | None = None, align: str = "left") -> None:
        """Replace one row, counted from 0, with a label and a text. The cursor stays.

        With column or width, only that field of the row is replaced. align is "left", "center"
        or "right". A long text is cut off. It scrolls if scroll is true, or if it is for a whole
        row and the attribute overflow is marquee. The label stands still.
        """
        columns = self._controller.columns
        end = columns if width is None else column + width
        _one_of("row", row, tuple(range(self._controller.rows)))
        _one_of("align", align, ("left", "center", "right"))
        if not 0 <= column < end <= columns:
            raise ValueError(f"a field with column={column} and width={width} does not fit in "
                             f"{columns} columns")
        if scroll and width is not None:
            raise ValueError("give width or scroll, not both: a text scrolls to the end of its row")

        label, cells = self._cells_of(label), self._cells_of(text)
        room = end - column - len(label)
        if room < 1:
            raise ValueError(f"the label leaves no room for the text in {end - column} columns")
        spare = max(room - len(cells.rstrip(" ")), 0)
        indent = {"left": 0, "center": spare // 2, "right": spare}[align]
        self._controller.replace_field(row, column, width, label, " " * indent + cells, scroll)
        self._controller.send()

    def write(self, value: int) -> None:
        """Write one ROM code, or glyph 0 to 7."""
        self._controller.write_code(value)
        self._advance(1)
        self._controller.send()

    def command(self, value: int) -> None:
        """Carry out a raw instruction, or raise NotImplementedError if it is not supported."""
        self._controller.run(value)
        self._controller.send()

    def clear(self) -> None:
        """Blank the display, and go to the first cell."""
        self._controller.clear()
        self.cursor_pos = (0, 0)

    def home(self) -> None:
        """Go to the first cell, and undo shift_display()."""
        self._controller.home()
        self.cursor_pos = (0, 0)

    def cr(self) -> None:
        """Go to the start of the row."""
        self.write_string("\r")

    def lf(self) -> None:
        """Go down a row."""
        self.write_string("\n")

    def crlf(self) -> None:
        """Go to the start of the next row."""
        self.write_string("\r\n")

    def shift_display(self, amount: int) -> None:
        """Move the text to the right, or to the left if amount is negative."""
        self._controller.shift_left(-amount)
        self._controller.send()

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Define glyph 0 to 7 from eight rows of five dots. chr(location) shows it."""
        _one_of("location", location, tuple(range(8)))
        if len(bitmap) != 8:
            raise ValueError(f"a bitmap has 8 rows, not {len(bitmap)}")
        for row, dots in enumerate(bitmap):
            self._controller.set_glyph_row(8 * location + row, dots)
        self._move(self._row, self._column, move_cursor=False)
        self._controller.send()

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """The cursor's row and column, from 0."""
        return self._row, self._column

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        row, column = value
        rows, columns = self.lcd.rows, self.lcd.cols
        if self.auto_linebreaks and not (0 <= row < rows and 0 <= column < columns):
            raise ValueError(f"cursor_pos {value!r} is off a display of {rows} rows and "
                             f"{columns} columns")
        self._move(row, column)
        self._controller.send()

    @property
    def cursor_mode(self) -> str:
        """One of "hide", "line" and "blink"."""
        if self._controller.blink:
            return "blink"
        return "line" if self._controller.underline else "hide"

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        _one_of("cursor_mode", value, ("hide", "line", "blink"))
        self._controller.set_underline(value == "line")
        self._controller.set_blink(value == "blink")
        self._controller.send()

    @property
    def display_enabled(self) -> bool:
        """Whether the text is shown."""
        return self._controller.display

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._controller.set_display(bool(value))
        self._controller.send()

    @property
    def backlight_enabled(self) -> bool:
        """Whether the backlight is on. Setting it to True also wakes one that has timed out."""
        return self._light

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self._light = bool(value)
        if self._light:
            self._controller.wake_light()
        else:
            self._controller.set_light(False)
        self._controller.send()

    @property
    def text_align_mode(self) -> str:
        """With "left" text runs to the right, and with "right" to the left."""
        return "right" if self._controller.leftward else "left"

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        _one_of("text_align_mode", value, ("left", "right"))
        self._controller.leftward = value == "right"

    @property
    def write_shift_mode(self) -> str:
        """What moves with each character: the "cursor", or the whole "display"."""
        return "display" if self._controller.autoshift else "cursor"

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        _one_of("write_shift_mode", value, ("cursor", "display"))
        self._controller.autoshift = value == "display"

    def _name_arguments(self, values: tuple[Any, ...], named: dict[str, Any]) -> dict[str, Any]:
        """Name the arguments. Only RPLCD's I2C constructor begins with a string."""
        order = _I2C_ARGUMENTS if values and isinstance(values[0], str) else _GPIO_ARGUMENTS
        return name_arguments(values, named, order, _I2C_ARGUMENTS + _GPIO_ARGUMENTS)

    def _cells_of(self, text: str, before: str = "") -> str:
        return text_cells(text.translate(_BLANKS), self._controller.device.rom, self._script,
                          before)

    def _move(self, row: int, column: int, move_cursor: bool = True) -> None:
        self._controller.seek(row, column, move_cursor)
        self._row, self._column = row, column

    def _break_line(self, controls: str) -> None:
        """Move the cursor for the carriage return, the line feed, or both, in controls."""
        if "\n" in controls:
            self._move((self._row + 1) % self.lcd.rows, self._column)
        if "\r" in controls:
            self._move(self._row, self.lcd.cols - 1 if self._controller.leftward else 0)

    def _room_in_row(self) -> int:
        columns: int = self.lcd.cols
        return self._column + 1 if self._controller.leftward else columns - self._column

    def _advance(self, cells: int) -> None:
        """Move the cursor past cells just written. After the last column it wraps at once."""
        self._just_wrapped = self.auto_linebreaks and cells >= self._room_in_row()
        if self._just_wrapped:
            self._break_line("\r\n")
        else:
            self._column += -cells if self._controller.leftward else cells

    def _write_cells(self, cells: str) -> None:
        while cells:
            run = cells[:max(self._room_in_row(), 1)] if self.auto_linebreaks else cells
            cells = cells[len(run):]
            self._controller.write_cells(run)
            self._advance(len(run))


# RPLCD builds each property from a _get_ and a _set_ method, and plug-ins call those methods.
for _name in ("cursor_pos", "cursor_mode", "display_enabled", "backlight_enabled",
              "text_align_mode", "write_shift_mode"):
    setattr(CharLCD, f"_get_{_name}", getattr(CharLCD, _name).fget)
    setattr(CharLCD, f"_set_{_name}", getattr(CharLCD, _name).fset)


@contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    """Move the cursor before the block of a with statement."""
    lcd.cursor_pos = (row, col)
    yield


@contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    """Clear the display before the block of a with statement."""
    lcd.clear()
    yield
