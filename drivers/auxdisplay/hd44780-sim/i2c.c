// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter, and the wire from it to a board. */

#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/sched.h>

#include "sim.h"

/* From hid-mcp2221: 60 bytes to a USB report, a sleep after each, and another between two. */
#define MCP2221_REPORT		60
#define MCP2221_SLEEP_NS	(1 * NSEC_PER_MSEC)
/* From hid-cp2112, which refuses more, declares no quirk, and keeps a length in one byte. */
#define CP2112_WRITE_MAX	61
/* From i2c-ch341-usb, which fails a longer write with EIO, and declares no quirk. */
#define CH341_WRITE_MAX		26
/* A request goes out in one frame, and its answer comes in another. */
#define USB_FRAME_NS		(1 * NSEC_PER_MSEC)
/* From i2c-designware, the Raspberry Pi 5's adapter. */
#define ARBITRATION_RETRIES	3

#define MUX_ADDRESS		0x70

const u8 sim_signals[8] = { SIM_RS, SIM_RW, SIM_E, SIM_LIGHT, 4, 5, 6, 7 };

static bool adapter_is(const struct sim_panel *panel, const char *name)
{
	return !strcmp(panel->spec.adapter, name);
}

static void mux_write(struct sim_panel *panel, int index, u8 byte, s64 at)
{
	panel->mux_channels = byte;
}

/* A PCA9548, with the board on its first channel. */
static const struct sim_target mux = { MUX_ADDRESS, mux_write };

static const struct sim_target *find_target(const struct sim_panel *panel, u16 address)
{
	if (panel->bus_down || panel->chips[0].unplugged)
		return NULL;
	if (panel->spec.mux && address == mux.address)
		return &mux;
	if (panel->spec.mux && !(panel->mux_channels & BIT(0)))
		return NULL;
	if (address == panel->spec.address)
		return panel->spec.wiring->target;
	if (panel->spec.rgb && address == panel->spec.rgb && !panel->rgb_down)
		return &sim_pca9633;
	return NULL;
}

/* If the next planned failure strikes a write of @count bytes, cut @count and return true. */
static bool strikes(struct sim_failures *failures, int *count)
{
	unsigned int *after = &failures->after[failures->next];

	if (failures->next == failures->count)
		return false;

	if (*after >= *count) {
		if (failures->next)
			*after -= *count;
		return false;
	}
	*count = *after;
	failures->next++;
	return true;
}

/* Returns who takes a message; cuts @count to what gets through, and says why. */
static const struct sim_target *address_target(struct sim_panel *panel, u16 address, bool read,
					       int *count, int *error)
{
	const struct sim_target *target;

	raw_spin_lock_irq(&panel->lock);
	target = find_target(panel, address);
	if (!target || (read && !target->read)) {
		*count = 0;
		*error = -ENXIO;
	} else if (!read && strikes(&panel->failures, count)) {
		*error = panel->failures.error;
	}
	raw_spin_unlock_irq(&panel->lock);
	return target;
}

/* What a message of @count bytes costs beside its time on the wire. */
static s64 latency_ns(const struct sim_panel *panel, int count)
{
	int reports = DIV_ROUND_UP(max(count, 1), MCP2221_REPORT);

	if (adapter_is(panel, "mcp2221"))
		return reports * (2 * USB_FRAME_NS + 2 * MCP2221_SLEEP_NS) - MCP2221_SLEEP_NS;
	return *panel->spec.adapter ? 2 * USB_FRAME_NS : 0;
}

/* The caller sleeps for the time on the wire. Each byte takes effect at its own ACK. */
static int transfer(struct sim_panel *panel, u16 address, bool read, u8 *bytes, int count)
{
	s64 bit_ns = NSEC_PER_MSEC / panel->spec.true_khz, latency = latency_ns(panel, count);
	s64 start = ktime_get_ns() + latency / 2;
	const struct sim_target *target;
	int i, error = 0;
	ktime_t end;

	if (adapter_is(panel, "cp2112") && !read) {
		count = (u8)count;
		if (count > CP2112_WRITE_MAX)
			return -EINVAL;
	}
	if (adapter_is(panel, "ch341") && !read && count > CH341_WRITE_MAX)
		return -EIO;
	/* hid-mcp2221 gives up on the state that the chip reports in the middle of a message. */
	if (adapter_is(panel, "mcp2221") && !read && count > MCP2221_REPORT) {
		count = MCP2221_REPORT;
		error = -EIO;
	}

	target = address_target(panel, address, read, &count, &error);
	end = start + (2 + 9 * (1 + count)) * bit_ns + latency / 2;
	set_current_state(TASK_UNINTERRUPTIBLE);
	schedule_hrtimeout(&end, HRTIMER_MODE_ABS);

	raw_spin_lock_irq(&panel->lock);
	panel->transfers++;
	panel->i2c_bytes += count;
	for (i = 0; i < count; i++) {
		if (read)
			bytes[i] = target->read(panel, start + (1 + 9 * (1 + i)) * bit_ns);
		else
			target->write(panel, i, bytes[i], start + (1 + 9 * (2 + i)) * bit_ns);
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
	return I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA |
	       (panel->spec.smbus == 1 ? I2C_FUNC_SMBUS_WRITE_I2C_BLOCK : 0);
}

static int sim_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			      char read, u8 command, int protocol, union i2c_smbus_data *data)
{
	struct sim_panel *panel = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	int ret;

	if (protocol == I2C_SMBUS_BYTE)
		return transfer(panel, address, read, read ? &data->byte : bytes, 1);
	if (protocol == I2C_SMBUS_BYTE_DATA && read) {
		ret = transfer(panel, address, false, bytes, 1);
		if (ret)
			return ret;
		return transfer(panel, address, true, &data->byte, 1);
	}
	if (protocol == I2C_SMBUS_BYTE_DATA) {
		bytes[1] = data->byte;
		return transfer(panel, address, false, bytes, 2);
	}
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

int sim_i2c_add(struct sim_panel *panel)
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

	adapter->dev.of_node = sim_adopt_node(panel);
	if (IS_ERR(adapter->dev.of_node))
		return PTR_ERR(adapter->dev.of_node);

	panel->quirks.max_write_len = panel->spec.max_write;
	adapter->quirks = &panel->quirks;
	adapter->algo = panel->spec.smbus ? &sim_smbus_algorithm : &sim_i2c_algorithm;
	adapter->retries = ARBITRATION_RETRIES;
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

/* A driver's device is at the board's usual address, wherever the board answers. */
int sim_i2c_attach(struct sim_panel *panel)
{
	const struct sim_wiring *wiring = panel->spec.wiring;
	struct i2c_board_info info = { .addr = wiring->target->address };
	u8 offsets[SIM_PINS] = {};
	int i, ret;

	strscpy(info.type, wiring->client, sizeof(info.type));
	if (!wiring->lines) {
		panel->node.properties = panel->spec.properties;
		info.swnode = &panel->node;
		return add_client(panel, &info);
	}

	/* The lines are found by the expander's name, so there can be only one of a kind. */
	for (i = 0; i < 8; i++)
		offsets[sim_signals[i]] = panel->spec.map[i];

	ret = add_client(panel, &info);
	if (ret)
		return ret;

	return sim_add_gpio_device(panel, wiring->client, offsets);
}
