// SPDX-License-Identifier: GPL-2.0-only
/*
 * The libFuzzer target for lcdctl bridge. An input is a byte that chooses a panel, and
 * then a client's bytes. Each frame goes through the driver's own terminal.
 */

#include <assert.h>

#include "../../lcdctl/bridge/orbital.h"
#include "terminal/terminal.h"

#define HANG_UP		0xfd

static struct orbital orbital;
static struct hd44780_screen screen;
static struct display display;

static int code_in(u16 cell)
{
	assert(cell < 0x7f || hd44780_is_raw(cell));
	return cell & 0xff;
}

/* With an encoding, each byte still takes one cell. The table has C1 controls and a soft hyphen. */
static void check_encoded_frame(const struct orbital_frame *shown)
{
	struct hd44780_terminal terminal = {};
	char bytes[ORBITAL_FRAME_MAX];
	u16 characters[256];
	int length;

	for (int code = 0; code < 256; code++)
		characters[code] = code < 0xc0 ? code : 0x2500 + code;
	length = orbital_frame_bytes(&orbital.frame, shown, &display, characters, bytes);
	hd44780_terminal_write(&terminal, &screen, (u8 *)bytes, length);
	for (int row = 0; row < orbital.rows; row++) {
		for (int column = 0; column < orbital.columns; column++) {
			int code = orbital.frame.cells[row][column];

			if (code >= 0xc0 && code < 0xff)
				assert(screen.rows[row].cells[column] == characters[code]);
		}
	}
}

/* The screen has the client's codes, and so none of them was run. */
static void check_frame(const struct orbital_frame *shown)
{
	bool raw = screen.charset == HD44780_CHARSET_RAW;
	const struct orbital_frame *frame = &orbital.frame;
	struct hd44780_terminal terminal = {};
	char bytes[ORBITAL_FRAME_MAX];
	int length = orbital_frame_bytes(frame, shown, &display, NULL, bytes);

	hd44780_terminal_write(&terminal, &screen, (u8 *)bytes, length);
	for (int row = 0; row < orbital.rows; row++) {
		for (int column = 0; column < orbital.columns; column++) {
			int code = frame->cells[row][column];

			code = code < 16 ? code % 8 : raw && code == '\e' ? ' ' : code;
			assert(code_in(screen.rows[row].cells[column]) == code);
		}
	}
	assert(!screen.shift);
	assert(screen.user_slots == frame->defined);
	assert(!memcmp(screen.glyphs, frame->glyphs, sizeof(screen.glyphs)));
	assert(screen.display && screen.backlight == !!frame->light);
}

static void send(const char *bytes, int count)
{
	u8 answer[ORBITAL_ANSWER_MAX];

	while (count--)
		orbital_take(&orbital, *bytes++, answer);
}

int try_input(const u8 *bytes, size_t size) __asm__("LLVMFuzzerTestOneInput");
int try_input(const u8 *bytes, size_t size)
{
	static const u8 sizes[][2] = { { 16, 2 }, { 20, 4 }, { 8, 1 }, { 40, 4 } };
	struct hd44780_geometry geometry = {};
	struct orbital_frame unset;

	if (!size)
		return 0;
	orbital_init(&orbital);
	unset = orbital.frame;
	geometry.columns = sizes[*bytes % 4][0];
	geometry.rows = sizes[*bytes % 4][1];
	geometry.chips = geometry.columns == 40 ? 2 : 1;
	hd44780_geometry_set_span(&geometry, 0);
	hd44780_screen_init(&screen, &geometry);
	screen.charset = *bytes / 4 % HD44780_CHARSETS;
	screen.overflow = *bytes / 32 % HD44780_OVERFLOWS;
	screen.leftward = size % 2;
	screen.autoshift = size / 2 % 2;
	display = (struct display){
		.columns = geometry.columns,
		.rows = geometry.rows,
		.charset = screen.charset,
		.leftward = screen.leftward,
		.autoshift = screen.autoshift,
	};

	/* The display comes halfway, as another than the bridge began with. */
	for (size_t i = 1; i <= size; i++) {
		if (i == size / 2 + 1) {
			orbital.columns = geometry.columns;
			orbital.rows = geometry.rows;
		}
		if (i < size)
			send((const char *)bytes + i, 1);
		if (i < size && bytes[i] == HANG_UP)
			orbital_hang_up(&orbital);
	}
	check_frame(&unset);
	if (screen.charset != HD44780_CHARSET_RAW)
		check_encoded_frame(&unset);

	/* Whatever came, the next client is understood. */
	orbital_hang_up(&orbital);
	send("\xfeXok", 4);
	assert(!memcmp(orbital.frame.cells, "ok ", 3));
	return 0;
}
