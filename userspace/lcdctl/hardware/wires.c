// SPDX-License-Identifier: GPL-2.0-only
/*
 * Driving a panel on GPIO lines from user space, and testing its data lines; see trial.h.
 * Each phase of a strobe is a sleep, longer than any datasheet requires.
 */

#include <glob.h>
#include <unistd.h>

#include "../common/files.h"
#include "wires.h"

#define PHASE_NS	5000

/* This has each line that is claimed, so that an exit handler can release them. */
static struct line *claimed[PINS];

/* Return the name of a wire for messages, such as "RS (GPIO 20)". */
const char *wire_name(const struct wires *wires, enum parameter wire)
{
	static const char * const controls[] = { "RS", "R/W", "E", "E2", "the backlight" };

	if (wire <= PIN_D7)
		return format("DB%d (GPIO %d)", wire, wires->offsets[wire]);
	return format("%s (GPIO %d)", controls[wire - PIN_RS], wires->offsets[wire]);
}

/*
 * Tell whether @wanted is a GPIO chip's path, device name or label. A NULL @wanted means
 * the chip of a Raspberry Pi's header.
 */
static bool is_wanted(const char *wanted, const char *path, const char *label)
{
	if (!wanted)
		return starts_with(label, "pinctrl-bcm2") || !strcmp(label, "pinctrl-rp1");
	return !strcmp(wanted, path) || !strcmp(wanted, last_part(path)) || !strcmp(wanted, label);
}

/* Open the GPIO chip that is_wanted() picks. Return NULL if there is none. */
static struct gpiod_chip *open_chip(const char *wanted)
{
	glob_t found = {};

	glob("/dev/gpiochip*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];
		struct gpiod_chip *chip = gpiod_chip_open(path);

		if (!chip)
			err(EXIT_TROUBLE, "%s", path);
		if (is_wanted(wanted, path, chip_label(chip)))
			return chip;
		gpiod_chip_close(chip);
	}
	return NULL;
}

static void fail_in_use(const struct wires *wires, enum parameter wire, const char *user)
{
	/* These are the consumer names that the driver gives its lines. */
	if (user && strstr(" enable rs rw data ", format(" %s ", user)))
		warnx("a display is running on these pins. If it is no longer set up, reboot first.");
	errx(EXIT_TROUBLE, "%s is in use by \"%s\"", wire_name(wires, wire), user ?: "the kernel");
}

/*
 * Exit if one of the lines is in use, unless it is among the GPIOs @excused. No line is
 * changed, and a missing chip is no error.
 */
void require_free_wires(const struct wires *wires, const int excused[PINS])
{
	struct gpiod_chip *chip = open_chip(wires->chip);

	for (int wire = PINS - 1; chip && wire >= 0; wire--) {
		const char *user;

		if (wires->offsets[wire] < 0 || is_among_gpios(wires->offsets[wire], excused))
			continue;
		user = line_user(chip, wires->offsets[wire]);
		if (user)
			fail_in_use(wires, wire, user);
	}
}

static struct gpiod_chip *open_chip_or_die(const struct wires *wires)
{
	struct gpiod_chip *chip = open_chip(wires->chip);

	if (!chip && wires->chip)
		errx(EXIT_TROUBLE, "there is no GPIO chip \"%s\"; see \"gpiodetect\"", wires->chip);
	if (!chip)
		errx(EXIT_TROUBLE, "this is no Raspberry Pi, so name a GPIO chip with --chip");
	return chip;
}

/* Exit unless the lines could be claimed, once the GPIOs @excused have been released. */
void require_claimable_wires(const struct wires *wires, const int excused[PINS])
{
	gpiod_chip_close(open_chip_or_die(wires));
	require_free_wires(wires, excused);
}

/* Request each wired line as an output that is low. */
void claim_wires_or_die(struct wires *wires)
{
	struct gpiod_chip *chip = open_chip_or_die(wires);

	/* The lines are claimed in reverse order, so that E is low before the others move. */
	for (int wire = PINS - 1; wire >= 0; wire--) {
		if (wires->offsets[wire] < 0)
			continue;
		wires->lines[wire] = line_request(chip, wires->offsets[wire]);
		claimed[wire] = wires->lines[wire];
		if (!wires->lines[wire] && errno == EBUSY)
			fail_in_use(wires, wire, line_user(chip, wires->offsets[wire]));
		if (!wires->lines[wire])
			err(EXIT_TROUBLE, "cannot have %s", wire_name(wires, wire));
	}
}

static void wait_ns(u32 ns)
{
	usleep(DIV_ROUND_UP(ns, 1000));
}

/* Return the @result of a call on @wire, or exit if it is an error. */
static int result_or_die(const struct wires *wires, enum parameter wire, int result)
{
	if (result < 0)
		err(EXIT_TROUBLE, "%s", wire_name(wires, wire));
	return result;
}

/* Set the level of @wire. Nothing happens if that pin is not wired. */
void set_wire(struct wires *wires, enum parameter wire, bool high)
{
	if (wires->lines[wire])
		result_or_die(wires, wire, line_set(wires->lines[wire], high));
}

