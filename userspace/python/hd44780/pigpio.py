# SPDX-License-Identifier: GPL-2.0-only
"""For scripts that import RPLCD.pigpio."""

from __future__ import annotations

import warnings
from typing import Any

from . import charlcd

__all__ = ["CharLCD"]

_ARGUMENTS = ("pi pin_rs pin_rw pin_e pin_e2 pins_data pin_backlight backlight_mode backlight_pwm "
              "backlight_enabled pin_contrast contrast_mode contrast_pwm contrast cols rows "
              "dotsize charmap auto_linebreaks").split()


class CharLCD(charlcd.CharLCD):
    """The same display, with the arguments of RPLCD.pigpio.CharLCD. pi is not used."""

    def _name_arguments(self, values: tuple[Any, ...], named: dict[str, Any]) -> dict[str, Any]:
        arguments = charlcd.name_arguments(values, named, _ARGUMENTS, _ARGUMENTS)
        if arguments.get("pin_contrast") is not None:
            warnings.warn("the hd44780 driver does not drive pin_contrast. Set that pin's PWM "
                          "with pigpio, or use a trimmer.", stacklevel=3)
        return arguments
