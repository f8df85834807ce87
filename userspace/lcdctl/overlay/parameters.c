// SPDX-License-Identifier: GPL-2.0-only
/*
 * The table of the overlays' parameters. This file lists them for the help, and writes them as
 * lines for config.txt. values.c reads them.
 */

#include <limits.h>

#include "parameters.h"
#include "plan/controller.h"

#define GPIO_MAX	1023

#define PIN(name, use)	{ name, NUMBER, 0, GPIO_MAX, NULL, use }

const struct description descriptions[PARAMETERS] = {
	[PIN_D0] = PIN("pin_d0", "the line for DB0; makes the bus 8 bits wide"),
	[PIN_D1] = PIN("pin_d1", "the line for DB1; makes the bus 8 bits wide"),
	[PIN_D2] = PIN("pin_d2", "the line for DB2; makes the bus 8 bits wide"),
	[PIN_D3] = PIN("pin_d3", "the line for DB3; makes the bus 8 bits wide"),
	[PIN_D4] = PIN("pin_d4", "the line for DB4"),
	[PIN_D5] = PIN("pin_d5", "the line for DB5"),
	[PIN_D6] = PIN("pin_d6", "the line for DB6"),
	[PIN_D7] = PIN("pin_d7", "the line for DB7"),
	[PIN_RS] = PIN("pin_rs", "the line for RS"),
	[PIN_RW] = PIN("pin_rw", "the line for R/W"),
	[PIN_EN] = PIN("pin_en", "the line for E"),
	[PIN_EN2] = PIN("pin_en2", "the line for a 40x4's second E"),
	[PIN_BL] = PIN("pin_bl", "the line that switches the backlight"),
	[ADDR] = { "addr", ADDRESS, 0x20, 0x3f, NULL, "the board's I2C address" },
	[WIDTH] = { "display_width", NUMBER, 1, HD44780_MAX_COLUMNS, "display-width-chars",
		    "the number of columns" },
	[HEIGHT] = { "display_height", NUMBER, 1, HD44780_MAX_ROWS, "display-height-chars",
		     "the number of rows" },
	[BUFFER_WIDTH] = { "buffer_width", NUMBER, 1, HD44780_MAX_SPAN, "internal-buffer-width",
			   "where the third and fourth rows start" },
	[CHARSET] = { "charset", ROM, 0, 0, "hit,charset", "the font ROM: " CHARSET_NAMES },
	[OSCILLATOR] = { "oscillator_hz", NUMBER, HD44780_MIN_HZ, HD44780_MAX_HZ,
			 "hit,oscillator-hz", "lower it for a slow controller" },
	[STROBE] = { "strobe_ns", NUMBER, 0, HD44780_STROBE_MAX_NS, "hit,strobe-ns",
		     "slows each signal, for long wires" },
	[READ_BACK] = { "read_back", SWITCH, 0, 0, "hit,read-back",
			"reads the busy flag; never with 5 V on 3.3 V pins" },
	[SPLIT] = { "split_row", SWITCH, 0, 0, "hit,split-row",
		    "for a 16x1 whose right half stays blank" },
	[WS0010] = { "ws0010", SWITCH, 0, 0, NULL, "for Winstar's OLED controller" },
	[ACTIVE_LOW] = { "backlight_active_low", SWITCH, 0, 0, NULL,
			 "a low level turns the backlight on" },
	[PWM_LIGHT] = { "pwm_bl", SWITCH, 0, 0, NULL, "dims the backlight, on GPIO 12" },
	[TIMEOUT] = { "backlight_timeout_ms", NUMBER, 0, INT_MAX, "hit,backlight-timeout-ms",
		      "how long the backlight stays on; 0 for always" },
	[SECOND] = { "second", SWITCH, 0, 0, NULL, "this display is /dev/lcd1" },
	[CONTRAST] = { "contrast", NUMBER, 0, HD44780_MAX_CONTRAST, "sitronix,contrast",
		       "an ST7032's contrast" },
	[FIVE_VOLTS] = { "supply_5v", SWITCH, 0, 0, "sitronix,supply-5v",
			 "for an ST7032 on 5 V" },
	[RGB] = { "rgb", SWITCH, 0, 0, NULL, "rgb=off for an AiP31068 module with no RGB chip" },
	[RGB_ADDR] = { "rgb_addr", ADDRESS, 0x60, 0x6f, NULL, "the I2C address of that chip" },
	[I2C0] = { "i2c0", SWITCH, 0, 0, NULL, "the bus on header pins 27 and 28" },
	[I2C_CSI_DSI] = { "i2c_csi_dsi", SWITCH, 0, 0, NULL, "the camera's bus" },
	[I2C_PATH] = { "i2c-path", TEXT, 0, 0, NULL, "any other bus, by its device-tree path" },
	[BOOT_MESSAGE] = { "boot_message", TEXT, 0, 0, NULL, "the text at boot" },
	[SHUTDOWN_MESSAGE] = { "shutdown_message", TEXT, 0, 0, NULL, "the text at shutdown" },
};

