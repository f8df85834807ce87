# SPDX-License-Identifier: GPL-2.0-only
"""Turning a script's text into cells.

A cell is one character that fills one place on the display, and that the driver cannot
take for a control or an escape.
"""

from __future__ import annotations

import unicodedata

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Literal

    # This is what is known of the script that a text comes from. An "explicit" one has named its
    # charmap, so nothing is guessed. A "new" one gives no wiring, so it was written for this
    # package. An "old" one was written for an old library.
    Script = Literal["explicit", "new", "old"]

# The driver shows U+F000 plus a code as that code of the ROM.
_CODES = 0xF000
_GLYPHS = 8

_CONTROLS = {chr(code) for code in [*range(0x20), 0x7F]}
# In a new script, guess.py takes only these characters for ROM codes.
_DOUBTFUL_IN_NEW_SCRIPTS = {"ß", "ÿ", *map(chr, range(0x80, 0xA0))}
_SPACING_VOICE_MARKS = {0x3099: 0x309B, 0x309A: 0x309C}

# A raw display has not been told its ROM, so text for it gets the codes of the commonest, A00.
_A00_CODES = {ord(character): code for character, code in zip(
    "¥→←°αäβεμσρ√¢£ñöθ∞ΩüΣπ÷█", b"\x5c\x7e\x7f\xdf\xe0\xe1\xe2\xe3\xe4\xe5\xe6\xe8\xec\xed"
                                b"\xee\xef\xf2\xf3\xf4\xf5\xf6\xf7\xfd\xff")}
_A00_CODES.update({0xFF61 + offset: 0xA1 + offset for offset in range(63)})


def code_cell(code: int, rom: str) -> str:
    """Return the cell that shows a character code: 0 to 15 are glyphs, the rest the ROM's."""
    code &= 0xFF
    if code < 2 * _GLYPHS:
        return chr(code % _GLYPHS)
    if rom == "raw":
        # Code 0x1B would begin an escape. Most ROMs have a blank there, so a space will do.
        return " " if code == 0x1B else chr(code)
    # Where the ROMs agree with ASCII, the code is sent as plain text.
    return chr(code if 0x20 <= code <= 0x7D and code != 0x5C else _CODES + code)


def _one_character_a_cell(text: str, rom: str) -> str:
    """Compose accents and drop what has no width, so that len() counts the cells."""
    text = unicodedata.normalize("NFC", text)
    if rom == "a00":
        # This ROM has a kana's voicing mark in a cell of its own.
        text = "".join(unicodedata.normalize("NFD", character) if "\u3040" <= character <= "\u30ff"
                       else character for character in text)
        text = text.translate(_SPACING_VOICE_MARKS)
    return "".join(character for character in text if character.isascii() or
                   unicodedata.category(character) not in ("Mn", "Mc", "Me", "Cf", "Cc"))


def text_cells(text: str, rom: str, script: Script, before: str = "") -> str:
    """Return the cells for some text. before is the cell to the left of the text, or "".

    Control characters are character codes in any script, so chr(0) to chr(7) are the glyphs.
    """
    if text.isascii() and text.isprintable() and "~" not in text:
        return text

    def as_code(character: str) -> str:
        return code_cell(ord(character), rom)

    text = "".join(as_code(each) if each in _CONTROLS else each for each in text)
    if rom == "raw":
        text = text if script == "old" else text.translate(_A00_CODES)
        return "".join(as_code(each) if "\uf000" <= each <= "\uf0ff" else each for each in text)
    if script == "old" or script == "new" and not _DOUBTFUL_IN_NEW_SCRIPTS.isdisjoint(text):
        from .guess import replace_codes
        text = replace_codes(text, rom, script == "new", before,
                             lambda match: "".join(map(as_code, match[0])))
    return _one_character_a_cell(text, rom)
