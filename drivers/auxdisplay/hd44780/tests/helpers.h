/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef HD44780_TEST_HELPERS_H
#define HD44780_TEST_HELPERS_H

#include <kunit/test.h>

#include "../render/render.h"
#include "../terminal/terminal.h"

#define HD44780_SUITE(_name)					\
	static struct kunit_suite _name##_suite = {		\
		.name = "hd44780-" #_name,			\
		.test_cases = _name##_cases,			\
	};							\
	kunit_test_suite(_name##_suite)

static inline void *allocate(struct kunit *test, size_t size)
{
	void *memory = kunit_kzalloc(test, size, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, memory);
	return memory;
}

static inline struct hd44780_screen *new_screen(struct kunit *test, u8 columns, u8 rows)
{
	struct hd44780_geometry geometry = { columns, rows, rows > 2 ? columns : 40, 1 };
	struct hd44780_screen *screen = allocate(test, sizeof(*screen));

	hd44780_screen_init(screen, &geometry);
	return screen;
}

static inline void type(struct hd44780_screen *screen, const char *text)
{
	struct hd44780_terminal terminal = {};

	hd44780_terminal_write(&terminal, screen, text, strlen(text));
}

#endif
