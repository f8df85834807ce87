/* SPDX-License-Identifier: GPL-2.0-only */
/* The overlays' parameters, as people type them and as config.txt wants them. */
#ifndef LCDCTL_PARAMETERS_H
#define LCDCTL_PARAMETERS_H

#include "../common/text.h"
#include "screen/screen.h"

/* The Raspberry Pi's firmware reads this many characters of a line, and ignores the rest. */
#define CONFIG_COLUMNS	98

/*
 * The parameters are written to config.txt in this order. The pins come first, so that they
 * can also index an array of PINS entries.
 */
enum parameter {
	PIN_D0, PIN_D1, PIN_D2, PIN_D3, PIN_D4, PIN_D5, PIN_D6, PIN_D7,
	PIN_RS, PIN_RW, PIN_EN, PIN_EN2, PIN_BL, PINS,
	ADDR = PINS, WIDTH, HEIGHT, BUFFER_WIDTH, CHARSET, OSCILLATOR, STROBE, READ_BACK, SPLIT,
	WS0010, ACTIVE_LOW, PWM_LIGHT, TIMEOUT, SECOND, CONTRAST, FIVE_VOLTS, RGB, RGB_ADDR,
	I2C0, I2C_CSI_DSI, I2C_PATH, BOOT_MESSAGE, SHUTDOWN_MESSAGE, PARAMETERS
};

#define PARAMETER(which)	(1ULL << (which))

#define BUS_PARAMETERS		(PARAMETER(I2C0) | PARAMETER(I2C_CSI_DSI) | PARAMETER(I2C_PATH))
/* These parameters are sysfs attributes too, under the same names. */
#define ATTRIBUTE_PARAMETERS	(PARAMETER(CHARSET) | PARAMETER(OSCILLATOR) | \
				 PARAMETER(TIMEOUT) | PARAMETER(CONTRAST))

#define CHARSET_NAMES	"a00, a02, cyrillic, st7066-0b or raw"

enum kind { NUMBER, ADDRESS, SWITCH, ROM, TEXT };

/**
 * struct description - one parameter
 * @name: the name that the user types
 * @kind: the type of its value
 * @least: the lowest value of a number or an address
 * @most: the highest value of a number or an address
 * @property: the device-tree property that has the same value, or NULL
 * @use: a few words for the help
 */
struct description {
	const char *name;
	enum kind kind;
	int least, most;
	const char *property, *use;
};

extern const struct description descriptions[PARAMETERS];

/**
 * struct parameters - the values of an overlay's parameters, each indexed by enum parameter
 * @given: whether the parameter has been set
 * @numbers: its value. A switch is 0 or 1, and a charset is its enum hd44780_charset.
 * @text: the value of a message or a path, escaped as in config.txt
 */
struct parameters {
	bool given[PARAMETERS];
	int numbers[PARAMETERS];
	const char *text[PARAMETERS];
};

/* Return the value of the parameter @which, or @usual if it was not given. */
static inline int number_or(const struct parameters *parameters, enum parameter which, int usual)
{
	return parameters->given[which] ? parameters->numbers[which] : usual;
}

static inline void set_number(struct parameters *parameters, enum parameter which, int number)
{
	parameters->given[which] = true;
	parameters->numbers[which] = number;
}

static inline void copy_parameter(struct parameters *to, const struct parameters *from,
				  enum parameter which)
{
	to->given[which] = from->given[which];
	to->numbers[which] = from->numbers[which];
	to->text[which] = from->text[which];
}

/* Return a mask with the PARAMETER() bit of each parameter that was given. */
static inline u64 parameters_given(const struct parameters *parameters)
{
	u64 given = 0;

	for (int i = 0; i < PARAMETERS; i++)
		if (parameters->given[i])
			given |= PARAMETER(i);
	return given;
}

static inline bool gives_a_pin(const struct parameters *parameters)
{
	return memchr(parameters->given, true, PINS);
}

/* Tell whether @which, which may be -1, is a parameter whose value is free text for the panel. */
static inline bool is_message(int which)
{
	return which == BOOT_MESSAGE || which == SHUTDOWN_MESSAGE;
}

const char *parameter_name(enum parameter which);
const char *parameter_property(enum parameter which);
void list_parameters(void);
int find_parameter(const char *word);
char *overlay_word(const struct parameters *parameters, enum parameter which);
char *overlay_lines_or_die(const char *overlay, const struct parameters *parameters,
			   const char *ending);

#endif
