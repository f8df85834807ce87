// SPDX-License-Identifier: GPL-2.0-only
/* An I2C bus with a PCF8574, wired to the module. */

#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/sched.h>

#include "sim.h"

/* The module's pins, in the order of the "map" option. */
static const u8 signals[8] = { SIM_RS, SIM_RW, SIM_E, SIM_LIGHT, 4, 5, 6, 7 };

static unsigned int port_to_pins(const struct sim_spec *spec, u8 port)
{
	unsigned int pins = 0;
	int i;

	for (i = 0; i < 8; i++)
		pins |= (port >> (spec->map[i] % 8) & 1) << signals[i];
	return pins ^ (spec->light_low ? BIT(SIM_LIGHT) : 0);
}

static void write_port(struct sim_panel *panel, u8 port, s64 at)
{
	unsigned int pins = port_to_pins(&panel->spec, port);

	/* A high pin is only pulled up, and fights nobody. */
	panel->levels = port;
	sim_panel_drive(panel, pins, ~pins & 0xf0, at);
}

static u8 read_port(struct sim_panel *panel, s64 at)
{
	unsigned int pins = sim_panel_sample(panel, at);
	u8 port = panel->levels;
	int i;

	for (i = 4; i < 8; i++)
		if (!(pins & BIT(signals[i])))
			port &= ~BIT(panel->spec.map[i] % 8);
	return port;
}

/* How many bytes of a message get through, and if not all, why. */
static int bytes_taken(struct sim_panel *panel, u16 address, bool read, int count, int *error)
{
	raw_spin_lock_irq(&panel->lock);
	if (address != panel->spec.address || panel->bus_down || panel->chips[0].unplugged) {
		count = 0;
		*error = -ENXIO;
	} else if (!read && panel->fail_after && panel->fail_after <= count) {
		count = panel->fail_after - 1;
		panel->fail_after = 0;
		*error = -EREMOTEIO;
	}
	raw_spin_unlock_irq(&panel->lock);
	return count;
}

/* The caller sleeps for the time on the wire. Each byte takes effect at its own ACK. */
static int transfer(struct sim_panel *panel, u16 address, bool read, u8 *bytes, int count)
{
	s64 bit_ns = NSEC_PER_MSEC / panel->spec.i2c_khz, start = ktime_get_ns();
	int i, error = 0, taken = bytes_taken(panel, address, read, count, &error);
	ktime_t end = start + (2 + 9 * (1 + taken)) * bit_ns;

	set_current_state(TASK_UNINTERRUPTIBLE);
	schedule_hrtimeout(&end, HRTIMER_MODE_ABS);

	raw_spin_lock_irq(&panel->lock);
	panel->transfers++;
	panel->i2c_bytes += taken;
	for (i = 0; i < taken; i++) {
		if (read)
			bytes[i] = read_port(panel, start + (1 + 9 * (1 + i)) * bit_ns);
		else
			write_port(panel, bytes[i], start + (1 + 9 * (2 + i)) * bit_ns);
	}
	raw_spin_unlock_irq(&panel->lock);

	return error;
}

static int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *message, int count)
{
	int i, ret = 0;

	for (i = 0; i < count && !ret; i++, message++)
		ret = transfer(i2c_get_adapdata(adapter), message->addr, message->flags & I2C_M_RD,
			       message->buf, message->len);
	return ret ?: count;
}

static u32 sim_i2c_functions(struct i2c_adapter *adapter)
{
	const struct sim_panel *panel = i2c_get_adapdata(adapter);

	if (!panel->spec.smbus)
		return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	return I2C_FUNC_SMBUS_BYTE | (panel->spec.smbus == 1 ? I2C_FUNC_SMBUS_WRITE_I2C_BLOCK : 0);
}

static int sim_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			      char read, u8 command, int protocol, union i2c_smbus_data *data)
{
	struct sim_panel *panel = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };

	if (protocol == I2C_SMBUS_BYTE)
		return transfer(panel, address, read, read ? &data->byte : bytes, 1);
	if (protocol != I2C_SMBUS_I2C_BLOCK_DATA || read || panel->spec.smbus != 1)
		return -EOPNOTSUPP;

	memcpy(bytes + 1, data->block + 1, data->block[0]);
	return transfer(panel, address, false, bytes, 1 + data->block[0]);
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_transfer,
	.functionality = sim_i2c_functions,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_transfer,
	.functionality = sim_i2c_functions,
};

/* All pins come up high. The module powers up with them, so it sees no edge. */
static void power_on_expander(struct sim_panel *panel)
{
	panel->levels = 0xff;
	panel->pins = port_to_pins(&panel->spec, 0xff) | 0x0f;
	panel->chips[0].pins = panel->pins;
}

static int sim_backpack_add(struct sim_panel *panel)
{
	const struct property_entry speed[] = {
		PROPERTY_ENTRY_U32("clock-frequency", panel->spec.i2c_khz * 1000),
		{ }
	};
	struct i2c_adapter *adapter = &panel->adapter;
	int ret;

	if (panel->spec.bits != 4 || panel->spec.controllers != 1)
		return -EINVAL;

	if (!panel->spec.unstated) {
		ret = device_create_managed_software_node(panel->dev, speed, NULL);
		if (ret)
			return ret;
	}

	panel->quirks.max_write_len = panel->spec.max_write;
	adapter->quirks = &panel->quirks;
	adapter->algo = panel->spec.smbus ? &sim_smbus_algorithm : &sim_i2c_algorithm;
	adapter->owner = THIS_MODULE;
	adapter->dev.parent = panel->dev;
	strscpy(adapter->name, dev_name(panel->dev), sizeof(adapter->name));
	i2c_set_adapdata(adapter, panel);
	return devm_i2c_add_adapter(panel->dev, adapter);
}

static void remove_client(void *client)
{
	i2c_unregister_device(client);
}

static int add_client(struct sim_panel *panel, const struct i2c_board_info *info)
{
	struct i2c_client *client = i2c_new_client_device(&panel->adapter, info);

	if (IS_ERR(client))
		return PTR_ERR(client);
	return devm_add_action_or_reset(panel->dev, remove_client, client);
}

static int sim_backpack_attach(struct sim_panel *panel)
{
	const struct i2c_board_info info = {
		I2C_BOARD_INFO("hd44780-pcf8574", SIM_NODE_ADDRESS),
		.swnode = &panel->node,
	};

	panel->node.properties = panel->spec.properties;
	return add_client(panel, &info);
}

/* The same board, with gpio-pcf857x between it and the driver. One at a time. */
static int sim_expander_attach(struct sim_panel *panel)
{
	const struct i2c_board_info info = { I2C_BOARD_INFO("pcf8574", SIM_NODE_ADDRESS) };
	u8 offsets[SIM_PINS] = {};
	int i;

	for (i = 0; i < 8; i++)
		offsets[signals[i]] = panel->spec.map[i];
	return add_client(panel, &info) ?: sim_add_gpio_device(panel, "pcf8574", offsets);
}

const struct sim_wiring sim_backpack_wiring = {
	.name = "backpack",
	.power_on = power_on_expander,
	.add = sim_backpack_add,
	.attach = sim_backpack_attach,
};

const struct sim_wiring sim_expander_wiring = {
	.name = "expander",
	.power_on = power_on_expander,
	.add = sim_backpack_add,
	.attach = sim_expander_attach,
};
