/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated module, its wiring, and the device that a driver binds to. */
#ifndef HD44780_SIM_H
#define HD44780_SIM_H

#include <linux/gpio/driver.h>
#include <linux/hd44780.h>
#include <linux/i2c.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/spinlock.h>

#include "chip.h"

#define SIM_NAME		"hd44780-sim"
#define SIM_MAX_PROPERTIES	12
#define SIM_POSTED_MAX		16
#define SIM_MAX_FAILURES	5
#define SIM_MAX_VALUES		SIM_PINS

/* Four rows of 40 cells, each at worst eleven hex bytes in braces. */
#define SIM_GLASS_SIZE		(4 * (40 * 24 + 1) + 1)
#define SIM_FILM_SIZE		(256 * 1024)

struct sim_panel;

/**
 * struct sim_target - a chip on the I2C bus. Its functions run under the panel's lock.
 * @address: where it is usually found
 * @write: take byte number @index of a message, at the time of its ACK
 * @read: give the next byte; NULL if the chip does not answer a read
 */
struct sim_target {
	u16 address;
	void (*write)(struct sim_panel *panel, int index, u8 byte, s64 at);
	u8 (*read)(struct sim_panel *panel, s64 at);
};

/**
 * struct sim_wiring - one way from the host to the module's pins
 * @name: as the "wiring" option spells it
 * @target: the chip that the host talks to, if that is by I2C
 * @client: the I2C device that stands for it
 * @lines: that device is a GPIO expander, whose lines the display is on
 * @map: the expander's pin for each of RS, R/W, E, the light and DB4 to DB7
 * @light_low: the light is on while its pin is low
 * @model: the module, unless an option says otherwise
 * @power_on: bring what stands between host and module to its first state; optional
 * @add: make the GPIO chip or bus, with its clean-up on the panel's device
 * @attach: make the device that a driver binds to
 */
struct sim_wiring {
	const char *name;
	const struct sim_target *target;
	const char *client;
	bool lines;
	u8 map[8];
	bool light_low;
	const char *model;
	void (*power_on)(struct sim_panel *panel);
	int (*add)(struct sim_panel *panel);
	int (*attach)(struct sim_panel *panel);
};

/* The options of one panel. Documentation/simulator.md describes them. */
struct sim_spec {
	const struct sim_model *model;
	const struct sim_wiring *wiring;
	const char *omit, *of, *adapter;
	u32 id, columns, rows, stride, khz, bits;
	u32 controllers, split, sleeping, grounded, rw_grounded, posted, detached;
	u32 open_drain, five_volts, rgb;
	u32 open, stuck_high, stuck_low;
	u32 address, i2c_khz, true_khz, unstated, smbus, max_write, light_low, mux;
	u32 map[SIM_MAX_VALUES];
	u32 tap[SIM_PINS];
	struct property_entry properties[SIM_MAX_PROPERTIES + 1];
	union {
		u32 numbers[SIM_MAX_VALUES];
		const char *strings[SIM_MAX_VALUES];
	} values[SIM_MAX_PROPERTIES];
};

/**
 * struct sim_failures - the I2C writes that are to fail
 * @after: For the first failure, the bytes that the next long enough write gets through. For
 *	each later one, the bytes that get through in all since the failure before it.
 * @count: the number of failures
 * @next: the failure that comes next
 * @error: what the adapter returns for each
 */
struct sim_failures {
	unsigned int after[SIM_MAX_FAILURES];
	int count, next, error;
};

/**
 * struct sim_panel - a module and what it is wired to
 * @dev: owns every resource here
 * @text: the options as given; @spec points into it
 * @spec: the options
 * @attach_lock: guards @attached
 * @attached: there is a device for a driver to bind to
 * @gpio: the lines, if they are GPIOs
 * @adapter: the bus, if they are behind an I2C chip
 * @quirks: its limits
 * @node: the properties of the device on it
 * @lock: guards all below. Raw, since pins change in interrupts and tracepoints.
 * @chips: the controllers
 * @levels: what the host last put out on each line
 * @inputs: the data lines that it has let go of
 * @pulled_up: those that it pulls up itself
 * @posted: changes of @levels that are still on their way
 * @posted_count: how many
 * @posted_at: when the oldest set out
 * @pins: the levels at the module
 * @pins_at: when they last changed
 * @shortest_phase: the least time that E has stayed as it was
 * @enable_at: when E last changed
 * @registers: those of an MCP230xx, in the order of their addresses at power-up
 * @pointer: the next of them; for a controller that speaks I2C, its control byte
 * @payload_next: that control byte has been given
 * @pressed: the expander's pins that a button holds low
 * @rgb: the registers of a PCA9633
 * @rgb_pointer: the next of them
 * @bus_down: no I2C message is answered
 * @rgb_down: none to the PCA9633 is
 * @mux_channels: the register of the multiplexer, with a bit for each connected channel
 * @failures: the writes that are to fail
 * @transfers: I2C messages
 * @i2c_bytes: the data bytes in them
 * @rw_rises: how often R/W went high
 * @light_changes: how often the backlight was switched
 * @lit_ns: how long it was on, until the pins last changed
 * @interrupt_strobes: strobes that came from an interrupt
 * @cursor_cell: where a cursor was last seen while filming
 * @cursor_moves: how often it has since been seen elsewhere
 * @film: each new state of the glass since recording began, or NULL
 * @film_length: the text in it
 * @film_last: where the latest frame begins
 */
