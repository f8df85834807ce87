// SPDX-License-Identifier: GPL-2.0-only
/*
 * The table of the overlays' parameters. This file parses them as users type them, reads
 * them as the Raspberry Pi's firmware does, and writes them as lines for config.txt.
 */

#include <limits.h>

#include "../common/encoding.h"
#include "parameters.h"
#include "plan/controller.h"
#include "screen/parse.h"

#define GPIO_MAX	1023
#define CHARSETS	"a00, a02, cyrillic, st7066-0b or raw"

enum kind { NUMBER, ADDRESS, SWITCH, ROM, TEXT };

#define PIN(name, use)	{ name, NUMBER, 0, GPIO_MAX, NULL, use }

/**
 * struct description - one parameter
 * @name: the name that the user types
 * @kind: the type of its value
 * @least: the lowest value of a number or an address
 * @most: the highest value of a number or an address
 * @property: the device-tree property that has the same value, or NULL
 * @use: a few words for the help
 */
static const struct description {
	const char *name;
	enum kind kind;
	int least, most;
	const char *property, *use;
} descriptions[PARAMETERS] = {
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
	[CHARSET] = { "charset", ROM, 0, 0, "hit,charset", "the font ROM: " CHARSETS },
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

/* An address is hex with or without "0x", since i2cdetect prints it without. */
static int parse_address(const struct description *description, const char *value)
{
	char *end;
	long address = strtol(value, &end, 16);

	if (*end || address < description->least || address > description->most)
		usage_error("%s must be a hex address from %x to %x, not \"%s\"", description->name,
			    description->least, description->most, value);
	return address;
}

/* Return 1 for on and 0 for off. The driver's words are accepted, and a few more. */
static int parse_switch(const char *name, const char *value)
{
	static const char * const words[] = { "no", "yes", "false", "true" };
	int on = hd44780_parse_switch(value);

	if (on < 0)
		on = hd44780_parse_keyword(value, words, ARRAY_SIZE(words));
	if (on < 0)
		usage_error("%s must be on or off, not \"%s\"", name, value);
	return on % 2;
}

/* Return a copy of @value without the quotes around it, which the firmware would keep. */
static char *unquote(const char *value)
{
	int length = strlen(value);

	if (length >= 2 && strchr("\"'", *value) && value[length - 1] == *value)
		return format("%.*s", length - 2, value + 1);
	return format("%s", value);
}

/*
 * Return @text as a value for config.txt. The firmware ends a value at a comma and may trim
 * blanks, but it reads C's escapes, so such characters are written in octal. A "\n" that
 * the user typed stays an escape.
 */
static char *escape_for_firmware(const char *text)
{
	struct string escaped = EMPTY_STRING;

	for (const char *at = text; *at; at++) {
		bool outer_blank = *at == ' ' && (at == text || !at[1]);

		if (starts_with(at, "\\n"))
			append(&escaped, "\\%c", *++at);
		else if (iscntrl(*at) || strchr(",\\#", *at) || outer_blank)
			append(&escaped, "\\%03o", *at);
		else
			append(&escaped, "%c", *at);
	}
	return escaped.text;
}

/* Set a parameter from a @value that the user typed, which is NULL for a bare name. */
void set_parameter_or_die(struct parameters *parameters, enum parameter which, const char *value)
{
	const struct description *description = &descriptions[which];
	int number = 0;
	char *text;

	if (!value)
		value = description->kind == SWITCH ? "on" : "";
	text = as_utf8(unquote(value));

	switch (description->kind) {
	case NUMBER:
		number = parse_number(description->name, text, description->least,
				      description->most);
		break;
	case ADDRESS:
		number = parse_address(description, text);
		break;
	case SWITCH:
		number = parse_switch(description->name, text);
		break;
	case ROM:
		number = hd44780_parse_keyword(text, hd44780_charset_names, HD44780_CHARSETS);
		if (number < 0)
			usage_error("charset must be " CHARSETS);
		break;
	case TEXT:
		parameters->text[which] = escape_for_firmware(text);
	}
	set_number(parameters, which, number);
}

/* Tell whether the firmware takes @value for "on". A NULL is not on. */
bool means_on(const char *value)
{
	static const char * const words[] = { "1", "on", "y", "yes", "true" };

	return value && hd44780_parse_keyword(value, words, ARRAY_SIZE(words)) >= 0;
}

/* Set a parameter from a stored @value, as the firmware reads it. An invalid value is ignored. */
void read_parameter(struct parameters *parameters, enum parameter which, const char *value)
{
	const struct description *description = &descriptions[which];
	long number = isdigit(*value) ? strtol(value, NULL, 0) : -1;

	if (description->kind == NUMBER &&
	    (number < description->least || number > description->most))
		return;

	if (description->kind == SWITCH)
		number = means_on(value);
	if (description->kind == ROM)
		number = hd44780_parse_keyword(value, hd44780_charset_names, HD44780_CHARSETS);
	if (description->kind == TEXT) {
		parameters->text[which] = value;
		number = 0;
	}
	if (number >= 0)
		set_number(parameters, which, number);
}

/*
 * Return the end of the "name=value" at @word. A comma ends it, except that a text may
 * contain commas, and ends only at one that another parameter's name follows.
 */
static const char *end_of_value(enum parameter which, const char *word)
{
	const char *end = strchrnul(word, ',');

	while (descriptions[which].kind == TEXT && *end && find_parameter(end + 1) < 0)
		end = strchrnul(end + 1, ',');
	return end;
}

/*
 * Set the parameters in @words, which a NULL ends. One word may hold several, separated by
 * commas as in config.txt.
 */
void parse_parameters(struct parameters *parameters, char **words)
{
	for (; *words; words++) {
		for (const char *word = *words, *end; *word; word = *end ? end + 1 : end) {
			int which = find_parameter(word), length = strcspn(word, "=,");
			const char *value = word + length + 1;

			if (which < 0)
				usage_error("there is no parameter \"%.*s\"", length, word);
			end = end_of_value(which, word);
			set_parameter_or_die(parameters, which, word[length] != '=' ? NULL :
					     format("%.*s", (int)(end - value), value));
		}
	}
}

/* Return the geometry that @parameters give, or exit if no panel can have it. */
struct hd44780_geometry geometry_or_die(const struct parameters *parameters)
{
	static const char * const misfits[HD44780_MISFITS] = {
		[HD44780_MISFIT_SPLIT] = "split_row needs display_height=1 and an even width",
		[HD44780_MISFIT_SPARE_CHIP] = "pin_en2 is for panels of more than two rows",
		[HD44780_MISFIT_TOO_WIDE] = "a panel of that size needs pin_en2, the GPIO for its second enable pin",
	};
	struct hd44780_geometry geometry = {
		.columns = number_or(parameters, WIDTH, 16),
		.rows = number_or(parameters, HEIGHT, 2),
		.chips = parameters->given[PIN_EN2] ? 2 : 1,
		.split = parameters->numbers[SPLIT],
	};
	enum hd44780_misfit misfit = hd44780_geometry_check(&geometry);

	if (misfit)
		usage_error("%s", misfits[misfit]);
	hd44780_geometry_set_span(&geometry, parameters->numbers[BUFFER_WIDTH]);
	return geometry;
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

/* Exit unless @parameters give a size that a panel can have, and fit the lines of config.txt. */
void require_overlay_can_take(const char *overlay, const struct parameters *parameters)
{
	geometry_or_die(parameters);
	overlay_lines_or_die(overlay, parameters, "\n");
}
