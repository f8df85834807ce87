// SPDX-License-Identifier: GPL-2.0-only
/*
 * This file drives a panel whose pins are wired to GPIO lines.
 *
 * Where the lines can be set in atomic context, an hrtimer callback clocks out one instruction
 * at each deadline. Lines that sleep, polling of the busy flag and long strobes are instead
 * served by the calling thread, which sleeps between instructions.
 */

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

/* A byte takes up to six phases. With phases longer than this, it is too slow for a timer. */
#define TIMER_STROBE_NS	2000

/* The timer is set to expire at most this long before a deadline, to offset its latency. */
#define LEAD_MAX_NS	4000

/* Lines that sleep are mostly on I2C, where reading the busy flag takes a dozen transfers. */
#define SLEEPING_POLL_NS	1000000

/* Each line has a bit in a mask. Bits 0 to 7 are DB0 to DB7, so a byte is its own mask. */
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
 * struct hd44780_gpio - the GPIO lines, and the run of ops that is being sent
 * @bus: This is the state that all buses share.
 * @lines: Each enum hd44780_line has its descriptor here, or NULL if it is not wired.
 * @wired: This mask has a bit for each wired line, except for the backlight.
 * @levels: The lines were last set to these levels.
 * @can_sleep: Setting a line in @wired may sleep, so the timer cannot be used.
 * @posts_writes: E is on a memory-mapped GPIO controller, which may post writes but is cheap
 *	to read.
 * @may_lose_power: The data lines are on an expander, which may lose its power and with it the
 *	lines' directions.
 * @reading: The data lines are inputs at present.
 * @enable: This mask selects the E line of the controller that is being addressed.
 * @error: The current access first failed with this errno, or has not failed if it is 0.
 * @timer: This timer clocks out one op each time it fires.
 * @lead: @timer is set to expire this long before a deadline. The value is the shortest
 *	latency that the timer has had so far.
 * @op: @timer sends this op next.
 * @end: @timer stops when @op reaches this pointer.
 * @done: @timer completes this when it stops.
 *
 * No lock guards the struct. From hrtimer_start() until @done is completed, only the timer
 * uses it, while the updater sleeps. At any other time only the updater uses it.
 */
struct hd44780_gpio {
	struct hd44780_bus bus;
	struct gpio_desc *lines[LINE_COUNT];
	unsigned long wired;
	unsigned long levels;
	bool can_sleep;
	bool posts_writes;
	bool may_lose_power;
	bool reading;
	unsigned long enable;
	int error;
	struct hrtimer timer;
	ktime_t lead;
	const struct hd44780_op *op;
	const struct hd44780_op *end;
	struct completion done;
};

/*
 * Set the lines in @mask to @levels. Unchanged lines are skipped, since on an expander each
 * may cost a transfer. A failure is kept in @gpio->error, and no line is set after it.
 */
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

	/* Most changes are of E alone, for which gpiod_set_value() is much cheaper. */
	if (gpio->can_sleep)
		gpio->error = gpiod_set_array_value_cansleep(count, lines, NULL, &values);
	else if (count == 1)
		gpiod_set_value(lines[0], values);
	else
		gpio->error = gpiod_set_array_value(count, lines, NULL, &values);

	/* A Raspberry Pi 5 posts its writes, and only a read waits for them to land. */
	if (gpio->posts_writes)
		gpiod_get_raw_value(gpio->lines[LINE_ENABLE]);
}

/* Hold the lines for one phase of the bus cycle: @ns, or the user's strobe time if longer. */
static void hold_lines(struct hd44780_gpio *gpio, u32 ns)
{
	ns = max(ns + DELAY_MARGIN_NS, gpio->bus.strobe_ns);
	if (ns > TIMER_STROBE_NS)
		fsleep(DIV_ROUND_UP(ns, NSEC_PER_USEC));
	else
		ndelay(ns);
}

/*
 * Set RS and R/W for @op ahead of its deadline, and the data lines too if they do not sleep.
 * The controller takes data only as E falls, so on an expander the data lines can wait and
 * share a transfer with the rise of E.
 */
static void set_up_lines(struct hd44780_gpio *gpio, struct hd44780_op op)
{
	set_lines(gpio, CONTROL_LINES | (gpio->can_sleep ? 0 : DATA_LINES),
		  op.value | (op.kind == HD44780_OP_DATA ? BIT(LINE_RS) : 0));
	hold_lines(gpio, HD44780_SETUP_NS);
}

/* Pulse E with @data on the data lines. Return a time by which E had risen. */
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

	/* The wait is only left unfinished, and spun out, if the latency is the shortest yet. */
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
	/* The callback may still be running after it has completed @done. */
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

/* Hand the data lines to the controller for a read, or take them back. E must be low. */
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

	/* While polling, ops go out one at a time, so the timer would save no wake-ups. */
	if (gpio->can_sleep || bus->polling || bus->strobe_ns > TIMER_STROBE_NS)
		write_from_thread(gpio, op, count);
	else
		write_from_timer(gpio, op, count);
	return gpio->error;
}

/* Pulse E and return the levels of the data lines. A 4-bit bus fills only the high nibble. */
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
 * Restore the registers of an expander that may have lost its power. The expander's driver
 * writes only what its cache says has changed, so it never does this by itself. Toggling one
 * line makes it rewrite the whole port's levels, and then the directions. The panel ignores
 * the toggling while E is low.
 */
static int restore_expander(struct hd44780_gpio *gpio)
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

static int hd44780_gpio_idle(struct hd44780_bus *bus, u32 light)
{
	struct hd44780_gpio *gpio = container_of(bus, struct hd44780_gpio, bus);
	struct gpio_desc **backlight = &gpio->lines[LINE_BACKLIGHT];
	unsigned long value = light != 0;

	/* Assume that every line is high and the bus is being read, so that no line is skipped. */
	gpio->error = 0;
	gpio->levels = gpio->wired;
	gpio->reading = bus->read_back;
	set_lines(gpio, ENABLE_LINES, 0);
	hold_lines(gpio, HD44780_HOLD_NS);
	set_data_direction(gpio, false);
	/* Restore before setting: an earlier failure may have left DB7 an input. */
	if (!gpio->error && gpio->may_lose_power)
		gpio->error = restore_expander(gpio);
	set_lines(gpio, CONTROL_LINES | DATA_LINES, 0);
	if (gpio->error || !*backlight)
		return gpio->error;

	/* The backlight is set separately, since its line may sleep where the others do not. */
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
	 * An open-drain or open-source line may sleep too: gpiolib sets it by changing its
	 * direction, for which pin controllers take a mutex.
	 */
	return gpiod_cansleep(desc) || hd44780_gpiod_is_single_ended(desc);
}

/* Claim @count lines from the property "@name-gpios", as @line and the lines that follow it. */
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

	/* E is claimed first, because the controller ignores the other lines while E is low. */
	ret = claim_lines(gpio, "enable", LINE_ENABLE, enables);
	if (ret)
		return ret;
	gpio->posts_writes = !gpiod_cansleep(gpio->lines[LINE_ENABLE]);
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
	if (gpiod_cansleep(gpio->lines[LINE_DB7]) || !gpio->posts_writes)
		gpio->bus.poll_ns = SLEEPING_POLL_NS;
	if (!gpiod_cansleep(gpio->lines[LINE_DB7]))
		return 0;

	/* restore_expander() needs DB7 as an input, which not every expander allows. */
	gpio->may_lose_power = !gpiod_direction_input(gpio->lines[LINE_DB7]);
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
