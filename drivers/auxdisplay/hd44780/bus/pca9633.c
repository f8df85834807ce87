// SPDX-License-Identifier: GPL-2.0-only
/* This file drives the PCA9633 that lights the RGB modules of Grove, Waveshare and DFRobot. */

#include <linux/bitfield.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "bus.h"

#define PCA9633_MODE1		0x00
#define PCA9633_MODE2		0x01
#define PCA9633_PWM0		0x02
#define PCA9633_PWM1		0x03
#define PCA9633_PWM2		0x04
#define PCA9633_LEDOUT		0x08

#define MODE1_AWAKE		0x00
#define MODE2_OPEN_DRAIN	0x00
/* Outputs 0 to 2 each follow their own PWM register, and output 3 is off. */
#define LEDOUT_THREE_DIMMED	0x2a

/*
 * Claim the chip at the address hit,rgb-address on the I2C bus of the display @dev. Return NULL
 * if there is none. That is no error, since the same modules are also sold with other backlights.
 */
struct i2c_client *devm_hd44780_find_pca9633(struct device *dev)
{
	struct i2c_client *display = i2c_verify_client(dev), *chip;
	u32 address = 0;
	int ret;

	device_property_read_u32(dev, "hit,rgb-address", &address);
	if (!display || !address)
		return NULL;

	chip = devm_i2c_new_dummy_device(dev, display->adapter, min_t(u32, address, U16_MAX));
	ret = IS_ERR(chip) ? PTR_ERR(chip) : i2c_smbus_read_byte_data(chip, PCA9633_MODE1);
	if (ret >= 0)
		return chip;

	dev_warn(dev, "hit,rgb-address: cannot use a PCA9633 at 0x%02x (%pe), so there is no colour\n",
		 address, ERR_PTR(ret));
	return NULL;
}

/*
 * Show @colour. The modes are set each time too, since the chip may have lost its power, and it
 * then comes back asleep. A chip that has these values already does not blink.
 */
int hd44780_pca9633_set(struct i2c_client *chip, u32 colour)
{
	const u8 settings[][2] = {
		{ PCA9633_PWM2, FIELD_GET(HD44780_RED, colour) },
		{ PCA9633_PWM1, FIELD_GET(HD44780_GREEN, colour) },
		{ PCA9633_PWM0, FIELD_GET(HD44780_BLUE, colour) },
		{ PCA9633_MODE1, MODE1_AWAKE },
		{ PCA9633_MODE2, MODE2_OPEN_DRAIN },
		{ PCA9633_LEDOUT, LEDOUT_THREE_DIMMED },
	};
	int i, ret = 0;

	for (i = 0; i < ARRAY_SIZE(settings) && !ret; i++)
		ret = i2c_smbus_write_byte_data(chip, settings[i][0], settings[i][1]);
	return ret;
}
