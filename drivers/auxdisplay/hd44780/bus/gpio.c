// SPDX-License-Identifier: GPL-2.0-only
/* A panel on GPIO lines. */

#include <linux/completion.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/property.h>

#include "../base/compat.h"
#include "bus.h"

/* ndelay() rounds down to its timer's tick, which is 52 ns on a Raspberry Pi. */
#define DELAY_MARGIN_NS	60

/* A byte has six phases. With longer ones than this it is too slow for an interrupt. */
#define TIMER_STROBE_NS	2000

#define LEAD_MAX_NS	4000

/* Lines that sleep are mostly on I2C, where a status read is a dozen transfers. */
#define SLEEPING_POLL_NS	1000000

/* A byte's levels are the byte itself: bits 0 to 7 are DB0 to DB7. */
enum hd44780_line {
	LINE_DB4 = 4,
	LINE_DB7 = 7,
	LINE_RS,
	LINE_RW,
	LINE_ENABLE,
	LINE_BACKLIGHT = LINE_ENABLE + HD44780_MAX_CHIPS,
	LINE_COUNT
};

#define DATA_LINES	GENMASK(7, 0)
#define CONTROL_LINES	(BIT(LINE_RS) | BIT(LINE_RW))
#define ENABLE_LINES	GENMASK(LINE_BACKLIGHT - 1, LINE_ENABLE)

/**
 * struct hd44780_gpio - the lines, and the run in progress
 * @bus: the common part
 * @lines: NULL for those that are not wired
 * @wired: a bit for each of the others but the backlight
 * @levels: what they were last set to
 * @can_sleep: they cannot be set from a timer
 * @may_post: E is on a memory-mapped controller, and cheap to read back
 * @may_forget: the lines are on a chip that can lose its power, and their directions
 * @reading: the data lines are inputs
 * @enable: the bit of the E line in use
 * @error: the run's first failure
 * @timer: clocks out one instruction each time it fires
 * @lead: how early it is set: the least time that it has yet taken to fire
 * @op: the next instruction
 * @end: where the run ends
 * @done: the timer has reached @end
 *
 * No lock: from hrtimer_start() until @done all this is the timer's, and the
 * updater sleeps. At any other time it is the updater's.
 */
struct hd44780_gpio {
	struct hd44780_bus bus;
	struct gpio_desc *lines[LINE_COUNT];
	unsigned long wired;
	unsigned long levels;
	bool can_sleep;
	bool may_post;
	bool may_forget;
	bool reading;
	unsigned long enable;
	int error;
	struct hrtimer timer;
	ktime_t lead;
	const struct hd44780_op *op;
	const struct hd44780_op *end;
	struct completion done;
};

/* Only lines that change are set: on an expander each may cost a transfer. */
static void set_lines(struct hd44780_gpio *gpio, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (gpio->levels ^ levels) & mask & gpio->wired;
	struct gpio_desc *lines[LINE_COUNT];
	unsigned int line, count = 0;
	unsigned long values = 0;

	if (!changed || gpio->error)
		return;

	for_each_set_bit(line, &changed, LINE_COUNT) {
		__assign_bit(count, &values, levels & BIT(line));
		lines[count++] = gpio->lines[line];
	}
	gpio->levels ^= changed;

	/* Most changes are of E alone, for which the plain call is much the cheaper. */
	if (gpio->can_sleep)
		gpio->error = gpiod_set_array_value_cansleep(count, lines, NULL, &values);
	else if (count == 1)
		gpiod_set_value(lines[0], values);
	else
		gpio->error = gpiod_set_array_value(count, lines, NULL, &values);

	/* A Raspberry Pi 5 posts its writes, and only a read waits for them to land. */
	if (gpio->may_post)
		gpiod_get_raw_value(gpio->lines[LINE_ENABLE]);
}

/* Let the lines stand as they are for one phase of the bus cycle. */
static void hold_lines(struct hd44780_gpio *gpio, u32 ns)
{
	ns = max(ns + DELAY_MARGIN_NS, gpio->bus.strobe_ns);
	if (ns > TIMER_STROBE_NS)
		fsleep(DIV_ROUND_UP(ns, NSEC_PER_USEC));
	else
		ndelay(ns);
}

