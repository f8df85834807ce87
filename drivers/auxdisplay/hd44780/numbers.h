/* SPDX-License-Identifier: GPL-2.0-only */
/* The numbers of the displays: the N of /dev/lcdN. */
#ifndef HD44780_NUMBERS_H
#define HD44780_NUMBERS_H

#include <linux/device.h>
#include <linux/mod_devicetable.h>

void hd44780_numbers_init(const struct of_device_id *gpio, const struct of_device_id *i2c);
int hd44780_claim_number(struct device *dev);
void hd44780_free_number(int number);

#endif
