// SPDX-License-Identifier: GPL-2.0-only
/*
 * Emulating a Matrix Orbital display of the LK series. The byte 0xfe begins a command,
 * which is one more byte and then its arguments. Any other byte is text.
 */

#include "orbital.h"

#define ESCAPE		0xfe
#define OUTPUTS		8

enum {
	POLL_KEYS = 0x26, READ_SERIAL = 0x35, READ_VERSION, READ_MODEL, SAVE_SCREEN = 0x40,
	LIGHT_ON = 0x42, WRAP_ON, WRAP_OFF, LIGHT_OFF = 0x46, GO_TO, HOME,
	UNDERLINE_ON = 0x4a, UNDERLINE_OFF, BACK, FORWARD, DEFINE,
	CONTRAST = 0x50, SCROLL_ON, SCROLL_OFF, BLINK_ON, BLINK_OFF,
	OUTPUT_OFF = 0x56, OUTPUT_ON, CLEAR, VFD_BRIGHTNESS,
	SAVE_CONTRAST = 0x91, SAVE_BRIGHTNESS = 0x98, BRIGHTNESS, READ_FAN = 0xc1,
};

/* This table has the number of argument bytes of each command. A command not in it has none. */
static const u8 argument_counts[256] = {
	[LIGHT_ON] = 1, [GO_TO] = 2, [DEFINE] = 1 + HD44780_GLYPH_ROWS, [CONTRAST] = 1,
	[OUTPUT_OFF] = 1, [OUTPUT_ON] = 1, [VFD_BRIGHTNESS] = 1, [SAVE_CONTRAST] = 1,
	[SAVE_BRIGHTNESS] = 1, [BRIGHTNESS] = 1, [READ_FAN] = 1,

	/* The rest are skipped. These draw the firmware's own big digits and bars. */
	[0x23] = 2, [0x6f] = 3, [0x3d] = 2, [0x7c] = 4,
	/* These set the address, serial number, speed (two), flow control and route of answers. */
	[0x33] = 1, [0x34] = 2, [0x39] = 1, [0xa4] = 2, [0x3a] = 2, [0xa0] = 1,
	/* These set up the keys, and what the display remembers while it is off. */
	[0x55] = 1, [0x7e] = 1, [0x93] = 1, [0xc2] = 1 + HD44780_GLYPH_ROWS, [0xc3] = 2,
	/* These are lcd4linux's fan commands, and the colour and size of Adafruit's clone. */
	[0xc0] = 2, [0xc4] = 1, [0xd0] = 3, [0xd1] = 2,
};

static void go_to(struct orbital *orbital, int column, int row)
{
	orbital->frame.column = column;
	orbital->frame.row = row;
	orbital->wrap_due = false;
}

static void clear(struct orbital *orbital)
{
	orbital->before_clear = orbital->frame;
	orbital->cleared = true;
	memset(orbital->frame.cells, ' ', sizeof(orbital->frame.cells));
	go_to(orbital, 0, 0);
}

/* The display starts as large as any, so that no text is lost before the real size is known. */
void orbital_init(struct orbital *orbital)
{
	*orbital = (struct orbital){
		.columns = HD44780_MAX_COLUMNS, .rows = HD44780_MAX_ROWS, .wraps = true,
		.frame = { .underline = -1, .blink = -1, .light = -1 },
	};
	orbital->frame.brightness = -1;
	orbital->frame.contrast = -1;
	memset(orbital->frame.cells, ' ', sizeof(orbital->frame.cells));
}

/* Note that the client has closed the port. The frame and the modes stay for the next client. */
void orbital_hang_up(struct orbital *orbital)
{
	orbital->new_client = true;
	orbital->clears_by_command = false;
}

/* Move the cursor @by cells, from row to row, and round from the last cell to the first. */
static void step_cursor(struct orbital *orbital, int by)
{
	int cells = orbital->columns * orbital->rows;
	int at = orbital->frame.row * orbital->columns + orbital->frame.column;

	at = (at + cells + by) % cells;
	go_to(orbital, at % orbital->columns, at / orbital->columns);
}

/* Move the cursor to the start of the next row. After the last row, scroll or go to the first. */
static void wrap(struct orbital *orbital)
{
	struct orbital_frame *frame = &orbital->frame;
	int last = orbital->rows - 1;

	if (!orbital->scrolls || frame->row < last) {
		go_to(orbital, 0, (frame->row + 1) % orbital->rows);
		return;
	}
	memmove(frame->cells[0], frame->cells[1], last * sizeof(frame->cells[0]));
	memset(frame->cells[last], ' ', sizeof(frame->cells[0]));
	go_to(orbital, 0, last);
}

/* Write one byte of text at the cursor. Text that falls off the display is dropped. */
static void put_code(struct orbital *orbital, u8 code)
{
	struct orbital_frame *frame = &orbital->frame;

	if (orbital->wrap_due)
		wrap(orbital);
	if (frame->column >= orbital->columns || frame->row >= orbital->rows)
		return;
	frame->cells[frame->row][frame->column++] = code;
	orbital->wrap_due = orbital->wraps && frame->column == orbital->columns;
}

/*
 * A brightness of 0 turns the backlight off, since LCDd has no other way to switch one that
 * dims.
 */
static void set_brightness(struct orbital_frame *frame, int brightness)
{
	frame->light = brightness > 0;
	if (brightness)
		frame->brightness = brightness;
}

