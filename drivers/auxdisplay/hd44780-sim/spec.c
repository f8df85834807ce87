// SPDX-License-Identifier: GPL-2.0-only
/* A panel's options: "name=value" words, in the syntax of the kernel's command line. */

#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "sim.h"

#define NUMBER(name, min, max)	{ #name, offsetof(struct sim_spec, name), min, max }

static const struct {
	const char *name;
	size_t offset;
	u32 min, max;
} sim_numbers[] = {
	NUMBER(id, 0, 7),
	NUMBER(columns, 1, 40),
	NUMBER(rows, 1, 4),
	NUMBER(stride, 1, 40),
	NUMBER(khz, 10, 1000),
	NUMBER(bits, 1, 8),
	NUMBER(controllers, 1, 2),
	NUMBER(split, 0, 1),
	NUMBER(sleeping, 0, 1),
	NUMBER(grounded, 0, 1),
	NUMBER(rw_grounded, 0, 1),
	NUMBER(posted, 0, 1),
	NUMBER(open_drain, 0, 1),
	NUMBER(five_volts, 0, 1),
	NUMBER(rgb, 0x60, 0x67),
	NUMBER(detached, 0, 1),
	NUMBER(open, 0, SIM_DATA),
	NUMBER(stuck_high, 0, SIM_DATA),
	NUMBER(stuck_low, 0, SIM_DATA),
	NUMBER(address, 0x20, 0x3f),
	NUMBER(i2c_khz, 10, 1000),
	NUMBER(true_khz, 10, 1600),
	NUMBER(unstated, 0, 1),
	NUMBER(smbus, 0, 2),
	NUMBER(max_write, 1, 4096),
	NUMBER(mux, 0, 1),
	NUMBER(light_low, 0, 1),
};

static const struct sim_wiring *const sim_wirings[] = {
	&sim_gpio_wiring, &sim_tap_wiring, &sim_backpack_wiring, &sim_expander_wiring,
	&sim_mcp23008_wiring, &sim_mcp23008_lines_wiring, &sim_mcp23017_wiring,
	&sim_mcp23017_lines_wiring, &sim_aip31068_wiring, &sim_st7032_wiring,
};

static const char * const sim_adapters[] = { "mcp2221", "cp2112", "ch341" };

/* Numbers with slashes between. Returns how many. */
static int parse_numbers(char *text, u32 *numbers)
{
	int count;

	for (count = 0; text; count++)
		if (count == SIM_MAX_VALUES || kstrtou32(strsep(&text, "/"), 0, &numbers[count]))
			return -EINVAL;
	return count;
}

/* The entry called @name, or else the first free one. */
static int find_property(const struct sim_spec *spec, const char *name)
{
	int i;

	for (i = 0; spec->properties[i].name; i++)
		if (!strcmp(spec->properties[i].name, name))
			break;
	return i < SIM_MAX_PROPERTIES ? i : -E2BIG;
}

/* No value makes a flag, digits make numbers, and anything else strings. */
static int parse_property(struct sim_spec *spec, const char *name, char *value)
{
	int count, i = find_property(spec, name);

	if (i < 0)
		return i;

	if (!value) {
		spec->properties[i] = PROPERTY_ENTRY_BOOL(name);
	} else if (isdigit(*value)) {
		count = parse_numbers(value, spec->values[i].numbers);
		if (count < 0)
			return count;
		spec->properties[i] = PROPERTY_ENTRY_U32_ARRAY_LEN(name, spec->values[i].numbers,
								   count);
	} else {
		for (count = 0; value && count < SIM_MAX_VALUES; count++)
			spec->values[i].strings[count] = strsep(&value, "/");
		spec->properties[i] = PROPERTY_ENTRY_STRING_ARRAY_LEN(name, spec->values[i].strings,
								      count);
	}
	return 0;
}

