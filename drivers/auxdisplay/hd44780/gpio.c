// SPDX-License-Identifier: GPL-2.0-only
/* The platform driver: a panel on GPIO lines. */

#include <linux/completion.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "hd44780.h"

/* ndelay() rounds down to its timer's tick, which is 52 ns on a Raspberry Pi. */
#define DELAY_MARGIN_NS	60

/* A byte's levels are the byte itself: bits 0 to 7 are DB0 to DB7. */
enum hd44780_line {
	LINE_DB4 = 4,
	LINE_RS = 8,
	LINE_RW,
	LINE_ENABLE,
	LINE_BACKLIGHT,
	LINE_COUNT
};

/**
 * struct hd44780_gpio - the lines, and the run in progress
 * @bus: the common part
 * @lines: NULL for those that are not wired
 * @wired: a bit for each of the others
 * @levels: what they were last set to
 * @can_sleep: they cannot be set from a timer
 * @error: the run's first failure
 * @timer: clocks out one instruction each time it fires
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
	int error;
	struct hrtimer timer;
	const struct hd44780_op *op;
	const struct hd44780_op *end;
	struct completion done;
};

static struct hd44780_gpio *to_gpio(struct hd44780_bus *bus)
{
	return container_of(bus, struct hd44780_gpio, bus);
}

/* Only lines that change are set: on an expander each may cost a transfer. */
static void set_lines(struct hd44780_gpio *gpio, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (gpio->levels ^ levels) & mask & gpio->wired;
	struct gpio_desc *lines[LINE_COUNT];
	unsigned int line, count = 0;
	unsigned long values = 0;
	int ret;

	if (!changed || gpio->error)
		return;

	for_each_set_bit(line, &changed, LINE_COUNT) {
		__assign_bit(count, &values, levels & BIT(line));
		lines[count++] = gpio->lines[line];
	}
	if (gpio->can_sleep)
		ret = gpiod_set_array_value_cansleep(count, lines, NULL, &values);
	else
		ret = gpiod_set_array_value(count, lines, NULL, &values);

	gpio->error = ret;
	gpio->levels ^= changed;
}

/* Let the lines stand as they are for one phase of the bus cycle. */
static void hold_lines(struct hd44780_gpio *gpio, u32 ns)
{
	ndelay(max(ns + DELAY_MARGIN_NS, gpio->bus.strobe_ns));
}

/* Put RS and the first strobe's data on the pins, ahead of the deadline. */
static void present(struct hd44780_gpio *gpio, struct hd44780_op op)
{
	unsigned long levels = op.value | (op.kind == HD44780_OP_DATA ? BIT(LINE_RS) : 0);

	set_lines(gpio, GENMASK(LINE_RS, 0), levels);
	hold_lines(gpio, HD44780_SETUP_NS);
}

static void strobe(struct hd44780_gpio *gpio, u8 data)
{
	unsigned long enable = BIT(LINE_ENABLE);

	set_lines(gpio, 0xff | enable, data | enable);
	hold_lines(gpio, HD44780_PULSE_NS);
	set_lines(gpio, enable, 0);
}

static void clock_out(struct hd44780_gpio *gpio, struct hd44780_op op)
{
	strobe(gpio, op.value);
	if (!gpio->bus.model.eight_bit && !hd44780_op_is_sync(op)) {
		hold_lines(gpio, HD44780_HOLD_NS);
		set_lines(gpio, 0xff, op.value << 4);
		hold_lines(gpio, HD44780_CYCLE_NS - HD44780_PULSE_NS - HD44780_HOLD_NS);
		strobe(gpio, op.value << 4);
	}
	hd44780_bus_sent(&gpio->bus, op);
	hold_lines(gpio, HD44780_HOLD_NS);
}

static enum hrtimer_restart hd44780_gpio_tick(struct hrtimer *timer)
{
	struct hd44780_gpio *gpio = container_of(timer, struct hd44780_gpio, timer);

	clock_out(gpio, *gpio->op++);
	if (gpio->op == gpio->end) {
		complete(&gpio->done);
		return HRTIMER_NORESTART;
	}

	present(gpio, *gpio->op);
	hrtimer_set_expires(timer, gpio->bus.deadline);
	return HRTIMER_RESTART;
}

