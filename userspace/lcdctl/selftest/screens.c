// SPDX-License-Identifier: GPL-2.0-only
/*
 * The screens of the self-test. Each has a show_ function, which draws it and returns the
 * question for the user. Most have an explain_ function for when the answer is no. The
 * table screens[] lists them in order.
 */

#include <unistd.h>

#include "../common/cell.h"
#include "../common/display.h"
#include "../common/files.h"
#include "../common/question.h"
#include "../hardware/trial.h"
#include "measure.h"
#include "report.h"
#include "screens.h"

/* These escapes hide the cursor and switch the backlight on. */
#define PLAIN_MODES	"\e[Lc\e[Lb\e[L+"

#define GLANCE_MS	700
/* This oscillator frequency is slow enough for every clone that we know of. */
#define SLOW_HZ		100000

/* Bytes 0 to 7 show the glyphs, and 8 to 15 repeat them. A C string cannot hold byte 0. */
#define GLYPH_7		"\7"
#define ALL_GLYPHS	"\10\1\2\3\4\5\6\7"

/* Replace the row @number with @codes, in which each byte is a character code. */
static void show_row(struct panel *panel, int number, const char *codes)
{
	char bytes[HD44780_ROW_CELLS], *at = bytes;

	at += sprintf(at, "\e[Lx0y%d;\e[2K", number);
	for (const u8 *code = (const u8 *)codes; *code; code++)
		at = put_cell(at, HD44780_RAW(*code), !strcmp(panel->charset, "raw"));
	send_bytes(panel, bytes, at - bytes);
}

/* Show @first in the first row, and @others in each of the other rows. */
static void show_rows(struct panel *panel, const char *first, const char *others)
{
	for (int row = 0; row < panel->geometry.rows; row++)
		show_row(panel, row, row ? others : first);
}

static void show_numbered_rows(struct panel *panel)
{
	for (int row = 0; row < panel->geometry.rows; row++)
		show_row(panel, row, pattern_row(&panel->geometry, row));
}

static char *text_question(const struct panel *panel)
{
	return format("Does the first row begin with %.6s ?", pattern_row(&panel->geometry, 0));
}

static char *show_text(struct panel *panel)
{
	show_numbered_rows(panel);
	return text_question(panel);
}

/*
 * Send the text again with slower timing, and ask again. If that helps, the rest of the
 * test keeps the slower timing.
 */
static const char *explain_text(struct panel *panel)
{
	int hz = clamp(get_number_or_die(panel->path, "oscillator_hz") / 2, HD44780_MIN_HZ,
		       SLOW_HZ);

	change_setting(panel, "oscillator_hz", format("%d", hz));
	/* This escape initialises the controller again, and clears the screen. */
	send_text(panel, "\e[LI" PLAIN_MODES);
	show_numbered_rows(panel);
	if (!panel->error &&
	    confirm(format("That was sent again, slowly. %s", text_question(panel)))) {
		problem("the controller is slower than the driver expects.",
			format("Set the parameter oscillator_hz=%d.", hz));
		return format("no, but yes with oscillator_hz=%d", hz);
	}
	problem("no text can be seen, so the other screens are left out.",
		"Blank, or all blocks: turn the contrast trimmer. An ST7032 has the parameter contrast.\n"
		"One row of blocks: check the wires E, RS and R/W, and the parameters pin_en and pin_rs.\n"
		"Wrong characters: check the data wires, or try strobe_ns=2000. An OLED needs ws0010.");
	return NULL;
}

static char *show_order(struct panel *panel)
{
	struct string picture = EMPTY_STRING;

	show_numbered_rows(panel);
	for (int row = 0; row < panel->geometry.rows; row++)
		append(&picture, "    %s\n", pattern_row(&panel->geometry, row));
	return format("%sDoes the display show all of that, in that order?", picture.text);
}

static const char *explain_size(struct panel *panel)
{
	const char *cure =
		"Count its cells, and set the parameters display_width and display_height.";

	if (panel->geometry.rows == 1)
		cure = format("%s\nIf only the right half is blank, set split_row.", cure);
	if (panel->geometry.rows > 2)
		cure = format("%s\nIf only the lower rows are displaced, set buffer_width.", cure);
	problem(format("the driver is set to %dx%d, but the display probably has another size.",
		       panel->geometry.columns, panel->geometry.rows), cure);
	return "no";
}

static char *show_cells(struct panel *panel)
{
	struct string blocks = EMPTY_STRING;

	for (int column = 0; column < panel->geometry.columns; column++)
		append(&blocks, GLYPH_7);
	send_text(panel, "\e[LG71f1f1f1f1f1f1f1f;");
	show_rows(panel, blocks.text, blocks.text);
	return "Is every cell a full block, from edge to edge?";
}

static const char *explain_cells(struct panel *panel)
{
	explain_size(panel);
	puts("If only some dots are missing, the glass is damaged, or its frame is loose.");
	return "no";
}

/* Return the test for the display's charset. For "raw", that is the test of the commonest ROM. */
static const struct rom_test *expected_rom(const struct panel *panel)
{
	for (const struct rom_test *rom = rom_tests; rom < rom_tests + TESTED_ROMS; rom++)
		if (!strcmp(hd44780_charset_names[rom->charset], panel->charset))
			return rom;
	return rom_tests;
}

static char *rom_question(const struct rom_test *rom)
{
	return format("Is \"ROM:\" followed by %s ?", rom->signs);
}

static char *show_rom(struct panel *panel)
{
	show_rows(panel, ROM_TEST_ROW, "");
	return rom_question(expected_rom(panel));
}

