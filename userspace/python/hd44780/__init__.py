# SPDX-License-Identifier: GPL-2.0-only
"""Character displays of the hd44780 Linux driver, with the calls that scripts already use.

Change a script's import line, and nothing else:

    from hd44780 import CharLCD         # was: from RPLCD.i2c import CharLCD, or RPLCD.gpio
    from hd44780 import LCD1602         # was: import LCD1602
    from hd44780 import LCD             # was: from rpi_lcd import LCD
    import hd44780 as I2C_LCD_driver    # or lcddriver, RPi_I2C_driver, drivers
"""

# A script that cron starts pays for each import. So the modules below leave re, typing and other
# large parts of the standard library to the calls that need them, and to the type checker.
from . import constants
from .charlcd import CharLCD, cleared, cursor
from .constants import *  # noqa: F401,F403
from .device import DisplayError
from .lcddriver import CustomCharacters, Lcd, lcd
from .rpi_lcd import LCD

__all__ = ["CharLCD", "CustomCharacters", "DisplayError", "LCD", "Lcd", "cleared", "cursor", "lcd"]
__all__ += [name for name in dir(constants) if name[0].isupper()]