/*
 * Set RS for @op ahead of its deadline, and the data too where that is cheap.
 * Data is taken as E falls, so on an expander it shares a transfer with the rise.
 */
static void set_up_lines(struct hd44780_gpio *gpio, struct hd44780_op op)
{
	set_lines(gpio, CONTROL_LINES | (gpio->can_sleep ? 0 : DATA_LINES),
		  op.value | (op.kind == HD44780_OP_DATA ? BIT(LINE_RS) : 0));
	hold_lines(gpio, HD44780_SETUP_NS);
}

/* Returns when E was high at the latest. */
static ktime_t strobe(struct hd44780_gpio *gpio, u8 data)
{
	ktime_t rose;

	set_lines(gpio, DATA_LINES | gpio->enable, data | gpio->enable);
	rose = ktime_get();
	if (!gpio->error)
		gpio->bus.last_nibble = data >> 4;
	hold_lines(gpio, HD44780_PULSE_NS);
	set_lines(gpio, gpio->enable, 0);
	return rose;
}

static void clock_out(struct hd44780_gpio *gpio, struct hd44780_op op)
{
	ktime_t rose = strobe(gpio, op.value);

	if (hd44780_bus_in_nibbles(&gpio->bus, op)) {
		s64 left = HD44780_CYCLE_NS - ktime_sub(ktime_get(), rose);

		hold_lines(gpio, max_t(s64, left, HD44780_REST_NS));
		strobe(gpio, op.value << 4);
	}
	hd44780_bus_sent(&gpio->bus, op.kind);
	hold_lines(gpio, HD44780_HOLD_NS);
}

static enum hrtimer_restart hd44780_gpio_tick(struct hrtimer *timer)
{
	struct hd44780_gpio *gpio = container_of(timer, struct hd44780_gpio, timer);
	ktime_t now = ktime_get();

	/* Only a new record for promptness leaves any of the wait to be spun out. */
	gpio->lead = min(gpio->lead, ktime_sub(now, hrtimer_get_expires(timer)));
	if (ktime_before(now, gpio->bus.deadline))
		ndelay(ktime_sub(gpio->bus.deadline, now) + DELAY_MARGIN_NS);

	clock_out(gpio, *gpio->op++);
	if (gpio->op == gpio->end) {
		complete(&gpio->done);
		return HRTIMER_NORESTART;
	}

	set_up_lines(gpio, *gpio->op);
	hrtimer_set_expires(timer, ktime_sub(gpio->bus.deadline, gpio->lead));
	return HRTIMER_RESTART;
}

static void write_from_timer(struct hd44780_gpio *gpio, const struct hd44780_op *op,
			     unsigned int count)
{
	gpio->op = op;
	gpio->end = op + count;
	set_up_lines(gpio, *op);
	hrtimer_start(&gpio->timer, gpio->bus.deadline, HRTIMER_MODE_ABS);
	wait_for_completion(&gpio->done);
	/* The callback may still be on its way out. */
	hrtimer_cancel(&gpio->timer);
}

static void write_from_thread(struct hd44780_gpio *gpio, const struct hd44780_op *op,
			      unsigned int count)
{
	for (; count && !gpio->error; count--, op++) {
		set_up_lines(gpio, *op);
		hd44780_bus_wait(&gpio->bus);
		clock_out(gpio, *op);
	}
}

/* Hand the data lines to the controller, or take them back. E is low. */
static void set_data_direction(struct hd44780_gpio *gpio, bool reading)
{
	unsigned long data = gpio->wired & DATA_LINES;
	unsigned int line;

	if (gpio->reading == reading)
		return;

	if (!reading)
		set_lines(gpio, BIT(LINE_RW), 0);
	for_each_set_bit(line, &data, LINE_COUNT) {
		if (gpio->error)
			break;
		if (reading)
			gpio->error = gpiod_direction_input(gpio->lines[line]);
		else
			gpio->error = gpiod_direction_output(gpio->lines[line], 0);
	}
	gpio->levels &= ~DATA_LINES;
	gpio->reading = reading;
}

