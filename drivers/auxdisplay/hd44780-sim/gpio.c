// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO chip with one line for each pin of the module. */

#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/pinctrl/pinconf-generic.h>

#include "compat.h"
#include "sim.h"

/* Change the host's side of the lines. A data line that it lets go of floats high. */
static void change_lines(struct gpio_chip *gpio, unsigned int mask, unsigned int levels,
			 unsigned int inputs)
{
	struct sim_panel *panel = gpiochip_get_data(gpio);
	unsigned int wired = panel->spec.bits == 8 ? SIM_DATA : 0xf0;
	unsigned long flags;

	might_sleep_if(gpio->can_sleep);
	raw_spin_lock_irqsave(&panel->lock, flags);
	panel->levels = (panel->levels & ~mask) | (levels & mask);
	panel->inputs = (panel->inputs & ~mask) | (inputs & mask);
	levels = panel->levels | (panel->inputs & (panel->spec.open_drain ? ~0U : SIM_DATA));
	if (panel->spec.posted)
		sim_panel_post(panel, levels, ~panel->inputs & wired, ktime_get_ns());
	else
		sim_panel_drive(panel, levels, ~panel->inputs & wired, ktime_get_ns());
	raw_spin_unlock_irqrestore(&panel->lock, flags);
}

static int sim_gpio_set_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits)
{
	struct sim_panel *panel = gpiochip_get_data(gpio);

	change_lines(gpio, *mask, *bits, READ_ONCE(panel->inputs));
	return 0;
}

static int sim_gpio_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	unsigned long mask = BIT(line), bits = value ? mask : 0;

	return sim_gpio_set_multiple(gpio, &mask, &bits);
}

DEFINE_GPIO_SETTER(sim_gpio_set, unsigned int, int)
DEFINE_GPIO_SETTER(sim_gpio_set_multiple, unsigned long *, unsigned long *)

static int sim_gpio_get_multiple(struct gpio_chip *gpio, unsigned long *mask, unsigned long *bits)
{
	struct sim_panel *panel = gpiochip_get_data(gpio);
	unsigned long flags;

	might_sleep_if(gpio->can_sleep);
	raw_spin_lock_irqsave(&panel->lock, flags);
	if (panel->posted_count) {
		s64 landed = sim_panel_land(panel, ktime_get_ns());

		while (ktime_get_ns() < landed)
			cpu_relax();
	}
	*bits = *mask & SIM_DATA ? sim_panel_sample(panel, ktime_get_ns()) : panel->pins;
	raw_spin_unlock_irqrestore(&panel->lock, flags);
	return 0;
}

static int sim_gpio_get(struct gpio_chip *gpio, unsigned int line)
{
	unsigned long mask = BIT(line), bits;

	sim_gpio_get_multiple(gpio, &mask, &bits);
	return !!(bits & mask);
}

/* These two may sleep on any chip: pin controllers take a mutex. */
static int sim_gpio_direction_input(struct gpio_chip *gpio, unsigned int line)
{
	might_sleep();
	change_lines(gpio, BIT(line), 0, BIT(line));
	return 0;
}

static int sim_gpio_direction_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	might_sleep();
	change_lines(gpio, BIT(line), value ? BIT(line) : 0, 0);
	return 0;
}

static int sim_gpio_get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct sim_panel *panel = gpiochip_get_data(gpio);

	return READ_ONCE(panel->inputs) & BIT(line) ? GPIO_LINE_DIRECTION_IN :
						      GPIO_LINE_DIRECTION_OUT;
}

static int sim_gpio_set_config(struct gpio_chip *gpio, unsigned int line, unsigned long config)
{
	struct sim_panel *panel = gpiochip_get_data(gpio);
	enum pin_config_param bias = pinconf_to_config_param(config);

	if (bias != PIN_CONFIG_BIAS_PULL_UP && bias != PIN_CONFIG_BIAS_PULL_DOWN)
		return 0;

	raw_spin_lock_irq(&panel->lock);
	panel->pulled_up &= ~BIT(line);
	panel->pulled_up |= bias == PIN_CONFIG_BIAS_PULL_UP ? BIT(line) : 0;
	raw_spin_unlock_irq(&panel->lock);
	return 0;
}

static int sim_gpio_add(struct sim_panel *panel)
{
	struct device_node *node = sim_adopt_node(panel);
	struct gpio_chip *gpio = &panel->gpio;

	if (IS_ERR(node))
		return PTR_ERR(node);

	gpio->label = dev_name(panel->dev);
	gpio->parent = panel->dev;
	gpio->owner = THIS_MODULE;
	gpio->base = -1;
	gpio->ngpio = SIM_PINS;
	gpio->can_sleep = panel->spec.sleeping;
	gpio->set = GPIO_SETTER(sim_gpio_set);
	gpio->set_multiple = GPIO_SETTER(sim_gpio_set_multiple);
	gpio->get = sim_gpio_get;
	gpio->get_multiple = sim_gpio_get_multiple;
	gpio->direction_input = sim_gpio_direction_input;
	gpio->direction_output = sim_gpio_direction_output;
	gpio->set_config = sim_gpio_set_config;
	gpio->get_direction = sim_gpio_get_direction;
	gpio->fwnode = of_fwnode_handle(node);
	return devm_gpiochip_add_data(panel->dev, gpio, panel);
}

static int sim_gpio_attach(struct sim_panel *panel)
{
	return sim_add_gpio_device(panel, panel->gpio.label, NULL);
}

const struct sim_wiring sim_gpio_wiring = {
	.name = "gpio",
	.add = sim_gpio_add,
	.attach = sim_gpio_attach,
};
