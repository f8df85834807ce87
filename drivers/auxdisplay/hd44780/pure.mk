# SPDX-License-Identifier: GPL-2.0-only
# The sources that need no kernel. The module, its KUnit tests, lcdctl and the
# fuzzer all build this list.

hd44780-pure := charset/decode.c charset/font.c charset/marks.c charset/rom.c charset/unicode.c
hd44780-pure += screen/geometry.c screen/unwritten.c screen/marquee.c screen/parse.c
hd44780-pure += screen/glyph-list.c screen/screen.c screen/settings.c screen/view.c
hd44780-pure += plan/controller.c plan/plan.c
hd44780-pure += render/render.c render/slots.c
hd44780-pure += terminal/escape.c terminal/escape-ansi.c terminal/escape-lcd.c
hd44780-pure += terminal/motion.c terminal/place.c terminal/terminal.c terminal/text.c

hd44780-pure-paths := $(addprefix $(dir $(lastword $(MAKEFILE_LIST))),$(hd44780-pure))