/* Ask about each of the other ROMs, to find the one that the panel has. */
static const char *explain_rom(struct panel *panel)
{
	for (const struct rom_test *rom = rom_tests; rom < rom_tests + TESTED_ROMS; rom++) {
		const char *name = hd44780_charset_names[rom->charset];

		if (rom == expected_rom(panel) || !confirm(rom_question(rom)))
			continue;
		problem(format("the font ROM is %s, but the driver's charset is %s.", name,
			       panel->charset), format("Set the parameter charset=%s.", name));
		return format("no, it is %s", name);
	}
	problem("the driver does not know this font ROM.",
		"Use it with the parameter charset=raw, and please send a photograph with your report.");
	return "no, it is none that the driver knows";
}

static char *show_glyphs(struct panel *panel)
{
	for (int slot = 0; slot < HD44780_SLOTS; slot++) {
		struct string dots = EMPTY_STRING;

		for (int row = HD44780_GLYPH_ROWS - 1; row >= 0; row--)
			append(&dots, "%s", row <= slot ? "1f" : "00");
		send_text(panel, format("\e[LG%d%s;", slot, dots.text));
	}
	show_rows(panel, ALL_GLYPHS, "");
	return "Are there eight bars that rise step by step, as in ▁▂▃▄▅▆▇█ ?";
}

static char *show_cursor(struct panel *panel)
{
	show_rows(panel, "Here>", "");
	send_text(panel, format("\e[Lx%dy0;\e[LC\e[LB", min(5, panel->geometry.columns - 1)));
	return "After \"Here>\", do an underline and a block take turns?";
}

/*
 * Tell whether the display may have a switch for its backlight. A backpack has a pin for
 * one. Any other wiring has one only if the device tree names it.
 */
static bool light_may_be_switched(const struct panel *panel)
{
	static const char * const switches[] = {
		"backlight-gpios", "backlight", "hit,backlight-trigger",
	};
	const char *name = read_line(format("%s/name", panel->device));

	for (int i = 0; i < ARRAY_SIZE(switches); i++)
		if (exists(format("%s/of_node/%s", panel->device, switches[i])))
			return true;
	if (exists(format("%s/leds", panel->device)))
		return true;
	if (name)
		return !strstr(name, "aip31068") && !strstr(name, "st7032");
	return !exists(format("%s/of_node", panel->device));
}

static char *show_dark(struct panel *panel)
{
	if (!light_may_be_switched(panel))
		return NULL;
	show_rows(panel, "Dark", "");
	send_text(panel, "\e[L-");
	return "Has the backlight gone off?";
}

static char *show_still(struct panel *panel)
{
	show_numbered_rows(panel);
	start_quick_repair(panel);
	return "The driver is now repairing the screen without pause. Does the text stay still?";
}

static const char *explain_still(struct panel *panel)
{
	problem("repair makes this display flicker.",
		format("If it is an OLED, set the parameter ws0010. Or turn repair off:\n"
		       "echo 0 >/sys/class/misc/%s/refresh_ms; sudo lcdctl --device %s save",
		       real_name(display_folder(panel->path)), panel->path));
	return "no";
}

/**
 * struct screen - one screen of the self-test
 * @name: its name in the report
 * @show: draws the screen and returns the question, or NULL if the wiring lacks the feature
 * @explain: after a "no", finds and prints the cause and the cure. It returns the answer for
 *	the report, or NULL if the later screens cannot be judged.
 * @cause: the problem to print if there is no @explain, since a "no" has only one meaning
 * @cure: the advice to print with @cause
 */
static const struct screen {
	const char *name;
	char *(*show)(struct panel *panel);
	const char *(*explain)(struct panel *panel);
	const char *cause, *cure;
} screens[] = {
	{ "text", show_text, .explain = explain_text },
	{ "row order", show_order, .explain = explain_size },
	{ "every cell", show_cells, .explain = explain_cells },
	{ "font ROM", show_rom, .explain = explain_rom },
	{
		"glyphs", show_glyphs,
		.cause = "custom characters do not arrive whole.",
		.cure = "Try the parameter oscillator_hz=100000, or with long wires strobe_ns=2000.",
	}, {
		"cursor", show_cursor,
		.cause = "the controller shows its cursor in another way than an HD44780.",
		.cure = "Text does not need it. If the display is an OLED, set the parameter ws0010.",
	}, {
		"backlight", show_dark,
		.cause = "the backlight does not follow its switch.",
		.cure = "If it works the wrong way round, set backlight_active_low=on, or =off if it is on.\n"
			"If it never changes, check the backpack's jumper, or the parameter pin_bl.\n"
			"For an RGB light, run \"lcdctl doctor\". Text works all the same.",
	},
	{ "no flicker", show_still, .explain = explain_still },
};

/*
 * Ask @question, and explain a "no". Return the answer for the report, or NULL if the later
 * screens cannot be judged.
 */
static const char *judge(struct panel *panel, const struct screen *screen, const char *question)
{
	if (confirm(question))
		return "yes";
	if (!panel_answers(panel))
		return NULL;
	if (screen->explain)
		return screen->explain(panel);
	problem(screen->cause, screen->cure);
	return "no";
}

struct answers show_screens(struct panel *panel, bool interactive)
{
	struct answers answers = { .lines = EMPTY_STRING };

	for (const struct screen *screen = screens; screen < screens + ARRAY_SIZE(screens);
	     screen++) {
		const char *question, *answer = "not asked: the wiring has no switch";

		send_text(panel, PLAIN_MODES);
		question = screen->show(panel);
		if (panel->error)
			break;
		if (!interactive) {
			usleep(GLANCE_MS * 1000);
			continue;
		}

		if (question)
			answer = judge(panel, screen, question);
		answers.faulty |= question && strcmp(answer ?: "no", "yes");
		append(&answers.lines, "%s", report_line(screen->name, answer ?: "no"));
		if (!answer)
			break;
	}
	return answers;
}
