# SPDX-License-Identifier: GPL-2.0-only
"""For scripts that import RPLCD.gpio."""

from .charlcd import CharLCD

__all__ = ["CharLCD"]