static int parse_option(struct sim_spec *spec, const char *name, char *value)
{
	int i;

	if (str_has_prefix(name, "node:"))
		return parse_property(spec, name + strlen("node:"), value);

	for (i = 0; i < ARRAY_SIZE(sim_numbers); i++) {
		u32 *number = (void *)spec + sim_numbers[i].offset;

		if (strcmp(name, sim_numbers[i].name))
			continue;
		if (kstrtou32(value ?: "1", 0, number))
			return -EINVAL;
		return *number < sim_numbers[i].min || *number > sim_numbers[i].max ? -ERANGE : 0;
	}
	if (!value)
		return -EINVAL;

	if (!strcmp(name, "model")) {
		spec->model = sim_find_model(value);
		return spec->model ? 0 : -EINVAL;
	}
	if (!strcmp(name, "omit")) {
		spec->omit = value;
		return 0;
	}
	if (!strcmp(name, "adapter")) {
		spec->adapter = value;
		return min(match_string(sim_adapters, ARRAY_SIZE(sim_adapters), value), 0);
	}
	if (!strcmp(name, "of")) {
		spec->of = value;
		return 0;
	}
	if (!strcmp(name, "tap"))
		return parse_numbers(value, spec->tap) == SIM_PINS ? 0 : -EINVAL;
	if (!strcmp(name, "map"))
		return parse_numbers(value, spec->map) == 8 ? 0 : -EINVAL;

	for (i = 0; i < ARRAY_SIZE(sim_wirings) && !strcmp(name, "wiring"); i++) {
		if (!strcmp(value, sim_wirings[i]->name)) {
			spec->wiring = sim_wirings[i];
			return 0;
		}
	}
	return -EINVAL;
}

/* The node describes the glass truly, unless an option says otherwise. */
static int default_property(struct sim_spec *spec, const char *name, u32 value)
{
	int i = find_property(spec, name);

	if (i < 0)
		return i;
	if (!spec->properties[i].name && strcmp(name, spec->omit))
		spec->properties[i] = PROPERTY_ENTRY_U32(name, value);
	return 0;
}

/* What the options have left open follows from the wiring and the adapter. */
static void default_board(struct sim_spec *spec)
{
	const struct sim_wiring *wiring = spec->wiring;
	bool mapped = memchr_inv(spec->map, 0, sizeof(spec->map));
	int i;

	if (!spec->model)
		spec->model = sim_find_model(wiring->model ?: "FDCC1602B");
	spec->light_low |= wiring->light_low;
	for (i = 0; i < 8 && !mapped; i++)
		spec->map[i] = wiring->map[i];
	if (wiring->target && !spec->address)
		spec->address = wiring->target->address;

	/* No USB adapter states its clock. */
	if (*spec->adapter)
		spec->unstated = 1;
	if (!spec->i2c_khz)
		spec->i2c_khz = strcmp(spec->adapter, "mcp2221") ? 100 : 400;
	spec->true_khz = spec->true_khz ?: spec->i2c_khz;
}

int sim_parse_spec(struct sim_spec *spec, char *text)
{
	char *name, *value;
	int ret;

	spec->wiring = &sim_gpio_wiring;
	spec->omit = "";
	spec->adapter = "";
	spec->bits = 4;
	spec->controllers = 1;

	for (text = skip_spaces(text); *text;) {
		text = next_arg(text, &name, &value);
		ret = parse_option(spec, name, value);
		if (ret) {
			pr_err("%s: no such option, or not a value for it\n", name);
			return ret;
		}
	}

	default_board(spec);
	spec->columns = spec->columns ?: spec->model->columns;
	spec->rows = spec->rows ?: spec->model->rows;
	spec->stride = spec->stride ?: spec->columns;
	spec->khz = spec->khz ?: spec->model->khz;

	ret = default_property(spec, "display-width-chars", spec->columns);
	if (ret)
		return ret;

	return default_property(spec, "display-height-chars", spec->rows);
}
