/* SPDX-License-Identifier: GPL-2.0-only */
/* Before Linux 6.17 a GPIO chip's setters return nothing. */
#ifndef HD44780_SIM_COMPAT_H
#define HD44780_SIM_COMPAT_H

#include <linux/gpio/driver.h>
#include <linux/version.h>

static int sim_gpio_set(struct gpio_chip *gpio, unsigned int line, int value);
static int sim_gpio_set_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits);

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
static void sim_gpio_set_void(struct gpio_chip *gpio, unsigned int line, int value)
{
	sim_gpio_set(gpio, line, value);
}

static void sim_gpio_set_multiple_void(struct gpio_chip *gpio, unsigned long *mask,
				       unsigned long *bits)
{
	sim_gpio_set_multiple(gpio, mask, bits);
}

#define GPIO_SETTER(function)	function##_void
#else
#define GPIO_SETTER(function)	function
#endif

#endif
