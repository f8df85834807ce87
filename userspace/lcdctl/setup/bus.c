// SPDX-License-Identifier: GPL-2.0-only
/* Which I2C bus to look on. Others may be a monitor's or the memory's, so none is tried unasked. */

#include <unistd.h>

#include "../common/files.h"
#include "../common/program.h"
#include "../hardware/i2c-bus.h"
#include "../hardware/pi.h"
#include "bus.h"

static bool names_a_bus(const struct parameters *parameters)
{
	return parameters->numbers[I2C0] || parameters->numbers[I2C_CSI_DSI] ||
	       parameters->given[I2C_PATH];
}

/* The bus that an overlay with these parameters is on. */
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
 * Unless the user says otherwise, a display stays on its bus. Behind a multiplexer
 * it may answer on the parent bus too, but only until the next boot.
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

/* A new Raspberry Pi OS has it off. */
static void turn_header_bus_on(void)
{
	struct outcome dtparam = run_program((const char *[]){ "dtparam", "i2c_arm=on", NULL });

	if (dtparam.ok)
		sleep(1);
	else
		warnx("I2C is off on header pins 3 and 5, and cannot be turned on before the next boot (%s)",
		      dtparam.said);
}

static int choose_bus(const struct setup *setup)
{
	int named = setup->named_bus;

	if (named >= 0 && exists(bus_folder(named)))
		return named;
	if (is_raspberry_pi() && header_bus() < 0 && !names_a_bus(&setup->parameters))
		turn_header_bus_on();
	if (named >= 0 && !exists(bus_folder(named)))
		errx(EXIT_TROUBLE, "there is no I2C bus %d", named);
	return named >= 0 ? named : bus_of_parameters(&setup->parameters);
}

static void fail_for_want_of_a_bus(const struct setup *setup)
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

/* Sets @setup->bus. With --yes, lines for config.txt can be written with no bus, on trust. */
void open_bus(struct setup *setup)
{
	struct outcome modprobe;
	bool needed;
	int bus, fd;

	keep_earlier_bus(setup);
	needed = !setup->yes || !setup->config || setup->named_bus >= 0;
	bus = choose_bus(setup);
	if (bus < 0 && needed)
		fail_for_want_of_a_bus(setup);
	if (bus < 0)
		return;

	modprobe = run_program((const char *[]){ "modprobe", "i2c-dev", NULL });
	fd = open_i2c(bus);
	if (fd < 0 && errno != ENOENT)
		err(EXIT_TROUBLE, "cannot open /dev/i2c-%d (try sudo)", bus);
	if (fd < 0 && needed)
		errx(EXIT_TROUBLE, "there is no /dev/i2c-%d, which the module i2c-dev makes (%s)",
		     bus, modprobe.said);
	close(fd);
	setup->bus = fd < 0 ? -1 : bus;

	if (!is_raspberry_pi() || bus == header_bus() || names_a_bus(&setup->parameters))
		return;
	/* No overlay can name an adapter on USB. */
	if (bus_node(bus))
		set_parameter_or_die(&setup->parameters, I2C_PATH, bus_node(bus));
	else
		setup->config = NULL;
}
