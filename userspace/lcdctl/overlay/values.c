// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading the value of one parameter. The same values are allowed on the command line and in
 * config.txt, but they are spelt differently. lcdctl takes what people type: quotes, any case,
 * and an address as i2cdetect prints it. The Raspberry Pi's firmware takes a number as C writes
 * it, or one of a few words in lower case, and it keeps quotes as a part of the value.
 */

#include "../common/encoding.h"
#include "screen/parse.h"
#include "spelling.h"
#include "values.h"

/* Any other I2C address is reserved. */
#define FIRST_I2C_ADDRESS	0x08
#define LAST_I2C_ADDRESS	0x77

enum syntax { COMMAND_LINE, CONFIG_TXT };

/* The words for off and on take turns. */
static const char * const switch_words[] = {
	"0", "1", "off", "on", "n", "y", "no", "yes", "false", "true",
};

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

/* Tell whether @value is a word for "on", in any case. A NULL is not on. */
bool means_on(const char *value)
{
	int word = hd44780_parse_keyword(value ?: "", switch_words, ARRAY_SIZE(switch_words));

	return word >= 0 && word % 2;
}

/* Read all of @text as a number in @base, where 0 means C's prefixes. Return false if not. */
static bool scan_whole_number(const char *text, int base, long *number)
{
	char *end;

	*number = strtol(text, &end, base);
	return end != text && !*end;
}

static struct mistake read_number(const struct description *description, const char *text,
				  enum syntax syntax, long *number)
{
	const char *name = description->name, *digits = text + strcspn(text, "0123456789");

	if (scan_whole_number(text, syntax == CONFIG_TXT ? 0 : 10, number)) {
		if (*number >= description->least && *number <= description->most)
			return NO_MISTAKE;
		return mistake_of(format("%s=%s is out of range.", name, text),
				  format("%s must be a number from %d to %d.", name,
					 description->least, description->most));
	}

	/* A prefix as in "GPIO20" is a mistake, and so is a zero as in "08", which means octal. */
	if (scan_whole_number(digits, 10, number))
		return mistake_of(format("%s=%s is not a number.", name, text),
				  format("Write %s=%ld.", name, *number));
	return mistake_of(format("%s=%s is not a number.", name, text),
			  "Give each parameter one number, as in display_width=20,display_height=4.");
}

/* An address is hex with or without "0x", since i2cdetect prints it without. */
static struct mistake read_typed_address(const struct description *description, const char *text,
					 long *number)
{
	if (scan_whole_number(text, 16, number) && *number >= description->least &&
	    *number <= description->most)
		return NO_MISTAKE;
	return mistake_of(format("%s must be a hex address from %x to %x, not \"%s\".",
				 description->name, description->least, description->most, text),
			  "\"sudo lcdctl setup\" with no parameter looks for the board.");
}

/*
 * The firmware reads "27" as decimal, and cannot read "3f" at all. A decimal number passes only
 * if it is an address that such a chip usually has. With "0x" any address does, since the user
 * may have a chip that setup would not look for.
 */
static struct mistake read_stored_address(enum parameter which, const char *text, long *number)
{
	const struct description *description = &descriptions[which];
	bool is_number = scan_whole_number(text, 0, number);
	bool has_prefix = !strncasecmp(text, "0x", 2);
	bool is_usual = which == ADDR ? can_be_at(common_backpack, *number) :
			*number >= description->least && *number <= description->most;

	if (is_number && is_usual)
		return NO_MISTAKE;
	if (is_number && has_prefix && *number >= FIRST_I2C_ADDRESS && *number <= LAST_I2C_ADDRESS)
		return NO_MISTAKE;
	if (!has_prefix && !read_typed_address(description, text, number).what)
		return mistake_of(format("%s=%s has no 0x, so the firmware does not read it as hex.",
					 description->name, text),
				  format("Write %s=0x%s.", description->name, text));
	return read_typed_address(description, text, number);
}

