/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between the supported kernels, 6.1 and later. */
#ifndef HD44780_COMPAT_H
#define HD44780_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define HD44780_I2C_PROBE	probe_new
#else
#define HD44780_I2C_PROBE	probe
#endif

/* Binary attributes became const: first to is_bin_visible(), and then everywhere. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
#define HD44780_BIN_VISIBLE_CONST
#else
#define HD44780_BIN_VISIBLE_CONST	const
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 16, 0)
#define HD44780_BIN_CONST
#else
#define HD44780_BIN_CONST	const
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void hd44780_hrtimer_setup(struct hrtimer *timer,
					 enum hrtimer_restart (*function)(struct hrtimer *),
					 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup hd44780_hrtimer_setup
#endif

#endif