static void write_from_timer(struct hd44780_gpio *gpio, const struct hd44780_op *op,
			     unsigned int count)
{
	gpio->op = op;
	gpio->end = op + count;
	present(gpio, *op);
	hrtimer_start(&gpio->timer, gpio->bus.deadline, HRTIMER_MODE_ABS);
	wait_for_completion(&gpio->done);
	/* The callback may still be on its way out. */
	hrtimer_cancel(&gpio->timer);
}

static void write_from_thread(struct hd44780_gpio *gpio, const struct hd44780_op *op,
			      unsigned int count)
{
	for (; count && !gpio->error; count--, op++) {
		present(gpio, *op);
		hd44780_bus_wait(&gpio->bus);
		clock_out(gpio, *op);
	}
}

static int hd44780_gpio_write(struct hd44780_bus *bus, const struct hd44780_op *op,
			      unsigned int count)
{
	struct hd44780_gpio *gpio = to_gpio(bus);

	gpio->error = 0;
	if (gpio->can_sleep)
		write_from_thread(gpio, op, count);
	else
		write_from_timer(gpio, op, count);
	return gpio->error;
}

static int hd44780_gpio_backlight(struct hd44780_bus *bus, bool on)
{
	struct gpio_desc **line = &to_gpio(bus)->lines[LINE_BACKLIGHT];
	unsigned long value = on;

	/* On its own, since this line may sleep where the bus's do not. */
	return *line ? gpiod_set_array_value_cansleep(1, line, NULL, &value) : 0;
}

static const struct hd44780_bus_ops hd44780_gpio_ops = {
	.write = hd44780_gpio_write,
	.backlight = hd44780_gpio_backlight,
};

static int count_lines(struct device *dev, const char *name)
{
	return max(gpiod_count(dev, name), 0);
}

/* Claim all @count lines of one property, from @line on. */
static int claim_lines(struct hd44780_gpio *gpio, const char *name, int line, int count)
{
	enum gpiod_flags flags = line == LINE_BACKLIGHT ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW;
	struct device *dev = gpio->bus.dev;
	int i;

	for (i = 0; i < count; i++, line++) {
		struct gpio_desc *desc = devm_gpiod_get_index(dev, name, i, flags);

		if (IS_ERR(desc))
			return dev_err_probe(dev, PTR_ERR(desc),
					     "%s-gpios: entry %d must be a free GPIO line\n",
					     name, i);
		gpio->lines[line] = desc;
		if (line != LINE_BACKLIGHT) {
			gpio->wired |= BIT(line);
			gpio->can_sleep |= gpiod_cansleep(desc);
		}
	}
	return 0;
}

static int claim_all_lines(struct hd44780_gpio *gpio)
{
	struct device *dev = gpio->bus.dev;
	int data = count_lines(dev, "data");
	int ret;

	if (data != 4 && data != 8)
		return dev_err_probe(dev, -EINVAL, "data-gpios: has %d lines, must have 4 or 8\n",
				     data);
	gpio->bus.model.eight_bit = data == 8;

	/* E first: while it is low, the chip ignores what the others do. */
	ret = claim_lines(gpio, "enable", LINE_ENABLE, 1);
	if (ret)
		return ret;
	ndelay(HD44780_HOLD_NS + DELAY_MARGIN_NS);

	return claim_lines(gpio, "rs", LINE_RS, 1) ?:
	       claim_lines(gpio, "rw", LINE_RW, !!count_lines(dev, "rw")) ?:
	       claim_lines(gpio, "data", data == 8 ? 0 : LINE_DB4, data) ?:
	       claim_lines(gpio, "backlight", LINE_BACKLIGHT, !!count_lines(dev, "backlight"));
}

static int hd44780_gpio_probe(struct platform_device *pdev)
{
	struct hd44780_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(&pdev->dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->bus.ops = &hd44780_gpio_ops;
	gpio->bus.dev = &pdev->dev;
	init_completion(&gpio->done);
	hrtimer_setup(&gpio->timer, hd44780_gpio_tick, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);

	ret = claim_all_lines(gpio);
	if (ret)
		return ret;

	return devm_hd44780_register(&gpio->bus);
}

static const struct of_device_id hd44780_gpio_of_match[] = {
	{ .compatible = "hit,hd44780" },
	{ }
};
MODULE_DEVICE_TABLE(of, hd44780_gpio_of_match);

struct platform_driver hd44780_gpio_driver = {
	.driver = {
		.name = "hd44780",
		.of_match_table = hd44780_gpio_of_match,
	},
	.probe = hd44780_gpio_probe,
};
