// SPDX-License-Identifier: GPL-2.0-only
/*
 * Gives each display its number. A device-tree alias such as "lcd1" reserves a number for
 * one display, even if that display probes late. The others take the lowest free numbers.
 */

#include <linux/idr.h>
#include <linux/of.h>

#include "numbers.h"

#define MAX_DISPLAYS	100

static DEFINE_IDA(hd44780_numbers);

static const struct of_device_id *gpio_matches, *i2c_matches;

/*
 * The match tables of the module's two drivers tell which nodes are displays. Call this
 * before either driver is registered. @i2c is NULL in a kernel without I2C.
 */
void hd44780_numbers_init(const struct of_device_id *gpio, const struct of_device_id *i2c)
{
	gpio_matches = gpio;
	i2c_matches = i2c;
}

static bool is_display(const struct device_node *node)
{
	return of_device_is_available(node) &&
	       (of_match_node(gpio_matches, node) || of_match_node(i2c_matches, node));
}

/*
 * Return the node of the display that has the alias for @number, or NULL. No reference is
 * held, so the pointer may only be compared. of_alias_get_id() would not do: it misses the
 * aliases of overlays that were applied at run time.
 */
static const struct device_node *alias_owner(int number)
{
	struct device_node *node;
	char alias[16];
	bool reserved;

	snprintf(alias, sizeof(alias), "lcd%d", number);
	node = of_find_node_by_path(alias);
	/* Some boards call their graphics output "lcd0". That must not reserve /dev/lcd. */
	reserved = node && is_display(node);
	of_node_put(node);
	return reserved ? node : NULL;
}

/* Return the number of @dev's alias, or else the first that is neither taken nor reserved. */
int hd44780_claim_number(struct device *dev)
{
	int number, ret = -ENOSPC;

	for (number = 0; dev->of_node && number < MAX_DISPLAYS; number++)
		if (alias_owner(number) == dev->of_node)
			return ida_alloc_range(&hd44780_numbers, number, number, GFP_KERNEL);

	for (number = 0; ret == -ENOSPC && number < MAX_DISPLAYS; number++)
		if (!alias_owner(number))
			ret = ida_alloc_range(&hd44780_numbers, number, number, GFP_KERNEL);
	return ret;
}

void hd44780_free_number(int number)
{
	ida_free(&hd44780_numbers, number);
}