static struct hd44780_gpio *begin_access(struct hd44780_bus *bus, int chip, bool reading)
{
	struct hd44780_gpio *gpio = container_of(bus, struct hd44780_gpio, bus);

	gpio->error = 0;
	gpio->enable = BIT(LINE_ENABLE + chip);
	set_data_direction(gpio, reading);
	return gpio;
}

static int hd44780_gpio_write(struct hd44780_bus *bus, int chip, const struct hd44780_op *op,
			      unsigned int count)
{
	struct hd44780_gpio *gpio = begin_access(bus, chip, false);

	/* Between polls there is one instruction at a time, and nothing for a timer to save. */
	if (gpio->can_sleep || bus->polling || bus->strobe_ns > TIMER_STROBE_NS)
		write_from_thread(gpio, op, count);
	else
		write_from_timer(gpio, op, count);
	return gpio->error;
}

/* Returns the data lines in their places in a byte. */
static u8 read_strobe(struct hd44780_gpio *gpio)
{
	int first = gpio->bus.model.eight_bit ? 0 : LINE_DB4;
	unsigned long values = 0;

	set_lines(gpio, gpio->enable, gpio->enable);
	/* The pulse is longer than the 360 ns that data takes to appear. */
	hold_lines(gpio, HD44780_PULSE_NS);
	if (!gpio->error)
		gpio->error = gpiod_get_array_value_cansleep(8 - first, &gpio->lines[first], NULL,
							     &values);
	set_lines(gpio, gpio->enable, 0);
	hold_lines(gpio, HD44780_CYCLE_NS - HD44780_PULSE_NS);
	return values << first;
}

static int hd44780_gpio_read(struct hd44780_bus *bus, int chip, bool ram)
{
	struct hd44780_gpio *gpio = begin_access(bus, chip, true);
	u8 byte;

	set_lines(gpio, CONTROL_LINES, BIT(LINE_RW) | (ram ? BIT(LINE_RS) : 0));
	hold_lines(gpio, HD44780_SETUP_NS);
	hd44780_bus_wait(bus);

	byte = read_strobe(gpio);
	if (!bus->model.eight_bit)
		byte |= read_strobe(gpio) >> 4;
	if (gpio->error)
		return gpio->error;

	return byte;
}

/*
 * An expander's driver writes only what its cache says has changed, and so never
 * mends a chip that has lost its power. A change of one line has it write the
 * whole port's levels again, and then the directions. While E is low it does no harm.
 */
static int remind_expander(struct hd44780_gpio *gpio)
{
	struct gpio_desc *line = gpio->lines[LINE_DB7];
	int ret;

	ret = gpiod_direction_output(line, 1);
	if (ret)
		return ret;

	ret = gpiod_direction_input(line);
	if (ret)
		return ret;

	return gpiod_direction_output(line, 0);
}

static int hd44780_gpio_idle(struct hd44780_bus *bus, bool light)
{
	struct hd44780_gpio *gpio = container_of(bus, struct hd44780_gpio, bus);
	struct gpio_desc **backlight = &gpio->lines[LINE_BACKLIGHT];
	unsigned long value = light;

	/* Take the worst for granted, so that every line is set. */
	gpio->error = 0;
	gpio->levels = gpio->wired;
	gpio->reading = bus->read_back;
	set_lines(gpio, ENABLE_LINES, 0);
	hold_lines(gpio, HD44780_HOLD_NS);
	set_data_direction(gpio, false);
	/* First, since a failure here may have left a line an input, which cannot be set. */
	if (!gpio->error && gpio->may_forget)
		gpio->error = remind_expander(gpio);
	set_lines(gpio, CONTROL_LINES | DATA_LINES, 0);
	if (gpio->error || !*backlight)
		return gpio->error;

	/* On its own, since this line may sleep where the bus's do not. */
	return gpiod_set_array_value_cansleep(1, backlight, NULL, &value);
}