struct sim_panel {
	struct device *dev;
	char *text;
	struct sim_spec spec;
	struct mutex attach_lock;	/* see above */
	bool attached;
	struct gpio_chip gpio;
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct software_node node;

	raw_spinlock_t lock;		/* see above */
	struct sim_chip chips[2];
	unsigned int levels, inputs, pulled_up;
	struct {
		unsigned int pins;
		bool host_drives;
	} posted[SIM_POSTED_MAX];
	unsigned int posted_count;
	s64 posted_at;
	unsigned int pins;
	s64 pins_at, shortest_phase, enable_at;
	u8 registers[22];
	u8 pointer;
	bool payload_next;
	unsigned int pressed;
	u8 rgb[16];
	u8 rgb_pointer;
	bool bus_down;
	bool rgb_down;
	u8 mux_channels;
	struct sim_failures failures;
	unsigned int transfers, i2c_bytes;
	unsigned int rw_rises, light_changes, interrupt_strobes;
	s64 lit_ns;
	int cursor_cell;
	unsigned int cursor_moves;
	char *film;
	size_t film_length, film_last;
};

/* attach.c */
int sim_attach(struct sim_panel *panel);
void sim_detach(struct sim_panel *panel);

/* spec.c */
int sim_parse_spec(struct sim_spec *spec, char *text);

/* panel.c, under the panel's lock but for the first */
void sim_panel_init(struct sim_panel *panel);
void sim_panel_power_on(struct sim_panel *panel);
void sim_panel_post(struct sim_panel *panel, unsigned int pins, bool host_drives, s64 now);
s64 sim_panel_land(struct sim_panel *panel, s64 now);
void sim_panel_drive(struct sim_panel *panel, unsigned int pins, bool host_drives, s64 now);
unsigned int sim_panel_sample(struct sim_panel *panel, s64 now);

/* glass.c, under the panel's lock */
size_t sim_glass_text(const struct sim_panel *panel, char *text);
int sim_glass_cursors(const struct sim_panel *panel, int *column, int *row);
void sim_glass_describe(const struct sim_panel *panel, struct hd44780_glass *glass);
void sim_glass_film(struct sim_panel *panel);

/* node.c */
struct device_node *sim_adopt_node(struct sim_panel *panel);
int sim_add_gpio_device(struct sim_panel *panel, const char *label, const u8 *offsets);

/* i2c.c. The module's pins in the order of a map, and a wiring's functions. */
extern const u8 sim_signals[8];
int sim_i2c_add(struct sim_panel *panel);
int sim_i2c_attach(struct sim_panel *panel);

/* expander.c and pca9633.c, under the panel's lock */
extern const struct sim_target sim_pca9633;
u32 sim_mcp23017_colour(const struct sim_panel *panel);
u8 sim_mcp230xx_iocon(const struct sim_panel *panel);
u32 sim_pca9633_colour(const struct sim_panel *panel);
void sim_pca9633_power_on(struct sim_panel *panel);

/* debugfs.c, control.c */
int sim_debugfs_add(struct sim_panel *panel, struct dentry *root);
int sim_control(struct sim_panel *panel, const char *command);

extern const struct sim_wiring sim_gpio_wiring, sim_tap_wiring;
extern const struct sim_wiring sim_backpack_wiring, sim_expander_wiring;
extern const struct sim_wiring sim_mcp23008_wiring, sim_mcp23008_lines_wiring;
extern const struct sim_wiring sim_mcp23017_wiring, sim_mcp23017_lines_wiring;
extern const struct sim_wiring sim_aip31068_wiring, sim_st7032_wiring;

#endif
