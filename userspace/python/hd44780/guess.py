# SPDX-License-Identifier: GPL-2.0-only
"""Guessing which characters of a string are meant as ROM codes, and which as text.

The old libraries send a Latin-1 character c to the panel as the ROM code ord(c). So a
script for them says chr(223) for a degree sign, although to Python that is the letter "ß".
Other scripts mean the letter. The neighbours of a character usually show which is meant.

The examples below give each string as Python prints it. An arrow leads to what the panel shows.
"""

from __future__ import annotations

import re
from collections.abc import Callable


def _any_of(*patterns: str) -> re.Pattern[str]:
    return re.compile("|".join(patterns))


# Python's re has no class for a letter, so this is a word character that is no digit and no "_".
_LETTER = r"[^\W\d_]"
# Latin-1 has control characters at these codes, so they are never text.
_C1_CONTROL = r"[\x80-\x9f]"
# These cells already stand for ROM codes. This is the inside of a character class.
_CODE_CELLS = r"\uf000-\uf0ff"

# Even a new script means these as ROM codes, since nobody types them as text. cells.py lists
# the characters that these patterns can match.
_DEGREE_AFTER_DIGIT = r"(?<=\d)ß"                   # "21ßC" -> 21°C
_ROW_OF_BLOCKS = r"ÿ{2,}"                           # "ÿÿÿ" -> ███
_LONE_BLOCK = rf"(?<!{_LETTER})ÿ(?!{_LETTER})"      # "[ÿ]" -> [█], but "L'Haÿ" is text
_NEVER_TEXT = _any_of(_DEGREE_AFTER_DIGIT, _ROW_OF_BLOCKS, _LONE_BLOCK, _C1_CONTROL)

# All the patterns from here on are for old scripts.

# These are ROM codes on every panel. ROM A00 has an arrow for the tilde: "a~b" -> a→b.
_CODES_ON_ANY_ROM = _any_of("~", _C1_CONTROL)

# ROM A00 has signs at the codes of some Latin-1 letters. The sign is meant wherever the letter
# would make no sense. A German "ß" follows a vowel, which may itself be one of _A00_UMLAUTS.
_A00_DEGREE = r"(?<![aeiouäöüáïõ])ß"                # "TempßC" -> Temp°C, but "Straße" is text
_A00_BLOCK = r"ÿ"                                   # "CPUÿ" -> CPU█
_NOT_AFTER_LETTER = r"(?<![^\W\d])"
_UNIT = r"[gmsAFHSTV]v?\b"
_A00_MICRO = rf"{_NOT_AFTER_LETTER}ä(?={_UNIT})"    # "5äA" -> 5µA, but "Gläs" is text
_A00_OHM_AFTER_PREFIX = r"(?<=[kM])ô\b"             # "10kô" -> 10kΩ
# "Û" is A00's empty box. Boxes come in rows, so one does not make a word of its neighbour.
_LETTER_BUT_BOX = r"[^\W\d_Û]"
# "47ô" -> 47Ω, "ÛÛ" -> □□ and "6ý2" -> 6÷2, but "hôtel" is text.
_A00_LONE_SIGN = rf"(?<!{_LETTER_BUT_BOX})[ôÛý](?!{_LETTER_BUT_BOX})"
_A00_SIGNS = _any_of(_A00_DEGREE, _A00_BLOCK, _A00_MICRO, _A00_OHM_AFTER_PREFIX, _A00_LONE_SIGN)

# ROM A00 has ä, ß, ö and ü at the codes of these four letters: "Tõr" -> Tür. They are taken for
# codes only if all the rest of the string is ASCII or a code, so "está aquí" is text.
_A00_UMLAUTS = re.compile("[áâïõ]")
_ONLY_ASCII_AND_CODES = re.compile(rf"[\x00-\x7fáâïõ{_CODE_CELLS}]*")

