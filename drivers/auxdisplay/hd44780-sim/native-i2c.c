// SPDX-License-Identifier: GPL-2.0-only
/* Controllers that speak I2C themselves: a control byte, and then instructions or data. */

#include "sim.h"

#define CONTROL_ONE_BYTE	BIT(7)
#define CONTROL_DATA		BIT(6)

static void controller_write(struct sim_panel *panel, int index, u8 byte, s64 at)
{
	if (!index || !panel->payload_next) {
		panel->pointer = byte;
		panel->payload_next = true;
		return;
	}

	panel->payload_next = !(panel->pointer & CONTROL_ONE_BYTE);
	sim_chip_take_byte(&panel->chips[0], panel->pointer & CONTROL_DATA, byte, at);
	sim_glass_film(panel);
}

/* It answers, and may then hang until it loses power. */
static u8 aip31068_read(struct sim_panel *panel, s64 at)
{
	panel->chips[0].violations[SIM_FORBIDDEN_READ]++;
	panel->chips[0].unplugged = true;
	return 0xff;
}

static const struct sim_target aip31068 = { 0x3e, controller_write, aip31068_read };
static const struct sim_target st7032 = { 0x3e, controller_write };

const struct sim_wiring sim_aip31068_wiring = {
	.name = "aip31068",
	.target = &aip31068,
	.client = "aip31068",
	.model = "AIP31068",
	.power_on = sim_pca9633_power_on,
	.add = sim_i2c_add,
	.attach = sim_i2c_attach,
};

const struct sim_wiring sim_st7032_wiring = {
	.name = "st7032",
	.target = &st7032,
	.client = "st7032",
	.model = "ST7032",
	.add = sim_i2c_add,
	.attach = sim_i2c_attach,
};
