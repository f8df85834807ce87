// SPDX-License-Identifier: GPL-2.0-only
/* The same bytes through the kernel's own driver and through this one give the same panel. */

#include "kselftest_harness.h"
#include "rig.h"

#define STEPS_MAX	400

/* What one opener writes, and in how many pieces. */
struct step {
	char *bytes;
	size_t count;
	int pieces;
};

static struct step steps[STEPS_MAX];
static int step_count, columns, rows;

static void add_step(const char *bytes, size_t count, int pieces)
{
	steps[step_count++] = (struct step){ memcpy(malloc(count), bytes, count), count, pieces };
}

static void add_text(const char *text)
{
	add_step(text, strlen(text), 1);
}

static char *random_text(int length)
{
	char *text = calloc(length + 1, 1);

	while (length--)
		text[length] = random_below(8) ? ' ' + random_below(95) : 0x80 + random_below(128);
	return text;
}

/* After each step: the glass, the modes, and the cursor unless it is in the last column. */
static char *observe(void)
{
	int column = state("cursor_column");
	char *cursor = "none";

	if (column >= 0 && column < columns - 1)
		cursor = format("%d,%ld underline %ld blink %ld", column, state("cursor_row"),
				state("underline"), state("blink"));
	return format("%s light %ld cursor %s", glass(), state("backlight"), cursor);
}

static char **play(const char *options)
{
	char **seen = calloc(step_count, sizeof(*seen));

	/* The other driver counts on the panel having had power for a while. */
	add_panel("%s detached", options);
	sleep_ms(50);
	control("attach");
	/* Only here do the two differ on purpose; and a cold chip's CGRAM is noise. */
	put("\e[L+");
	for (int slot = 0; slot < 8; slot++)
		put(format("\e[LG%d0000000000000000;", slot));

	for (int i = 0; i < step_count; i++) {
		size_t piece = (steps[i].count + steps[i].pieces - 1) / steps[i].pieces;
		int fd = open_lcd(O_WRONLY | O_TRUNC);

		for (size_t at = 0; at < steps[i].count; at += piece)
			if (write(fd, steps[i].bytes + at,
				  at + piece > steps[i].count ? steps[i].count - at : piece) < 0)
				exit(KSFT_FAIL);
		close(fd);
		seen[i] = observe();
	}
	return seen;
}

FIXTURE(peer) { };
FIXTURE_VARIANT(peer) { int columns, rows, bits; };
FIXTURE_VARIANT_ADD(peer, 16x2) { 16, 2, 4 };
FIXTURE_VARIANT_ADD(peer, 20x4) { 20, 4, 8 };
FIXTURE_VARIANT_ADD(peer, 40x2) { 40, 2, 8 };
FIXTURE_VARIANT_ADD(peer, 16x1) { 16, 1, 8 };

FIXTURE_SETUP(peer)
{
	columns = variant->columns;
	rows = variant->rows;
	srandom(columns * rows);
	rig_start(NULL);
}

FIXTURE_TEARDOWN(peer)
{
	rig_finish();
}

static void compare_drivers(struct __test_metadata *_metadata, int bits)
{
	char *options = format("columns=%d rows=%d bits=%d", columns, rows, bits);
	char **theirs, **ours;

	load_peer();
	theirs = play(options);
	/* Its timing is not on trial. */
	control("detach");
	control("forgive");
	remove_panel();
	load_ours();
	ours = play(options);

	for (int i = 0; i < step_count; i++) {
		ASSERT_STREQ(theirs[i], ours[i])
			TH_LOG("step %d: %.*s", i, (int)steps[i].count, steps[i].bytes);
	}
}

TEST_F(peer, what_real_programs_do)
{
	for (int frame = 0; frame < 2; frame++) {
		char *text = "\e[H";

		for (int row = 0; row < rows; row++)
			text = format("%s%s\n", text, random_text(columns));
		add_text(text);
	}
	add_text("next");

	add_step("\e[LG00e11111f11111100;", 22, 10);
	add_step("\f\0\1", 3, 1);
	add_text("\e[LG1040e1f;");
	add_text("\e[LG01f;");
	add_text(format("\e[Lx000y%03d;ab", rows - 1));
	add_step("\f\1\0", 3, 3);

	add_text("\e[LL\e[LI\e[H");
	add_text("\e[Lc\e[Lb\e[LDafter\1");
	add_text("\e[Ln");
	add_text("\e[LF");
	add_text("\e[Lf\e[LN");
	compare_drivers(_metadata, variant->bits);
}

/*
 * The other driver loses track of the cursor at either end of a row, so each
 * step that moves it sideways first puts it somewhere in between.
 */
static char *random_step(void)
{
	static const char * const jumps[] = { "\f", "\e[2J", "\e[H", "\n", "\n" };
	char *inside = format("\e[Lx%d;", 3 + random_below(columns - 6));

	switch (random_below(12)) {
	case 0:
		return format("%s\n", random_text(random_below(columns + 4)));
	case 1:
		return format("\r%s\t", random_text(1 + random_below(4)));
	case 2:
		return format("%s\b\b%s", inside, random_text(1));
	case 3:
		return format("%s\e[L%c", inside, "lrk"[random_below(3)]);
	case 4:
		return format("\e[Ly%dx%d;", random_below(rows), random_below(columns));
	case 5:
		return format("\e[L%c", "DDDdCcBb+-"[random_below(10)]);
	case 6:
		return format("\e[L%c", "LR"[random_below(2)]);
	case 7:
		return format("\e[LG%d%.*s;", random_below(8), 2 * random_below(9),
			      format("%08lx%08lx", random(), random()));
	case 8:
		return format("%c", 1 + random_below(7));
	case 9:
		return format("%s", jumps[random_below(ARRAY_SIZE(jumps))]);
	default:
		return random_text(1 + random_below(6));
	}
}

TEST_F(peer, seeded_streams)
{
	for (int i = 0; i < 200; i++) {
		char *text = random_step();

		add_step(text, strlen(text), 1 + random_below(3));
	}
	compare_drivers(_metadata, variant->bits);
}

TEST_HARNESS_MAIN