# ROM A00 has its katakana where Latin-1 has its signs and capitals: "ºÝÆÁÊ" -> ｺﾝﾆﾁﾊ.
_KANA_RUN = re.compile(r"[\xa1-\xdf]+")
_FULL_SIZED_KANA = re.compile(r"[\xb1-\xdd]")
_BRACKET_OR_BULLET = "\xa2\xa5"                     # ｢ and ･ may stand before a word.
_LATIN_LETTER = re.compile("[A-Za-z]")
# In Japanese text, the kanji for 1000, 10000 and yen follow a number: "5ûü" -> 5万円.
_KANJI_AFTER_DIGIT = r"(?<=\d)[úûü]+"
_JAPANESE_CODES = _any_of(_KANA_RUN.pattern, _KANJI_AFTER_DIGIT)

# Any of these shows that a string is not in katakana codes, even if a part of it could be.
_KANJI_CODE_AS_LETTER = r"(?<![\dúû])[úûü]"                 # "für", but not "5ûü"
_OUTSIDE_JAPANESE = rf"[^\x00-\xdfúûü{_CODE_CELLS}]"        # "é", or "€"
_DEGREES = r"\d[¼½¾]?°"                                     # "21½°"
_LIST_OF_CAPITALS = r"ÄÖÜ|ÅÄÖ|ÆØÅ|ÁÉÍ|ÀÈÌ"                  # A demo shows an alphabet's letters.
_EUROPEAN = _any_of(_KANJI_CODE_AS_LETTER, _OUTSIDE_JAPANESE, _DEGREES, _LIST_OF_CAPITALS)

# On the Cyrillic and the ST7066-0B ROM, the upper part of Latin-1 is ROM codes. The exception is
# the degree sign after a digit, as in "21°C".
_LATIN_1_CODES = _any_of(r"(?<!\d)°", r"[\xa0-\xaf\xb1-\xff]")


def _is_japanese_word(text: str, start: int, end: int) -> bool:
    """Tell whether text[start:end], which is a whole run of katakana codes, reads as a word."""
    run = text[start:end]
    if len(set(run)) == 1:
        # One sign, however often it is repeated, is an ornament: "»»»".
        return False
    if len(run) == 2:
        # Two beside a Latin letter are accented capitals: "AÇÃO".
        neighbours = text[max(start - 1, 0):start] + text[end:end + 1]
        return bool(_FULL_SIZED_KANA.match(run)) and not _LATIN_LETTER.search(neighbours)

    word = run[1:] if run[0] in _BRACKET_OR_BULLET else run
    return len(word) >= 3 and bool(_FULL_SIZED_KANA.match(word))


def _is_japanese(text: str) -> bool:
    """Tell whether the text has a word in katakana codes, and nothing that is plainly European."""
    if not any(_is_japanese_word(text, *run.span()) for run in _KANA_RUN.finditer(text)):
        return False
    # The codes of A00's signs would pass for European letters, so they are left out.
    return not _EUROPEAN.search(_A00_SIGNS.sub(" ", text))


def _replace_a00_codes(text: str, as_code: Callable[[re.Match[str]], str]) -> str:
    """Do the work of replace_codes() for an old script on ROM A00."""
    if _is_japanese(text):
        # Signs are replaced here and again below. A letter that has become a code in between
        # is no letter any more, so a sign beside it is found only the second time.
        text = _A00_SIGNS.sub(as_code, text)
        text = _JAPANESE_CODES.sub(as_code, text)
    text = _CODES_ON_ANY_ROM.sub(as_code, text)
    text = _A00_SIGNS.sub(as_code, text)
    if _ONLY_ASCII_AND_CODES.fullmatch(text):
        text = _A00_UMLAUTS.sub(as_code, text)
    return text


def replace_codes(text: str, rom: str, script_is_new: bool, before: str,
                  as_code: Callable[[re.Match[str]], str]) -> str:
    """Return the text, with each match that is meant as ROM codes replaced by as_code(match).

    rom is the name of the display's font ROM. before is the cell to the left of the text, or "".
    """
    if script_is_new:
        # A number and its degree sign often come in two calls.
        digit = before if before.isdigit() else ""
        return _NEVER_TEXT.sub(as_code, digit + text)[len(digit):]

    if rom == "a00":
        return _replace_a00_codes(text, as_code)
    # A string with any character beyond Latin-1, such as "°Ж", was typed as text.
    if rom in ("cyrillic", "st7066-0b") and max(text) <= "\xff":
        text = _LATIN_1_CODES.sub(as_code, text)
    return _CODES_ON_ANY_ROM.sub(as_code, text)