static const struct hd44780_bus_ops hd44780_gpio_ops = {
	.idle = hd44780_gpio_idle,
	.write = hd44780_gpio_write,
	.read = hd44780_gpio_read,
};

static bool line_may_sleep(struct gpio_desc *desc)
{
	/*
	 * gpiolib sets an open-drain or open-source line through its direction, for
	 * which pin controllers take a mutex.
	 */
	return gpiod_cansleep(desc) || hd44780_gpiod_is_single_ended(desc);
}

/* Claim all @count lines of one property, from @line on. */
static int claim_lines(struct hd44780_gpio *gpio, const char *name, int line, int count)
{
	enum gpiod_flags flags = line == LINE_BACKLIGHT ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW;
	bool optional = line == LINE_RW || line == LINE_BACKLIGHT;
	struct device *dev = gpio->bus.dev;
	int i;

	for (i = 0; i < count; i++, line++) {
		struct gpio_desc *desc = devm_gpiod_get_index(dev, name, i, flags);

		if (optional && PTR_ERR(desc) == -ENOENT)
			break;
		if (IS_ERR(desc))
			return dev_err_probe(dev, PTR_ERR(desc),
					     "%s-gpios: entry %d must be a free GPIO line\n",
					     name, i);
		gpio->lines[line] = desc;
		if (line != LINE_BACKLIGHT) {
			gpio->wired |= BIT(line);
			if (line_may_sleep(desc))
				gpio->can_sleep = true;
		}
	}
	return 0;
}

static int claim_all_lines(struct hd44780_gpio *gpio)
{
	struct device *dev = gpio->bus.dev;
	int data = max(gpiod_count(dev, "data"), 0);
	int enables = max(gpiod_count(dev, "enable"), 0);
	int ret;

	if (data != 4 && data != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios: has %d lines, must have 4 or 8\n",
				     data);
	if (enables < 1 || enables > HD44780_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL, "enable-gpios: has %d lines, must have 1 or 2\n",
				     enables);
	gpio->bus.model.eight_bit = data == 8;
	gpio->bus.chips = enables;

	/* E first: while it is low, the chip ignores what the others do. */
	ret = claim_lines(gpio, "enable", LINE_ENABLE, enables);
	if (ret)
		return ret;
	gpio->may_post = !gpiod_cansleep(gpio->lines[LINE_ENABLE]);
	hold_lines(gpio, HD44780_HOLD_NS);

	ret = claim_lines(gpio, "rs", LINE_RS, 1);
	if (ret)
		return ret;

	ret = claim_lines(gpio, "rw", LINE_RW, 1);
	if (ret)
		return ret;

	ret = claim_lines(gpio, "data", data == 8 ? 0 : LINE_DB4, data);
	if (ret)
		return ret;

	ret = claim_lines(gpio, "backlight", LINE_BACKLIGHT, 1);
	if (ret)
		return ret;

	if (!gpio->lines[LINE_RW] && device_property_read_bool(dev, "hit,read-back"))
		return dev_err_probe(dev, -EINVAL, "hit,read-back: allowed only with rw-gpios\n");
	if (gpiod_cansleep(gpio->lines[LINE_DB7]) || !gpio->may_post)
		gpio->bus.poll_ns = SLEEPING_POLL_NS;
	if (!gpiod_cansleep(gpio->lines[LINE_DB7]))
		return 0;

	/* Not every chip's lines can be inputs. */
	gpio->may_forget = !gpiod_direction_input(gpio->lines[LINE_DB7]);
	return gpiod_direction_output(gpio->lines[LINE_DB7], 0);
}

struct hd44780_bus *devm_hd44780_gpio_bus(struct device *dev)
{
	struct hd44780_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	gpio->bus.ops = &hd44780_gpio_ops;
	gpio->bus.dev = dev;
	gpio->lead = LEAD_MAX_NS;
	init_completion(&gpio->done);
	hrtimer_setup(&gpio->timer, hd44780_gpio_tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);

	ret = claim_all_lines(gpio);
	if (ret)
		return ERR_PTR(ret);

	return &gpio->bus;
}
