# SPDX-License-Identifier: GPL-2.0-only
"""Finding a display's device, and writing to it. Nothing here needs a writable /sys."""

from __future__ import annotations

import errno
import fcntl
import glob
import io
import os
import re

# These are the ioctls and the layout of struct hd44780_glass, from include/uapi/linux/hd44780.h.
_GET_GLASS = 0x81284C44
_GLASS_SIZE = 0x128
_CODES_AT, _CODES_A_ROW = 8, 40
_BEGIN_POPUP = 0x4C45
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
    names = " ".join([folder, *glob.glob(f"{folder}/supplier:i2c:*")])
    return [(int(bus), int(address, 16))
            for bus, address in re.findall(r"(\d+)-(00[0-9a-f]{2})(?: |$)", names)]


def find_display(address: int | None = None, bus: int | None = None, gpio: bool = False) -> str:
    """Return the path of the only display, or of the one that is meant among several.

    An I2C address chooses the display at that address, on the given bus if there is one. With
    no address, gpio prefers a display that is not on I2C.
    """
    paths = sorted(glob.glob("/dev/lcd") + glob.glob("/dev/lcd[0-9]*"))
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


def _knows_popups(file: io.FileIO) -> bool:
    """Tell whether the driver knows the ioctl for pop-ups. If so, a read-only file gets EBADF."""
    try:
        fcntl.ioctl(file, _BEGIN_POPUP)
    except OSError as error:
        return error.errno != errno.ENOTTY
    return True


class Device:
    """An open display, with its size and the name of its font ROM.

    With popup, all writes go to a pop-up, which the glass shows until the device is closed.
    """

    def __init__(self, path: str, popup: bool = False) -> None:
        self.path = path
        self.popup = popup
        self._file: io.FileIO | None = None
        self._popup_has_ended = False
        # A file that is only read leaves the boot message up.
        try:
            with io.FileIO(path) as file:
                glass = fcntl.ioctl(file, _GET_GLASS, bytes(_GLASS_SIZE))
                self._module_is_old = not _knows_popups(file)
            if not popup:
                self._open()
        except OSError as error:
            raise _explain(path, error) from None
        if popup:
            self.require_feature("pop-ups")
        self.columns, self.rows, self.rom = glass[0], glass[1], _ROMS[glass[2]]
        # To a raw display each byte is a ROM code.
        self._encoding = "latin-1" if self.rom == "raw" else "utf-8"

    def require_feature(self, feature: str) -> None:
        """Raise DisplayError if the module lacks "pop-ups" or "scrolling rows".

        Both came in one release, so the test for pop-ups tells for both.
        """
        if self._module_is_old:
            raise DisplayError(errno.ENOTTY, f"{self.path}: the loaded hd44780 module is too old "
                                             f"for {feature}, which came with 0.5.0. After an "
                                             "upgrade, reboot to load the new one.")

    def _open(self) -> io.FileIO:
        if not self._file:
            file = io.FileIO(self.path, "r+")
            try:
                if self.popup:
                    fcntl.ioctl(file, _BEGIN_POPUP)
            except OSError:
                file.close()
                raise
            self._file = file
        return self._file

    def attribute(self, name: str, usual: str) -> str:
        """Return the value of a sysfs attribute, or usual if it cannot be read."""
        try:
            with open(f"{_sysfs_folder(self.path)}/{name}", encoding="ascii") as file:
                return file.read().strip()
        except OSError:
            return usual

    def read_rows(self) -> list[str]:
        """Return the cells in view, as a string for each row."""
        try:
            if self.rom != "raw":
                return os.pread(self._open().fileno(), 4096, 0).decode().split("\n")[:self.rows]
            glass = fcntl.ioctl(self._open(), _GET_GLASS, bytes(_GLASS_SIZE))
        except OSError as error:
            raise _explain(self.path, error) from None
        return [glass[_CODES_AT + row * _CODES_A_ROW:][:self.columns].decode("latin-1")
                for row in range(self.rows)]

    def write(self, text: str) -> None:
        """Send text and escapes as one change, and wait until the panel has it."""
        if self._popup_has_ended:
            raise DisplayError(errno.EBADF, f"{self.path}: this pop-up has ended. For another, "
                                            "make a new CharLCD(popup=True).")
        try:
            self._open().write(text.encode(self._encoding, "replace"))
        except OSError as error:
            # The display may come back as a new device.
            if error.errno == errno.ENODEV:
                self.close()
            raise _explain(self.path, error) from None

    def close(self) -> None:
        """Close the device. That ends a pop-up for good; else a later write opens it again."""
        self._popup_has_ended = self.popup
        if self._file:
            self._file.close()
            self._file = None
