// SPDX-License-Identifier: GPL-2.0-only
/* Telling which Raspberry Pi this is, and which GPIOs its header has. */

#include <fcntl.h>
#include <unistd.h>

#include "../common/files.h"
#include "pi.h"

/* The second revision of the first Model B has four more, on a header of their own. */
#define LAST_P5_GPIO		31

bool is_raspberry_pi(void)
{
	char compatible[256];
	int fd = open("/sys/firmware/devicetree/base/compatible", O_RDONLY);
	ssize_t length = read(fd, compatible, sizeof(compatible));

	close(fd);
	return length > 0 && memmem(compatible, length, "raspberrypi,", strlen("raspberrypi,"));
}

/* Return the model, such as "4 Model B Rev 1.4", or "" if this is not a Raspberry Pi. */
const char *pi_model(void)
{
	const char *model = read_line("/sys/firmware/devicetree/base/model") ?: "";

	return starts_with(model, "Raspberry Pi ") ? model + strlen("Raspberry Pi ") : "";
}

/*
 * If this is a Raspberry Pi, check that its header has @gpio. If it has not, the user has
 * probably given the number of a header pin, so the message says which GPIO that pin is.
 * @name is the parameter that gave the number.
 */
struct mistake mistake_in_header_gpio(const char *name, int gpio)
{
	/* This table has the GPIO on each header pin from 28 to 40. The missing pins are ground. */
	static const u8 gpio_on_pin[] = {
		[28] = 1, [29] = 5, [31] = 6, [32] = 12, [33] = 13, [35] = 19, [36] = 16, [37] = 26,
		[38] = 20, [40] = 21,
	};
	const char *model = pi_model(), *what, *cure = "Give GPIO numbers, and not the header's.";
	int last = starts_with(model, "Model B Rev 2") ? LAST_P5_GPIO : LAST_HEADER_GPIO;

	if (!*model || starts_with(model, "Compute Module") || gpio <= last)
		return NO_MISTAKE;

	what = format("%s=%d cannot work: this Raspberry Pi has GPIO 0 to %d", name, gpio, last);
	if (gpio >= ARRAY_SIZE(gpio_on_pin))
		return mistake_of(format("%s.", what), cure);
	if (!gpio_on_pin[gpio])
		return mistake_of(format("%s, and header pin %d is ground.", what, gpio), cure);
	return mistake_of(format("%s.", what),
			  format("%s Header pin %d is GPIO %d: %s=%d", cure, gpio,
				 gpio_on_pin[gpio], name, gpio_on_pin[gpio]));
}