const char *parameter_name(enum parameter which)
{
	return descriptions[which].name;
}

const char *parameter_property(enum parameter which)
{
	return descriptions[which].property;
}

/* Return what follows a parameter's name in the help, such as "=1..40". */
static const char *values_of(const struct description *description)
{
	switch (description->kind) {
	case NUMBER:
		if (description->most == INT_MAX || description->most == GPIO_MAX)
			return "=N";
		return format("=%d..%d", description->least, description->most);
	case ADDRESS:
		return format("=%x..%x", description->least, description->most);
	case ROM:
		return "=NAME";
	default:
		return description->kind == TEXT ? "=TEXT" : "";
	}
}

void list_parameters(void)
{
	puts("\n    Parameters. A line is a GPIO number, or on a backpack one of its pins, 0 to 7:");
	for (int i = 0; i < PARAMETERS; i++)
		printf("    %-28s %s\n",
		       format("%s%s", parameter_name(i), values_of(&descriptions[i])),
		       descriptions[i].use);
	puts("    " MANUAL "/device-tree.md says which board takes which.");
}

/* Return the parameter that @word names, up to a "=", a "," or its end. Return -1 if none. */
int find_parameter(const char *word)
{
	size_t length = strcspn(word, "=,");

	for (int i = 0; i < PARAMETERS; i++)
		if (strlen(parameter_name(i)) == length &&
		    !strncmp(word, parameter_name(i), length))
			return i;
	return -1;
}

/*
 * Return a parameter as config.txt has it, such as "addr=0x27". Return NULL if it was not
 * given, or is a switch in its default position.
 */
char *overlay_word(const struct parameters *parameters, enum parameter which)
{
	const char *name = parameter_name(which);
	int number = parameters->numbers[which];

	if (!parameters->given[which])
		return NULL;

	switch (descriptions[which].kind) {
	case ADDRESS:
		return format("%s=0x%02x", name, number);
	case SWITCH:
		/* Of all the switches, only rgb is on by default. */
		if (which == RGB)
			return number ? NULL : format("%s=off", name);
		return number ? format("%s", name) : NULL;
	case ROM:
		return format("%s=%s", name, hd44780_charset_names[number]);
	case TEXT:
		return format("%s=%s", name, parameters->text[which]);
	default:
		return format("%s=%d", name, number);
	}
}

/*
 * Return the dtoverlay line for @overlay and @parameters, each line closed with @ending.
 * Parameters that do not fit go on in dtparam lines. One column is kept free for a CR. Exit
 * if a single parameter is too long for a line.
 */
char *overlay_lines_or_die(const char *overlay, const struct parameters *parameters,
			   const char *ending)
{
	struct string lines = EMPTY_STRING;
	size_t line_start = 0;

	append(&lines, "dtoverlay=%s", overlay);
	for (int i = 0; i < PARAMETERS; i++) {
		char *word = overlay_word(parameters, i);

		if (!word)
			continue;
		if (lines.length - line_start + 1 + strlen(word) < CONFIG_COLUMNS) {
			append(&lines, ",%s", word);
			continue;
		}

		append(&lines, "%s", ending);
		line_start = lines.length;
		append(&lines, "dtparam=%s", word);
		if (lines.length - line_start >= CONFIG_COLUMNS)
			usage_error("%s is too long for a line of config.txt", parameter_name(i));
	}
	append(&lines, "%s", ending);
	return lines.text;
}
