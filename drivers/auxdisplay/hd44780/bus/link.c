// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file sends bursts of bytes over I2C, and learns the adapter's speed and longest
 * transfer.
 *
 * Short waits are made of bytes on the wire, so what counts is the least time that a byte can
 * take. No adapter tells that reliably. A Raspberry Pi's I2C clock follows the core clock, and
 * may run at 1.6 times the stated rate. Timing a transfer gives only an upper bound, and on
 * USB most of the measured time is latency.
 */

#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/property.h>

#include "link.h"
#include "transfer.h"

/* A byte takes nine I2C clocks: eight bits and the acknowledge. */
#define BYTE_NS(hz)	((u32)(9 * (NSEC_PER_SEC / (hz))))

/* Waits allow for an I2C clock that is 1.6 times as fast as assumed. */
#define MARGIN_TENTHS	16

#define TRIAL_BYTES	60
#define TRIALS		3
/*
 * One byte and its address take 200 us at 100 kHz. An adapter that needs longer than this
 * limit for them adds latency of its own.
 */
#define LATENCY_LIMIT_NS	(500 * NSEC_PER_USEC)

static bool adapter_can(const struct hd44780_link *link, u32 function)
{
	return i2c_check_functionality(link->client->adapter, function);
}

static unsigned int shortest_transfer(const struct hd44780_link *link)
{
	return link->prefix_length + 1;
}

static int write_once(struct hd44780_link *link, u8 *bytes, int count)
{
	if (link->write_message)
		return link->write_message(link, bytes, count);
	return hd44780_i2c_write_once(link->client, bytes, count);
}

/* Shorten @link->byte_ns if @count bytes took only @ns, which proves the bus to be faster. */
static void correct_byte_time(struct hd44780_link *link, int count, u64 ns)
{
	/* The I2C address is a byte too. The sixteenth allows for a clock that is rounded up. */
	while (ns + (ns >> 4) < (count + 1ULL) * link->byte_ns &&
	       link->byte_ns > BYTE_NS(I2C_MAX_HIGH_SPEED_MODE_FREQ))
		link->byte_ns = link->byte_ns * 10 / MARGIN_TENTHS;
}

/*
 * A transfer of @count bytes has failed. Noise does that as well as a length that the adapter
 * refuses, and a search for the limit costs about two frames. So only search once it has
 * happened again, with no success at that length in between.
 */
static void note_failed_length(struct hd44780_link *link, unsigned int count)
{
	if (count == shortest_transfer(link))
		return;
	if (link->failed_length)
		link->limit_known = false;
	link->failed_length = count;
}

/* Send as many of @bytes as fit in one transfer. Return how many, or a negative errno. */
static int send_some(struct hd44780_link *link, u8 *bytes, unsigned int length)
{
	unsigned int count = min(link->prefix_length + length, link->transfer_max);
	u8 *message = bytes - link->prefix_length;
	ktime_t start = ktime_get();
	int ret;

	/* The prefix may overwrite the byte before @bytes, which is spare or already sent. */
	if (link->prefix_length)
		message[0] = link->prefix;

	ret = write_once(link, message, count);
	if (ret) {
		note_failed_length(link, count);
		return ret;
	}

	if (count >= link->failed_length)
		link->failed_length = 0;
	correct_byte_time(link, count, ktime_sub(ktime_get(), start));
	return count - link->prefix_length;
}

/*
 * Send the burst and empty it. The clients keep their state between transfers, so the burst
 * may be split anywhere. Return 0, or the errno in @link->error.
 */
int hd44780_link_flush(struct hd44780_link *link)
{
	u8 *burst = &link->buffer[1];
	unsigned int done = 0;

	while (done < link->length && !link->error) {
		int sent = send_some(link, burst + done, link->length - done);

		if (sent < 0)
			link->error = sent;
		else
			done += sent;
	}
	link->length = 0;
	return link->error;
}

/* Add @byte to the burst @count times. A full burst is flushed, which may set @link->error. */
void hd44780_link_queue(struct hd44780_link *link, u8 byte, int count)
{
	for (; count > 0; count--) {
		link->buffer[++link->length] = byte;
		if (link->length == HD44780_LINK_SIZE)
			hd44780_link_flush(link);
	}
}

/* Return how many bytes take at least @ns, even if the bus is faster by the whole margin. */
int hd44780_link_bytes_for(const struct hd44780_link *link, u32 ns)
{
	return DIV_ROUND_UP_ULL((u64)ns * MARGIN_TENTHS, link->byte_ns * 10);
}

/*
 * Try to send @count bytes of the buffer in one transfer. Return 1 if the adapter takes them,
 * 0 if it refuses that length, or a negative errno if even a short transfer fails. A refusal
 * looks like any other error, so it only counts if it comes twice and a short transfer works
 * after each.
 */
