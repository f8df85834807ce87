// SPDX-License-Identifier: GPL-2.0-only
/* The functions of line.h, for libgpiod 2. */

#include <stdlib.h>

#include "line.h"

/**
 * struct line - one GPIO line that lcdctl holds
 * @request: libgpiod's request, which has only this line
 * @offset: the line's number on its chip
 */
struct line {
	struct gpiod_line_request *request;
	unsigned int offset;
};

static struct gpiod_line_config *config_for(unsigned int offset, enum line_mode mode)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();

	if (!settings || !config)
		abort();

	if (mode == OUTPUT_LOW) {
		gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_OUTPUT);
	} else {
		gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_INPUT);
		gpiod_line_settings_set_bias(settings, mode == PULLED_UP ? GPIOD_LINE_BIAS_PULL_UP :
							GPIOD_LINE_BIAS_PULL_DOWN);
	}
	gpiod_line_config_add_line_settings(config, &offset, 1, settings);
	gpiod_line_settings_free(settings);
	return config;
}

struct line *line_request(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_request_config *who = gpiod_request_config_new();
	struct line *line = malloc(sizeof(*line));

	if (!who || !line)
		abort();

	gpiod_request_config_set_consumer(who, "lcdctl");
	line->offset = offset;
	line->request = gpiod_chip_request_lines(chip, who, config_for(offset, OUTPUT_LOW));
	return line->request ? line : NULL;
}

int line_configure(struct line *line, enum line_mode mode)
{
	return gpiod_line_request_reconfigure_lines(line->request, config_for(line->offset, mode));
}

int line_set(struct line *line, bool high)
{
	enum gpiod_line_value value = high ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;

	return gpiod_line_request_set_value(line->request, line->offset, value);
}

int line_get(struct line *line)
{
	return gpiod_line_request_get_value(line->request, line->offset);
}

void line_release(struct line *line)
{
	gpiod_line_request_release(line->request);
	free(line);
}

const char *line_user(struct gpiod_chip *chip, unsigned int offset)
{
	struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, offset);

	return info ? gpiod_line_info_get_consumer(info) : NULL;
}

const char *chip_label(struct gpiod_chip *chip)
{
	struct gpiod_chip_info *info = gpiod_chip_get_info(chip);

	return info ? gpiod_chip_info_get_label(info) : "";
}
