// SPDX-License-Identifier: GPL-2.0-only
/*
 * The libFuzzer target. An input is four bytes that choose a panel, and then
 * actions: a byte that says which, a byte of argument and, for some, text.
 */

#include "check.h"
#include "screen/unwritten.h"
#include "screen/marquee.h"
#include "screen/settings.h"
#include "terminal/terminal.h"

/* Ends a text, unless it is the first byte. With lengths, an insertion would upset the rest. */
#define END_OF_TEXT	0xff
#define WRITERS		2
#define SLICE		HD44780_GLYPH_ROWS

struct input {
	const u8 *bytes;
	size_t size;
};

/* Apart, and not in one structure, so that ASan guards each. */
static struct input input;
static struct hd44780_screen screen, last_whole, to_draw;
static struct hd44780_marquee marquee;
static struct hd44780_terminal terminals[WRITERS];
static struct hd44780_model model;
static struct hd44780_image have[HD44780_MAX_CHIPS], want[HD44780_MAX_CHIPS];
static struct hd44780_plan plan;
static struct oracle chips[HD44780_MAX_CHIPS];

static u8 take_byte(void)
{
	if (!input.size)
		return 0;
	input.size--;
	return *input.bytes++;
}

static struct input take_text(void)
{
	struct input text = { .bytes = input.bytes };

	while (input.size && (take_byte() != END_OF_TEXT || !text.size))
		text.size++;
	return text;
}

/* The caller frees it. */
static char *take_string(void)
{
	struct input text = take_text();

	return strndup((const char *)text.bytes, text.size);
}

/* Returns whether a panel can have it. */
static bool take_geometry(u8 kind, struct hd44780_geometry *geometry)
{
	geometry->rows = 1 + kind % HD44780_MAX_ROWS;
	geometry->chips = 1 + (kind & BIT(2) && geometry->rows > 1);
	geometry->split = kind & BIT(2) && geometry->rows == 1;
	geometry->columns = 1 + take_byte() % HD44780_MAX_COLUMNS;
	hd44780_geometry_set_span(geometry, take_byte() % (HD44780_MAX_SPAN + 1));
	return hd44780_geometry_check(geometry) == HD44780_FITS;
}

/* Writers */

static void write_text(u8 writer)
{
	struct input text = take_text();

	hd44780_terminal_write(&terminals[writer % WRITERS], &screen, text.bytes, text.size);
}

/* The same text over and over, since a short input reaches no limit of length. */
static void flood(u8 amount)
{
	struct input text = take_text();
	size_t total;

	for (total = 0; text.size && total < amount * HD44780_STRING_MAX / 250; total += text.size)
		hd44780_terminal_write(&terminals[0], &screen, text.bytes, text.size);
}

static void reopen(u8 writer)
{
	struct hd44780_terminal *terminal = &terminals[writer % WRITERS];

	hd44780_terminal_close(terminal, &screen);
	memset(terminal, 0, sizeof(*terminal));
}

static void pause_writer(u8 writer)
{
	hd44780_terminal_show_unfinished(&terminals[writer % WRITERS], &screen);
}

static void take_whole_frame(u8 unused)
{
	last_whole = screen;
}

/* Attributes */

static void set_row(u8 row)
{
	struct input text = take_text();

	hd44780_screen_set_row(&screen, row % screen.geometry.rows, text.bytes, text.size);
}

static void set_flag(u8 choice)
{
	bool *flags[] = { &screen.cursor, &screen.blink, &screen.display, &screen.autoshift };

	*flags[choice / 2 % ARRAY_SIZE(flags)] = choice % 2;
}

static void set_shift(u8 shift)
{
	hd44780_screen_set_shift(&screen, (signed char)shift);
}

static void set_glyph(u8 choice)
{
	char *text = take_string();

	hd44780_set_glyph(&screen, choice / 2 % HD44780_SLOTS, choice % 2 ? NULL : text);
	free(text);
}

static void set_position(u8 unused)
{
	char *text = take_string();

	hd44780_set_position(&screen, text);
	free(text);
}

static void set_direction(u8 choice)
{
	hd44780_set_leftward(&screen, choice % 2);
}

static void set_font(u8 choice)
{
	hd44780_set_tall_font(&screen, choice % 2);
}

static void set_charset(u8 choice)
{
	hd44780_set_charset(&screen, choice % HD44780_CHARSETS);
}

static void set_overflow(u8 choice)
{
	screen.overflow = choice % HD44780_OVERFLOWS;
}

static void set_newline(u8 choice)
{
	hd44780_set_scrolls(&screen, choice % 2);
}

/* Drawing and repair, as in panel.c. What the driver suspects is really spoilt. */

