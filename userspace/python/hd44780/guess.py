# SPDX-License-Identifier: GPL-2.0-only
"""The one rule for which characters of a string are ROM codes, and not text.

The old libraries send most of Latin-1 as the ROM code ord(c). So their scripts say
chr(223) for a degree sign, although to Python that is a letter.
"""

from __future__ import annotations

import enum
import re
from collections.abc import Callable


class Script(enum.Enum):
    """What is known of the script that the text comes from."""

    EXPLICIT = enum.auto()  # It has named its charmap, and all its text is text.
    NEW = enum.auto()       # It gives no wiring, so it was written for this package.
    OLD = enum.auto()       # It was written for an old library.


# What nobody types as text: a degree sign after a digit, full blocks, and controls.
_NEVER_TEXT = re.compile(r"(?<=\d)ß|ÿ{2,}|(?<![^\W\d_])ÿ(?![^\W\d_])|[\x80-\x9f]")

# The rest is for old scripts. These are ROM codes on any panel:
_NO_LETTERS = re.compile(r"[~\x80-\x9f]")
# On ROM A00 so are these, where they do not stand as letters: the degree sign, the full
# block, micro before a unit, and ohm, the box and the division sign away from words.
_A00_SIGNS = re.compile(r"(?<![aeiouäöüáïõ])ß|ÿ|(?<![^\W\d])ä(?=[gmsAFHSTV]v?\b)|"
                        r"(?<=[kM])ô\b|(?<![^\W\d_Û])[ôÛý](?![^\W\d_Û])")
# And these stand for ä, ß, ö and ü, in text that has no other accented letter.
_A00_UMLAUTS = re.compile("[áâïõ]")
_NOT_A00_CODES = re.compile("[^\0-\x7fáâïõ\uf000-\uf0ff]")
# On a Cyrillic or Western ROM any Latin-1 is, but for a degree sign after a number.
_LATIN_1 = re.compile(r"(?<!\d)°|[\xa0-\xaf\xb1-\xff]")

# A00's katakana are Latin-1's signs and capitals. Its signs for 1000, 10000 and yen go with them.
_KANA_CODES = re.compile(r"[\xa1-\xdf]|(?<=\d)[\xfa-\xfc]+")
# A Japanese word is a run of them that begins with a full-sized kana. One sign repeated is
# rather an ornament, and two beside a Latin letter are accents, as in "AÇÃO".
_KANA_WORD = re.compile(r"(?<![\xa1-\xdf])(?!(.)\1+(?![\xa1-\xdf]))"
                        r"(?:[\xa2\xa5]?[\xb1-\xdd][\xa1-\xdf]{2,}|"
                        r"(?<![A-Za-z])[\xb1-\xdd][\xa1-\xdf](?![A-Za-z]))")
# A small accented letter, degrees, or a list of an alphabet's own capitals.
_EUROPEAN = re.compile(r"(?<![\d\xfa\xfb])[\xfa-\xfc]|[^\0-\xdf\xfa-\xfc\uf000-\uf0ff]|"
                       r"\d[¼½¾]?°|ÄÖÜ|ÅÄÖ|ÆØÅ|ÁÉÍ|ÀÈÌ")


def _a00_codes(text: str, as_code: Callable[[re.Match[str]], str]) -> str:
    if _KANA_WORD.search(text) and not _EUROPEAN.search(_A00_SIGNS.sub(" ", text)):
        text = _KANA_CODES.sub(as_code, _A00_SIGNS.sub(as_code, text))
    text = _A00_SIGNS.sub(as_code, _NO_LETTERS.sub(as_code, text))
    return text if _NOT_A00_CODES.search(text) else _A00_UMLAUTS.sub(as_code, text)


def replace_codes(text: str, rom: str, script: Script, before: str,
                  as_code: Callable[[re.Match[str]], str]) -> str:
    """The text with each run of ROM codes replaced. before is the cell to its left, or ""."""
    if script is Script.EXPLICIT:
        return text
    if script is Script.NEW:
        # A number and its degree sign often come in two calls.
        digit = before if before.isdigit() else ""
        return _NEVER_TEXT.sub(as_code, digit + text)[len(digit):]

    if rom == "a00":
        return _a00_codes(text, as_code)
    if rom in ("cyrillic", "st7066-0b") and max(text) <= "\xff":
        text = _LATIN_1.sub(as_code, text)
    return _NO_LETTERS.sub(as_code, text)
