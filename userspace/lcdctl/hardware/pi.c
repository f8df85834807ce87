// SPDX-License-Identifier: GPL-2.0-only
/* Which Raspberry Pi this is, and what its header has. */

#include <fcntl.h>
#include <unistd.h>

#include "../common/files.h"
#include "pi.h"

#define LAST_HEADER_GPIO	27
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

/* Such as "4 Model B Rev 1.4", or "" on another machine. */
const char *pi_model(void)
{
	const char *model = read_line("/sys/firmware/devicetree/base/model") ?: "";

	return starts_with(model, "Raspberry Pi ") ? model + strlen("Raspberry Pi ") : "";
}

/* Exits if this Pi brings out no such line. @name is the parameter that gave it. */
void require_gpio_on_header(const char *name, int gpio)
{
	/* The GPIO on each of the header's last pins. The others there are ground. */
	static const u8 gpio_on_pin[] = {
		[28] = 1, [29] = 5, [31] = 6, [32] = 12, [33] = 13, [35] = 19, [36] = 16, [37] = 26,
		[38] = 20, [40] = 21,
	};
	const char *model = pi_model();
	int last = starts_with(model, "Model B Rev 2") ? LAST_P5_GPIO : LAST_HEADER_GPIO;

	if (!*model || starts_with(model, "Compute Module") || gpio <= last)
		return;

	if (gpio < ARRAY_SIZE(gpio_on_pin) && gpio_on_pin[gpio])
		usage_error("%s=%d: give a GPIO number, not a header pin's. Header pin %d is GPIO %d: %s=%d",
			    name, gpio, gpio, gpio_on_pin[gpio], name, gpio_on_pin[gpio]);
	if (gpio < ARRAY_SIZE(gpio_on_pin))
		usage_error("%s=%d: this Raspberry Pi has GPIO 0 to %d, and header pin %d is ground",
			    name, gpio, last, gpio);
	usage_error("%s=%d: this Raspberry Pi has GPIO 0 to %d", name, gpio, last);
}
