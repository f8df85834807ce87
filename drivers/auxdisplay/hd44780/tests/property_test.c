// SPDX-License-Identifier: GPL-2.0-only
/* What must hold for any input, tried on seeded random ones. */

#include <linux/prandom.h>

#include "helpers.h"
#include "oracle.h"

#define ROUNDS		300
#define STREAM_MAX	512

struct trial {
	struct rnd_state random;
	struct hd44780_screen screens[2];
	struct hd44780_image have, want;
	struct hd44780_plan plan;
	struct oracle chip, before, after;
	char stream[STREAM_MAX];
};

static struct trial *new_trial(struct kunit *test)
{
	struct trial *trial = allocate(test, sizeof(*trial));

	prandom_seed_state(&trial->random, 44780);
	hd44780_image_forget(&trial->have);
	return trial;
}

static u32 below(struct trial *trial, u32 limit)
{
	return prandom_u32_state(&trial->random) % limit;
}

static size_t random_stream(struct trial *trial, const char * const *words, int count, int length)
{
	trial->stream[0] = '\0';
	while (length--)
		strlcat(trial->stream, words[below(trial, count)], STREAM_MAX);
	return strlen(trial->stream);
}

static void any_cutting_gives_the_same_screen(struct kunit *test)
{
	static const char * const words[] = {
		"a", "text ", "\n", "\r", "\r\n", "\b", "\f", "\1", "°", "ż", "€", "😀",
		"ガ", "\u0301", "\xdf", "\xe2\x82", "\e", "\e[", "\e[L", "\e]", "\a", "2",
		";", "H", "\e[1;31m", "\e[K", "\e[A", "\e[Lx5y1;", "\e[LG10e11;",
		"\e[LL", "\e[LI", "\e[1;2r", "\e[3b", "\e[2@", "\e[P", "\eM", "\e7", "\e8",
	};
	struct trial *trial = new_trial(test);
	struct hd44780_screen *whole = &trial->screens[0], *cut = &trial->screens[1];
	int round;

	memcpy(whole, new_screen(test, 16, 2), sizeof(*whole));
	for (round = 0; round < ROUNDS; round++) {
		size_t at, piece, length = random_stream(trial, words, ARRAY_SIZE(words), 40);
		struct hd44780_terminal terminal = {};

		whole->charset = below(trial, HD44780_CHARSETS);
		whole->overflow = below(trial, 4);
		whole->scrolls = below(trial, 2);
		memcpy(cut, whole, sizeof(*cut));

		type(whole, trial->stream);
		for (at = 0; at < length; at += piece) {
			piece = min_t(size_t, 1 + below(trial, 4), length - at);
			hd44780_terminal_write(&terminal, cut, trial->stream + at, piece);
		}
		/* This counts writes, so it alone may differ. */
		cut->placings = whole->placings;
		KUNIT_ASSERT_EQ_MSG(test, memcmp(whole, cut, sizeof(*cut)), 0, "round %d", round);
	}
}

static void random_image(struct trial *trial, struct hd44780_image *image)
{
	static const u8 functions[] = { 0x08, 0x00, 0x04 };
	int i, changes = 1 + below(trial, 4);

	if (!below(trial, 8))
		image->function = functions[below(trial, 3)];
	for (i = 0; i < HD44780_RAM_SIZE; i++) {
		if (below(trial, changes))
			continue;
		image->ram[i] = below(trial, 32);
		if (i >= HD44780_CGRAM_START && !below(trial, 8))
			image->ram[i] = HD44780_UNKNOWN;
	}
	image->letters[below(trial, HD44780_SLOTS)] = below(trial, 3);
	image->control = below(trial, 8);
	image->shift = below(trial, image->function == 0x08 ? 40 : 80);
	image->counter = below(trial, 2) ? below(trial, 80) : HD44780_UNKNOWN;
}

static void run_plan(struct oracle *chip, const struct hd44780_plan *plan)
{
	int i;

	for (i = 0; i < plan->count; i++)
		oracle_execute(chip, plan->ops[i]);
}

static void any_two_images_are_joined_by_their_plan(struct kunit *test)
{
	struct trial *trial = new_trial(test);
	struct hd44780_model model = {};
	int round;

	for (round = 0; round < ROUNDS; round++) {
		model.eight_bit = below(trial, 2);
		model.controller = below(trial, HD44780_CONTROLLERS);
		trial->chip.has_extension = model.controller == HD44780_ST7032;
		trial->have.needs_resync = !below(trial, 4);
		random_image(trial, &trial->want);
		hd44780_plan(&trial->plan, &model, &trial->have, &trial->want);
		run_plan(&trial->chip, &trial->plan);
		KUNIT_ASSERT_TRUE_MSG(test, oracle_has(&trial->chip, &trial->want), "%d", round);

		hd44780_plan(&trial->plan, &model, &trial->have, &trial->want);
		KUNIT_ASSERT_EQ(test, trial->plan.count, 0);
	}
}

/* On the way from one frame to the next, a cell is as it was, as it will be, or blank. */
static void no_cell_ever_shows_a_wrong_shape(struct kunit *test)
{
	static const char * const words[] = {
		"ą", "ć", "ę", "ł", "ń", "ó", "ś", "ź", "ż",
		"Ж", "Я", "€", "♥", "\\", "a", "\n",
	};
	struct hd44780_screen *screen = new_screen(test, 8, 2);
	struct trial *trial = new_trial(test);
	struct hd44780_model model = {};
	int round, i, cell;

	screen->charset = HD44780_CHARSET_A00;
	for (round = 0; round < ROUNDS; round++) {
		random_stream(trial, words, ARRAY_SIZE(words), below(trial, 16));
		type(screen, below(trial, 4) ? "\e[H" : "\f");
		type(screen, trial->stream);
		hd44780_render(&trial->want, screen, 0, false);
		hd44780_plan(&trial->plan, &model, &trial->have, &trial->want);

		trial->before = trial->chip;
		trial->after = trial->chip;
		run_plan(&trial->after, &trial->plan);
		for (i = 0; round && i < trial->plan.count; i++) {
			oracle_execute(&trial->chip, trial->plan.ops[i]);
			for (cell = 0; cell < 48; cell += cell == 7 ? 33 : 1) {
				u64 shape = oracle_shape(&trial->chip, cell);

				if (shape != oracle_shape(&trial->before, cell) &&
				    shape != oracle_shape(&trial->after, cell))
					KUNIT_ASSERT_EQ(test, shape, 0xff00 | ' ');
			}
		}
		trial->chip = trial->after;
	}
}

static struct kunit_case property_cases[] = {
	KUNIT_CASE(any_cutting_gives_the_same_screen),
	KUNIT_CASE(any_two_images_are_joined_by_their_plan),
	KUNIT_CASE(no_cell_ever_shows_a_wrong_shape),
	{ }
};

HD44780_SUITE(property);
