# SPDX-License-Identifier: GPL-2.0-only
"""Make seeded edits with curses, and hold the glass against its window after each.

With the argument "corner", curses has the wrong size, and nothing may scroll.
"""

import curses
import os
import random
import sys

GLASS = "/sys/kernel/debug/hd44780-sim/0/glass"


def text():
    if random.random() < 0.3:
        return random.choice("-= ") * random.randint(6, 30)
    return "".join(random.choices("abcDGILkx+ ", k=random.randint(1, 30)))


def edit(window, corner):
    rows, columns = window.getmaxyx()
    row, column = random.randrange(min(rows, 6)), random.randrange(min(columns, 45))
    edits = [
        lambda: window.addstr(text()[:columns - column - 1]),
        lambda: window.addnstr(row, 0, text(), columns - 1, curses.A_BOLD),
        window.clrtoeol,
    ]
    if not corner:
        edits += [
            lambda: window.insstr(text()[:3]),
            lambda: window.insstr(rows - 1, columns - 1, text()[0]),
            lambda: window.insstr(row, 0, text() + text()),
            lambda: [window.delch() for _ in range(random.randint(1, 3))],
            lambda: window.insdelln(random.choice([-2, -1, 1, 2])),
            lambda: window.scroll(random.choice([-2, -1, 1, 2])),
        ]
    window.move(row, column)
    random.choice(edits)()


def main(window):
    random.seed(44780)
    window.scrollok(True)
    window.idlok(True)
    for step in range(150):
        edit(window, "corner" in sys.argv)
        window.refresh()
        with open("/dev/lcd") as device:
            os.fsync(device.fileno())
        with open(GLASS) as file:
            glass = file.read().splitlines()
        meant = [window.instr(row, 0, len(glass[0])).decode() for row in range(len(glass))]
        if glass != meant:
            sys.exit(f"step {step}: {glass} for {meant}")


main(curses.initscr())