static void define_glyph(struct orbital_frame *frame, int slot, const u8 *rows)
{
	if (slot >= HD44780_SLOTS)
		return;
	for (int row = 0; row < HD44780_GLYPH_ROWS; row++)
		frame->glyphs[slot][row] = rows[row] & HD44780_GLYPH_DOTS;
	frame->defined |= BIT(slot);
}

static void run_command(struct orbital *orbital, u8 command, const u8 *arguments)
{
	struct orbital_frame *frame = &orbital->frame;

	switch (command) {
	case CLEAR:
		orbital->clears_by_command = true;
		clear(orbital);
		break;
	case HOME:
		go_to(orbital, 0, 0);
		break;
	case GO_TO:
		go_to(orbital, max(arguments[0] - 1, 0), max(arguments[1] - 1, 0));
		break;
	case BACK:
	case FORWARD:
		step_cursor(orbital, command == BACK ? -1 : 1);
		break;
	case WRAP_ON:
	case WRAP_OFF:
		orbital->wraps = command == WRAP_ON;
		break;
	case SCROLL_ON:
	case SCROLL_OFF:
		orbital->scrolls = command == SCROLL_ON;
		break;
	case UNDERLINE_ON:
	case UNDERLINE_OFF:
		frame->underline = command == UNDERLINE_ON;
		break;
	case BLINK_ON:
	case BLINK_OFF:
		frame->blink = command == BLINK_ON;
		break;
	case DEFINE:
		define_glyph(frame, arguments[0], arguments + 1);
		break;
	case LIGHT_ON:
	case LIGHT_OFF:
		/* LIGHT_ON's minutes are ignored, since lcd4linux's users take them for a level. */
		frame->light = command == LIGHT_ON;
		break;
	case BRIGHTNESS:
	case SAVE_BRIGHTNESS:
		set_brightness(frame, arguments[0]);
		break;
	case VFD_BRIGHTNESS:
		set_brightness(frame, min(arguments[0] * 255 / 3, 255));
		break;
	case CONTRAST:
	case SAVE_CONTRAST:
		frame->contrast = arguments[0];
		break;
	}
}

/* Return the code of the smallest model that is large enough. lcd4linux takes its size from it. */
static u8 model_of(int columns, int rows)
{
	static const struct { u8 columns, rows, code; } models[] = {
		{ 8, 2, 0x01 }, { 16, 2, 0x34 }, { 20, 2, 0x08 }, { 16, 4, 0x04 }, { 20, 4, 0x09 },
		{ 40, 2, 0x33 }, { HD44780_MAX_COLUMNS, HD44780_MAX_ROWS, 0x31 },
	};
	int i = 0;

	while (models[i].columns < columns || models[i].rows < rows)
		i++;
	return models[i].code;
}

/* Fill @answer with the reply to @command, and return its length, which is 0 for most commands. */
static int answer_to(const struct orbital *orbital, u8 command, u8 argument, u8 *answer)
{
	/* This reports the slowest possible fan. lcd4linux divides by the last two bytes. */
	const u8 fan[ORBITAL_ANSWER_MAX] = { 0x23, 0x2a, 0x03, 0x52, argument, 0xff, 0xff };

	switch (command) {
	case READ_MODEL:
		*answer = model_of(orbital->columns, orbital->rows);
		return 1;
	case READ_VERSION:
		*answer = 0x10;
		return 1;
	case POLL_KEYS:
		*answer = 0;
		return 1;
	case READ_SERIAL:
		memset(answer, 0, 2);
		return 2;
	case READ_FAN:
		memcpy(answer, fan, sizeof(fan));
		return sizeof(fan);
	}
	return 0;
}

static int argument_count(const struct orbital *orbital, u8 command)
{
	return command == SAVE_SCREEN ? orbital->columns * orbital->rows : argument_counts[command];
}

/*
 * Tell whether @byte shows that the command in progress will never be finished. That is so
 * if the prefix comes twice in a row, or is the first byte from a new client.
 */
static bool ends_early(const struct orbital *orbital, u8 byte)
{
	u8 command = orbital->command[1];

	/* A model with one output takes no output number, and LCDd assumes such a model. */
	if (orbital->length == 2 && (command == OUTPUT_OFF || command == OUTPUT_ON))
		return !byte || byte > OUTPUTS;
	return byte == ESCAPE && (orbital->length == 1 || orbital->new_client);
}

/*
 * Take one byte from the client. Return the length of the reply that has been put in
 * @answer, which must have room for ORBITAL_ANSWER_MAX bytes.
 */
int orbital_take(struct orbital *orbital, u8 byte, u8 *answer)
{
	const u8 *command = orbital->command;

	if (ends_early(orbital, byte))
		orbital->length = 0;
	orbital->new_client = false;

	if (!orbital->length && byte != ESCAPE) {
		/* lcd4linux clears the oldest models with a form feed. On others it is text. */
		if (byte == '\f' && !orbital->clears_by_command)
			clear(orbital);
		else
			put_code(orbital, byte);
		return 0;
	}

	if (orbital->length < (int)sizeof(orbital->command))
		orbital->command[orbital->length] = byte;
	orbital->length++;
	if (orbital->length < 2 + argument_count(orbital, command[1]))
		return 0;

	orbital->length = 0;
	run_command(orbital, command[1], command + 2);
	return answer_to(orbital, command[1], command[2], answer);
}
