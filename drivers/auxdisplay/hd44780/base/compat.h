/* SPDX-License-Identifier: GPL-2.0-only */
/* This header hides every difference between the supported kernels, which are 6.1 and later. */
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

/* i2c_get_match_data() came with Linux 6.5. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 5, 0)
#define hd44780_i2c_match_data(client, ids) ({				\
	struct i2c_client *client_ = (client);				\
	const struct i2c_device_id *id_ = i2c_match_id(ids, client_);	\
	const void *data_ = device_get_match_data(&client_->dev);	\
									\
	if (!data_ && id_)						\
		data_ = (const void *)id_->driver_data;			\
	data_;								\
})
#else
#define hd44780_i2c_match_data(client, ids)	((void)(ids), i2c_get_match_data(client))
#endif

/* Binary attributes became const for is_bin_visible() in 6.13, and everywhere in 6.16. */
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

/*
 * Before Linux 7.2, only a line's gpio_chip can tell whether the line is open-drain or
 * open-source. Every way to reach the chip is deprecated, since it may be unplugged meanwhile,
 * so use this macro only while probing.
 */
#if LINUX_VERSION_CODE < KERNEL_VERSION(7, 2, 0)
#define hd44780_gpiod_is_single_ended(desc) ({				\
	struct gpio_desc *desc_ = (desc);				\
	struct gpio_chip *chip_ = gpiod_to_chip(desc_);			\
	unsigned int offset_ = desc_to_gpio(desc_) - chip_->base;	\
									\
	gpiochip_line_is_open_drain(chip_, offset_) ||			\
		gpiochip_line_is_open_source(chip_, offset_);		\
})
#else
#define hd44780_gpiod_is_single_ended(desc)	gpiod_is_single_ended(desc)
#endif

#endif