/*
 * The firmware knows the words for on and off only in lower case. A switch that sets no
 * property only adds a part of the overlay, and for that any other word counts as on.
 */
static struct mistake read_switch(enum parameter which, const char *text, enum syntax syntax,
				  long *number)
{
	int word = hd44780_parse_keyword(text, switch_words, ARRAY_SIZE(switch_words));
	bool sets_property = parameter_property(which) || which == ACTIVE_LOW;
	const char *name = parameter_name(which);

	if (syntax == CONFIG_TXT && scan_whole_number(text, 0, number)) {
		*number = *number != 0;
		return NO_MISTAKE;
	}
	if (word < 0)
		return mistake_of(format("%s must be on or off, not \"%s\".", name, text),
				  format("Write %s=on or %s=off.", name, name));

	*number = word % 2;
	if (syntax == COMMAND_LINE || !strcmp(text, switch_words[word]) ||
	    (*number && !sets_property))
		return NO_MISTAKE;
	return mistake_of(format("the firmware knows \"%s\" only in lower case.", text),
			  format("Write %s=%s.", name, switch_words[word]));
}

static struct mistake read_charset(const char *text, long *number)
{
	*number = hd44780_parse_keyword(text, hd44780_charset_names, HD44780_CHARSETS);
	if (*number >= 0)
		return NO_MISTAKE;
	return mistake_of(format("there is no charset \"%s\".", text),
			  "charset must be " CHARSET_NAMES ".");
}

/* Set the parameter @which from @text, unless that has a mistake. */
static struct mistake take_value(struct parameters *parameters, enum parameter which,
				 const char *text, enum syntax syntax)
{
	const struct description *description = &descriptions[which];
	struct mistake mistake = NO_MISTAKE;
	long number = 0;

	if (description->kind != TEXT)
		mistake = mistake_in_characters(format("%s=%s", description->name, text));
	if (mistake.what)
		return mistake;

	switch (description->kind) {
	case NUMBER:
		mistake = read_number(description, text, syntax, &number);
		break;
	case ADDRESS:
		mistake = syntax == CONFIG_TXT ? read_stored_address(which, text, &number) :
						 read_typed_address(description, text, &number);
		break;
	case SWITCH:
		mistake = read_switch(which, text, syntax, &number);
		break;
	case ROM:
		mistake = read_charset(text, &number);
		break;
	case TEXT:
		parameters->text[which] = syntax == CONFIG_TXT ? text : escape_for_firmware(text);
	}
	if (!mistake.what)
		set_number(parameters, which, number);
	return mistake;
}

/* Set a parameter from a @value in config.txt or in a udev rule, unless that has a mistake. */
struct mistake read_parameter(struct parameters *parameters, enum parameter which,
			      const char *value)
{
	const char *name = parameter_name(which), *bare = unquote(value);

	/* In a message, the quotes only show on the display. */
	if (strcmp(bare, value) && !is_message(which))
		return mistake_of(format("the firmware keeps the quotes of %s=%s.", name, value),
				  format("Write %s=%s.", name, bare));
	return take_value(parameters, which, value, CONFIG_TXT);
}

/* Set a parameter from a @value that the user typed, which is NULL for a bare name. */
void set_parameter_or_die(struct parameters *parameters, enum parameter which, const char *value)
{
	if (!value)
		value = descriptions[which].kind == SWITCH ? "on" : "";
	value = unquote(value);
	if (descriptions[which].kind == TEXT)
		value = argument_as_text(parameter_name(which), value);
	require_no_mistake(take_value(parameters, which, value, COMMAND_LINE));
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
			const char *name = format("%.*s", length, word), *value = word + length + 1;

			require_no_mistake(mistake_in_characters(name));
			require_no_mistake(mistake_in_name(NULL, name));
			end = end_of_value(which, word);
			set_parameter_or_die(parameters, which, word[length] != '=' ? NULL :
					     format("%.*s", (int)(end - value), value));
		}
	}
}
