# SPDX-License-Identifier: GPL-2.0-only
"""Finding a display's device, and writing to it. Nothing here needs a writable /sys."""

from __future__ import annotations

import errno
import fcntl
import io
import os

# This is the size of struct hd44780_glass, from include/uapi/linux/hd44780.h.
_GLASS_SIZE = 0x128
_ROMS = ("raw", "a00", "a02", "cyrillic", "st7066-0b")

_NOT_OURS = 'this is not a display of the hd44780 driver. "lcdctl doctor" says more.'
_ADVICE = {
    errno.ENOENT: 'there is no such display. Run "sudo lcdctl setup", or in a container '
                  'add "--device /dev/lcd".',
    errno.EACCES: 'permission denied. Run "sudo adduser $USER video", and log in again.',
    errno.EBUSY: 'another program has the display to itself. "fuser" shows which.',
    errno.ENODEV: 'the display has been removed. "lcdctl doctor" says more.',
    errno.ENOSPC: 'the display has as many pop-ups as it can hold. "fuser" shows whose.',
    errno.ENOTTY: _NOT_OURS,
    # The kernel's own driver cannot be opened for reading.
    errno.EPERM: _NOT_OURS,
}


def ioctl_numbers(machine: str) -> tuple[int, int]:
    """Return HD44780_GET_GLASS and HD44780_BEGIN_POPUP for a machine as uname names it.

    The top bits of an ioctl's number give the direction of its data, and a few architectures
    have their own values for them.
    """
    read, none = 0x80000000, 0
    if machine.startswith(("mips", "ppc", "sparc", "alpha")):
        read, none = 0x40000000, 0x20000000
    elif machine.startswith("parisc"):
        read = 0x40000000
    return read | _GLASS_SIZE << 16 | 0x4C44, none | 0x4C45


_GET_GLASS, _BEGIN_POPUP = ioctl_numbers(os.uname().machine)


class DisplayError(OSError):
    """The display cannot be used. The message says what to do about it."""


def _explain(path: str, error: OSError) -> DisplayError:
    """Return an error that names the device and tells the user what to do."""
    advice = _ADVICE.get(error.errno or 0)
    if not advice:
        advice = (f"the panel does not answer ({error.strerror}). Check its wires and power; "
                  "the text is kept, and drawn once it answers.")
    return DisplayError(error.errno, f"{path}: {advice}")


def _sysfs_folder(path: str) -> str:
    number = os.stat(path).st_rdev
    return f"/sys/dev/char/{os.major(number)}:{os.minor(number)}"


def _i2c_places(path: str) -> list[tuple[int, int]]:
    """Return the I2C bus and address of the display, or of the expander that has its lines."""
    folder = os.path.realpath(f"{_sysfs_folder(path)}/device")
    names = [os.path.basename(folder)]
    if os.path.isdir(folder):
        names += [name.removeprefix("supplier:i2c:") for name in os.listdir(folder)]
    # An I2C device has a name such as "1-0027".
    parts = (name.partition("-00") for name in names)
    return [(int(bus), int(address, 16)) for bus, _, address in parts if bus.isdigit() and address]


def find_display(address: int | None = None, bus: int | None = None, gpio: bool = False) -> str:
    """Return the path of the only display, or of the one that is meant among several.

    An I2C address chooses the display at that address, on the given bus if there is one. With
    no address, gpio prefers a display that is not on I2C.
    """
    paths = sorted(f"/dev/{name}" for name in os.listdir("/dev")
                   if name.rstrip("0123456789") == "lcd")
    if len(paths) < 2:
        return paths[0] if paths else "/dev/lcd"

    places = {path: _i2c_places(path) for path in paths}
    if address is None:
        return next((path for path in paths if gpio and not places[path]), paths[0])

    matches = [path for path in paths if (bus, address) in places[path]]
    matches += [path for path in paths if any(at == address for _, at in places[path])]
    if not matches:
        raise DisplayError(errno.ENODEV, f"none of {', '.join(paths)} is at I2C address "
                                         f"{address:#04x}. Name the display with device=.")
    return matches[0]


class Device:
    """An open display, with its size and the name of its font ROM.

    With popup, all writes go to a pop-up, which the glass shows until the device is closed.
    """

    def __init__(self, path: str, popup: bool = False) -> None:
        self.path = path
        self.popup = popup
        self._file: io.FileIO | None = None
        self._attributes: dict[str, io.FileIO] = {}
        try:
            glass = fcntl.ioctl(self._open(), _GET_GLASS, bytes(_GLASS_SIZE))
        except OSError as error:
            self.close()
            raise _explain(path, error) from None
        self.columns, self.rows = glass[0], glass[1]
        # The glass may be another program's pop-up, which began under another charset.
        self.rom = self.attribute("charset", _ROMS[glass[2]])
        # To a raw display each byte is a ROM code.
        self._encoding = "latin-1" if self.rom == "raw" else "utf-8"

    def _open(self) -> io.FileIO:
        if not self._file:
            self._file = io.FileIO(self.path, "r+")
            if self.popup:
                from .forks import close_in_children
                close_in_children(self._file)
                fcntl.ioctl(self._file, _BEGIN_POPUP)
        return self._file

    def attribute(self, name: str, usual: str) -> str:
        """Return the value of a sysfs attribute, or usual if it cannot be read."""
        # A pop-up takes the display's charset, and the default for each other mode.
        if self.popup and name != "charset":
            return usual
        try:
            # The file stays open, since some attributes are read before every write.
            if name not in self._attributes:
                self._attributes[name] = io.FileIO(f"{_sysfs_folder(self.path)}/{name}")
            return os.pread(self._attributes[name].fileno(), 64, 0).decode().strip()
        except OSError:
            return usual

    def read_rows(self) -> list[str]:
        """Return the cells in view on the display's own screen, as a string for each row."""
        try:
            return os.pread(self._open().fileno(), 4096, 0).decode().split("\n")[:self.rows]
        except OSError as error:
            raise _explain(self.path, error) from None

    def write(self, text: str) -> None:
        """Send text and escapes, and wait until the panel has them. 4096 bytes are one change."""
        if self.popup and self._open().closed:
            raise DisplayError(errno.EBADF, f"{self.path}: this pop-up has ended, or is a parent "
                                            "process's. Make a new CharLCD(popup=True).")
        rest = text.encode(self._encoding, "replace")
        try:
            # A signal can cut a longer write short.
            while rest:
                rest = rest[os.write(self._open().fileno(), rest):]
        except OSError as error:
            # The display may come back as a new device.
            if error.errno == errno.ENODEV:
                self.close()
            raise _explain(self.path, error) from None

    def close(self) -> None:
        """Close the device. That ends a pop-up for good; else a later write opens it again."""
        while self._attributes:
            self._attributes.popitem()[1].close()
        if self._file:
            self._file.close()
        if not self.popup:
            self._file = None
