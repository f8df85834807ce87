/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between the supported kernels, 6.1 and later. */
#ifndef HD44780_SIM_COMPAT_H
#define HD44780_SIM_COMPAT_H

#include <linux/kernel.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#endif

/* Before Linux 6.17 a GPIO chip's setters return nothing. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define DEFINE_GPIO_SETTER(function, lines_type, values_type)				\
static void function##_void(struct gpio_chip *gpio, lines_type lines, values_type values)	\
{											\
	function(gpio, lines, values);							\
}

#define GPIO_SETTER(function)	function##_void
#else
#define DEFINE_GPIO_SETTER(...)
#define GPIO_SETTER(function)	function
#endif

#endif
