// SPDX-License-Identifier: GPL-2.0-only
/*
 * Choosing the I2C bus on which "lcdctl setup" looks for the display. It uses the bus that the
 * user names, the one on a Raspberry Pi's header, or the machine's only bus. It never searches
 * the others, because they may lead to a monitor or to the memory modules.
 */

#include <unistd.h>

#include "../common/files.h"
#include "../common/program.h"
#include "../hardware/i2c-bus.h"
#include "../overlay/pi.h"
#include "bus.h"

/* Return whether @parameters put the overlay on another bus than its default one. */
static bool names_a_bus(const struct parameters *parameters)
{
	return parameters->numbers[I2C0] || parameters->numbers[I2C_CSI_DSI] ||
	       parameters->given[I2C_PATH];
}

/* Return the bus that an overlay with @parameters is on, or -1 if that is off or not known. */
int bus_of_parameters(const struct parameters *parameters)
{
	if (parameters->given[I2C_PATH])
		return bus_at(parameters->text[I2C_PATH]);
	if (parameters->numbers[I2C0])
		return bus_at(labelled_node("i2c0"));
	if (parameters->numbers[I2C_CSI_DSI])
		return bus_at(labelled_node("i2c_csi_dsi"));
	return is_raspberry_pi() ? header_bus() : only_bus();
}

/*
 * Unless the user has named a bus, take over the bus of the display that is being replaced.
 * Searching again could go wrong: a display behind a multiplexer may answer on the parent bus
 * too, but only until the next boot.
 */
static void keep_earlier_bus(struct setup *setup)
{
	const struct saved_display *earlier = &setup->earlier;

	if (parameters_given(&setup->parameters) & BUS_PARAMETERS || setup->named_bus >= 0 ||
	    !earlier->exists)
		return;

	if (earlier->in_rule)
		setup->named_bus = earlier->bus;
	for (int i = 0; i < PARAMETERS; i++)
		if (BUS_PARAMETERS & PARAMETER(i))
			copy_parameter(&setup->parameters, &earlier->parameters, i);
}

/* Turn on the I2C bus on the header, which is off on a newly installed Raspberry Pi OS. */
static void turn_header_bus_on(void)
{
	struct outcome dtparam = run_program((const char *[]){ "dtparam", "i2c_arm=on", NULL });

	if (dtparam.ok)
		sleep(1);
	else
		warnx("I2C is off on header pins 3 and 5, and cannot be turned on before the next boot (%s)",
		      dtparam.said);
}

/*
 * Return the bus to use, or -1 if there is none. Exits if the user named one that does not
 * exist.
 */
static int bus_number_or_die(const struct setup *setup)
{
	int named = setup->named_bus;

	if (named >= 0 && exists(bus_folder(named)))
		return named;
	/* The named bus may be the header's, which exists only once it is turned on. */
	if (is_raspberry_pi() && header_bus() < 0 && !names_a_bus(&setup->parameters))
		turn_header_bus_on();
	if (named >= 0 && !exists(bus_folder(named)))
		errx(EXIT_TROUBLE, "there is no I2C bus %d", named);
	return named >= 0 ? named : bus_of_parameters(&setup->parameters);
}

static void fail_without_bus(const struct setup *setup)
{
	if (names_a_bus(&setup->parameters))
		errx(EXIT_TROUBLE,
		     "that bus is off until its overlay is in use, so no test picture can be shown: add --yes");
	if (is_raspberry_pi())
		warnx("add the line dtparam=i2c_arm=on to %s, reboot, and run this again",
		      setup->config);
	warnx("name the I2C bus with --bus or, for a bare module, give its pins");
	list_buses();
	exit(EXIT_TROUBLE);
}

/*
 * Set @setup->bus to the bus to look on, and make sure that i2c-dev gives access to it. With
 * --yes, an overlay can be saved without trying the display, so @setup->bus may stay -1.
 *
 * If the bus is not the overlay's default, also record how to reach it at boot: by a parameter
 * of the overlay, or else by clearing @setup->config so that a udev rule is used.
 */
void choose_bus_or_die(struct setup *setup)
{
	struct outcome modprobe;
	bool bus_is_needed;
	int bus, fd;

	keep_earlier_bus(setup);
	bus_is_needed = !setup->yes || !setup->config || setup->named_bus >= 0;
	bus = bus_number_or_die(setup);
	if (bus < 0 && bus_is_needed)
		fail_without_bus(setup);
	if (bus < 0)
		return;

	modprobe = run_program((const char *[]){ "modprobe", "i2c-dev", NULL });
	fd = open_i2c(bus);
	if (fd < 0 && errno != ENOENT)
		err(EXIT_TROUBLE, "cannot open /dev/i2c-%d (try sudo)", bus);
	if (fd < 0 && bus_is_needed)
		errx(EXIT_TROUBLE, "there is no /dev/i2c-%d, which the module i2c-dev makes (%s)",
		     bus, modprobe.said);
	close(fd);
	setup->bus = fd < 0 ? -1 : bus;

	if (!is_raspberry_pi() || bus == header_bus() || names_a_bus(&setup->parameters))
		return;
	/* An overlay needs the bus's device tree node, and an adapter on USB has none. */
	if (bus_node(bus))
		set_parameter_or_die(&setup->parameters, I2C_PATH, bus_node(bus));
	else
		setup->config = NULL;
}