static void step_marquee(u8 steps)
{
	while (steps--)
		hd44780_marquee_step(&marquee, 400);
}

static void run_plan(int chip)
{
	unsigned int i;

	assert(plan.count <= HD44780_PLAN_MAX);
	for (i = 0; i < plan.count; i++)
		oracle_execute(&chips[chip], plan.ops[i]);
}

static void draw(u8 choice)
{
	int chip;

	to_draw = screen;
	if (choice & BIT(1))
		hd44780_unwritten_fill(&to_draw, &last_whole, &marquee);
	for (chip = 0; chip < screen.geometry.chips; chip++) {
		hd44780_render(&want[chip], &to_draw, chip, choice % 2);
		hd44780_plan(&plan, &model, &have[chip], &want[chip]);
		run_plan(chip);
		assert(oracle_has(&chips[chip], &want[chip]));

		hd44780_plan(&plan, &model, &have[chip], &want[chip]);
		assert(!plan.count);
	}
	check_glass(&to_draw, chips);
	check_read_back(&screen);
}

static void spoil_registers(struct oracle *chip, u8 noise)
{
	chip->has_extension = model.controller == HD44780_ST7032;
	chip->extended = chip->has_extension && noise & 1;
	chip->address = noise;
	chip->in_cgram = noise & BIT(7);
	chip->function = noise & (HD44780_FUNCTION_TWO_LINES | HD44780_FUNCTION_TALL_FONT);
	chip->control = noise >> 4 & 7;
	chip->shift = noise % HD44780_LINE_SIZE;
}

static void start_over(u8 noise)
{
	int chip;

	memset(chips, noise, sizeof(chips));
	for (chip = 0; chip < HD44780_MAX_CHIPS; chip++) {
		spoil_registers(&chips[chip], noise);
		hd44780_image_forget(&have[chip]);
	}
}

static void lose_registers(u8 noise)
{
	int chip = noise % screen.geometry.chips;

	spoil_registers(&chips[chip], noise);
	have[chip].needs_resync = true;
}

/* Spoil a slice of RAM, and then forget it or read it back. */
static void refresh_slice(u8 choice)
{
	int chip = choice % screen.geometry.chips;
	int from = choice / 4 * SLICE % HD44780_RAM_SIZE, i;
	bool in_cgram = from >= HD44780_CGRAM_START;
	struct oracle *oracle = &chips[chip];
	u8 address, *ram, noise = take_byte();

	/* A refresh begins only once the panel is drawn. */
	if (have[chip].function == HD44780_UNKNOWN || have[chip].needs_resync)
		return;

	address = in_cgram ? from - HD44780_CGRAM_START : oracle_address(oracle, from);
	ram = (in_cgram ? oracle->cgram : oracle->ddram) + address;
	for (i = 0; i < SLICE; i++) {
		if (noise & BIT(i))
			ram[i] ^= noise & (in_cgram ? HD44780_GLYPH_DOTS : 0xff);
		have[chip].ram[from + i] = choice & BIT(1) ? ram[i] : HD44780_UNKNOWN;
	}

	if (choice & BIT(1)) {
		hd44780_plan_read(&plan, &have[chip], from);
		run_plan(chip);
		assert(oracle->in_cgram == in_cgram && oracle->address == address);
		oracle->address += SLICE;
	}
}

static void (*const actions[])(u8 argument) = {
	write_text, flood, reopen, pause_writer, take_whole_frame,
	set_row, set_flag, set_shift, set_glyph, set_position, set_direction, set_font,
	set_charset, set_overflow, set_newline,
	step_marquee, draw, start_over, lose_registers, refresh_slice,
};

int try_input(const u8 *bytes, size_t size) __asm__("LLVMFuzzerTestOneInput");

int try_input(const u8 *bytes, size_t size)
{
	struct hd44780_geometry geometry;
	u8 kind;

	input = (struct input){ .bytes = bytes, .size = size };
	kind = take_byte();
	model.controller = take_byte() % HD44780_CONTROLLERS;
	if (!take_geometry(kind, &geometry))
		return -1;
	hd44780_screen_init(&screen, &geometry);
	model.eight_bit = kind & BIT(3);
	screen.traits = hd44780_controller_of(&model)->traits;
	set_charset(kind >> 5);
	take_whole_frame(0);
	memset(&marquee, 0, sizeof(marquee));
	memset(terminals, 0, sizeof(terminals));
	memset(have, 0, sizeof(have));
	memset(want, 0, sizeof(want));
	start_over(kind);

	while (input.size) {
		u8 action = take_byte() % ARRAY_SIZE(actions);

		actions[action](take_byte());
		hd44780_marquee_settle(&marquee, &screen);
	}
	draw(kind >> 7);
	return 0;
}
