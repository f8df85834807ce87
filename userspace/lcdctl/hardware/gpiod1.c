// SPDX-License-Identifier: GPL-2.0-only
/* The functions of line.h, for libgpiod 1.6. A struct line is libgpiod's struct gpiod_line. */

#include "line.h"

struct line *line_request(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	return line && !gpiod_line_request_output(line, "lcdctl", 0) ? (struct line *)line : NULL;
}

int line_configure(struct line *line, enum line_mode mode)
{
	if (mode == OUTPUT_LOW)
		return gpiod_line_set_config((struct gpiod_line *)line,
					     GPIOD_LINE_REQUEST_DIRECTION_OUTPUT, 0, 0);
	return gpiod_line_set_config((struct gpiod_line *)line, GPIOD_LINE_REQUEST_DIRECTION_INPUT,
				     mode == PULLED_UP ? GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP :
							 GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN, 0);
}

int line_set(struct line *line, bool high)
{
	return gpiod_line_set_value((struct gpiod_line *)line, high);
}

int line_get(struct line *line)
{
	return gpiod_line_get_value((struct gpiod_line *)line);
}

void line_release(struct line *line)
{
	gpiod_line_release((struct gpiod_line *)line);
}

const char *line_user(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

	return line ? gpiod_line_consumer(line) : NULL;
}

const char *chip_label(struct gpiod_chip *chip)
{
	return gpiod_chip_label(chip);
}