static int try_transfer_length(struct hd44780_link *link, unsigned int count)
{
	int tries, ret;

	for (tries = 0; tries < 2; tries++) {
		if (!write_once(link, link->buffer, count))
			return 1;
		ret = write_once(link, link->buffer, shortest_transfer(link));
		if (ret)
			return ret;
	}
	return 0;
}

/*
 * Find the longest transfer that works by bisection, unless it is known already. USB adapters
 * have limits that they do not declare, and some send a part of a transfer before they fail.
 * So the search sends only @harmless, a byte that must do no harm however often it arrives.
 * Return 0 or a negative errno.
 */
int hd44780_link_find_limit(struct hd44780_link *link, u8 harmless)
{
	unsigned int works = shortest_transfer(link), fails = link->declared_max + 1;
	unsigned int count = link->declared_max;

	if (link->limit_known)
		return 0;

	memset(link->buffer, harmless, sizeof(link->buffer));
	if (link->prefix_length)
		link->buffer[0] = link->prefix;

	for (; count > works; count = (works + fails) / 2) {
		int ret = try_transfer_length(link, count);

		if (ret < 0)
			return ret;
		if (ret)
			works = count;
		else
			fails = count;
	}
	link->transfer_max = works;
	link->limit_known = true;
	link->failed_length = 0;
	return 0;
}

static ktime_t shortest_burst_time(struct hd44780_link *link, u8 harmless, int count)
{
	ktime_t best = KTIME_MAX;
	int i;

	for (i = 0; i < TRIALS; i++) {
		ktime_t start = ktime_get();

		hd44780_link_queue(link, harmless, count);
		hd44780_link_flush(link);
		best = min(best, ktime_sub(ktime_get(), start));
	}
	return best;
}

/*
 * Estimate @link->byte_ns by timing bursts of @harmless, a byte that must do no harm at any
 * speed. If the adapter states a clock, the bursts only reveal whether the bus is faster than
 * that. If it states none, they can show that the bus is slower than the assumed 1 MHz, but
 * only where the adapter adds next to no latency. Return 0 or a negative errno.
 */
int hd44780_link_measure(struct hd44780_link *link, u8 harmless)
{
	static const u32 speeds[] = { I2C_MAX_FAST_MODE_FREQ, I2C_MAX_STANDARD_MODE_FREQ };
	int count = clamp_t(int, link->transfer_max - 1, 1, TRIAL_BYTES);
	ktime_t one, many;
	int i;

	one = shortest_burst_time(link, harmless, 1);
	many = shortest_burst_time(link, harmless, count);
	if (link->error || link->clock_stated || one > LATENCY_LIMIT_NS ||
	    count < TRIAL_BYTES / 2)
		return link->error;

	for (i = 0; i < ARRAY_SIZE(speeds); i++)
		if (many - one >= (count - 2) * BYTE_NS(speeds[i]))
			link->byte_ns = BYTE_NS(speeds[i]);
	return 0;
}

/* Return the clock-frequency of the adapter or its parent, or 0 if there is no plausible one. */
static u32 stated_hz(struct i2c_adapter *adapter)
{
	struct device *parent = adapter->dev.parent;
	u32 hz = 0;

	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && parent)
		device_property_read_u32(parent, "clock-frequency", &hz);
	return hz >= 1000 && hz <= I2C_MAX_ULTRA_FAST_MODE_FREQ ? hz : 0;
}

/*
 * Set up @link from what the adapter declares, without any transfer. Pass @prefixed if each
 * transfer must begin with @link->prefix. Return -EOPNOTSUPP if the adapter is of no use.
 */
int hd44780_link_init(struct hd44780_link *link, struct i2c_client *client, bool prefixed)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	u32 hz = stated_hz(client->adapter);

	link->client = client;
	link->prefix_length = prefixed ? 1 : 0;
	link->clock_stated = hz != 0;
	link->byte_ns = BYTE_NS(hz ?: I2C_MAX_FAST_MODE_PLUS_FREQ);

	if (adapter_can(link, I2C_FUNC_I2C))
		link->declared_max = sizeof(link->buffer);
	else if (!adapter_can(link, prefixed ? I2C_FUNC_SMBUS_BYTE_DATA : I2C_FUNC_SMBUS_BYTE))
		link->declared_max = 0;
	else if (adapter_can(link, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		link->declared_max = 1 + I2C_SMBUS_BLOCK_MAX;
	else
		link->declared_max = link->prefix_length + 1;

	if (quirks && quirks->max_write_len)
		link->declared_max = min_t(unsigned int, link->declared_max, quirks->max_write_len);
	if (link->declared_max <= link->prefix_length)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter must do I2C, or SMBus byte transfers\n");

	link->transfer_max = link->declared_max;
	return 0;
}