static void settle(const struct wires *wires)
{
	wait_ns(max_t(u32, PHASE_NS, wires->strobe_ns));
}

static void set_enable(struct wires *wires, int chip, bool high)
{
	settle(wires);
	set_wire(wires, PIN_EN + chip, high);
	settle(wires);
}

/* Put @data on the data lines that are wired, and pulse the E of the controller @chip. */
static void strobe(struct wires *wires, int chip, u8 data)
{
	for (int wire = PIN_D0; wire <= PIN_D7; wire++)
		set_wire(wires, wire, data & BIT(wire));
	set_enable(wires, chip, true);
	set_enable(wires, chip, false);
}

static void send_op(struct trial *trial, int chip, struct hd44780_op op)
{
	struct wires *wires = (struct wires *)trial;

	set_wire(wires, PIN_RS, op.kind == HD44780_OP_DATA);
	strobe(wires, chip, op.value);
	if (!trial->model.eight_bit && !hd44780_op_is_sync(op))
		strobe(wires, chip, op.value << 4);
}

static void set_light(struct trial *trial, bool high)
{
	set_wire((struct wires *)trial, PIN_BL, high);
}

/*
 * Fill @wires from @parameters, without touching a line, or exit if the parameters cannot
 * work together. @chip is NULL for a Raspberry Pi's header.
 */
void choose_wires_or_die(struct wires *wires, const char *chip, const struct parameters *parameters)
{
	int *offsets = wires->offsets;

	require_valid_parameters(bare_module, parameters, !chip);
	wires->chip = chip;
	gpios_of(parameters, offsets);
	if (parameters->numbers[PWM_LIGHT] && offsets[PIN_BL] < 0)
		offsets[PIN_BL] = PWM_GPIO;

	wires->strobe_ns = parameters->numbers[STROBE];
	wires->trial.model.eight_bit = offsets[PIN_D0] >= 0;
	wires->trial.set_light = set_light;
	wires->trial.send = send_op;
	start_trial(&wires->trial, parameters);
}

/* Release all lines that are claimed. Their struct wires must not be used after that. */
void release_wires(void)
{
	for (int wire = 0; wire < PINS; wire++) {
		if (claimed[wire])
			line_release(claimed[wire]);
		claimed[wire] = NULL;
	}
}

static void configure_data(struct wires *wires, enum line_mode mode)
{
	for (int wire = PIN_D0; wire <= PIN_D7; wire++)
		if (wires->lines[wire])
			result_or_die(wires, wire, line_configure(wires->lines[wire], mode));
}

/* Return the levels of the data lines, with DB0 in bit 0. */
static u8 read_data(struct wires *wires)
{
	u8 data = 0;

	settle(wires);
	for (int wire = PIN_D0; wire <= PIN_D7; wire++)
		if (wires->lines[wire])
			data |= result_or_die(wires, wire, line_get(wires->lines[wire])) << wire;
	return data;
}

/*
 * Return a mask of the data lines that are not connected. The panel is made to drive its
 * busy flag and address onto the lines. A line that still follows our pull-up and then our
 * pull-down is open.
 */
static u8 find_open_lines(struct wires *wires)
{
	u8 open;

	configure_data(wires, PULLED_UP);
	set_wire(wires, PIN_RS, false);
	set_wire(wires, PIN_RW, true);
	set_enable(wires, 0, true);
	open = read_data(wires);
	configure_data(wires, PULLED_DOWN);
	open &= ~read_data(wires);
	set_enable(wires, 0, false);

	/* A 4-bit bus must read the second nibble too, to keep the controller in step. */
	if (!wires->trial.model.eight_bit) {
		set_enable(wires, 0, true);
		set_enable(wires, 0, false);
	}
	set_wire(wires, PIN_RW, false);
	configure_data(wires, OUTPUT_LOW);
	return open;
}

/*
 * Test each data line, print a problem for each that is open or stuck, and return the
 * number of problems. R/W must be wired, and the panel must be safe to read.
 */
int report_bad_data_lines(struct wires *wires)
{
	u8 open = find_open_lines(wires), high = read_data(wires);
	int bad = 0;

	if (open == (wires->trial.model.eight_bit ? 0xff : 0xf0)) {
		puts("Problem: the panel drives no data line. Check E, R/W and the power.");
		return 1;
	}

	for (int wire = PIN_D0; wire <= PIN_D7; wire++) {
		const char *fault = NULL;

		if (!wires->lines[wire])
			continue;
		set_wire(wires, wire, true);
		if (!(read_data(wires) & BIT(wire)))
			fault = "stuck low";
		set_wire(wires, wire, false);
		if (high & BIT(wire))
			fault = "stuck high";
		if (open & BIT(wire))
			fault = "open";

		if (fault) {
			printf("Problem: %s is %s.\n", wire_name(wires, wire), fault);
			bad++;
		}
	}
	return bad;
}
