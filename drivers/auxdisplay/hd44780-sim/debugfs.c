// SPDX-License-Identifier: GPL-2.0-only
/* A panel's files in debugfs. */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/math64.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

static const char * const violation_names[SIM_VIOLATIONS] = {
	[SIM_CYCLE] = "cycle",
	[SIM_PULSE] = "pulse",
	[SIM_RS_SETUP] = "rs_setup",
	[SIM_RS_HOLD] = "rs_hold",
	[SIM_DATA_SETUP] = "data_setup",
	[SIM_DATA_HOLD] = "data_hold",
	[SIM_READ_DELAY] = "read_delay",
	[SIM_CONTENTION] = "contention",
	[SIM_POWER_UP] = "power_up",
	[SIM_BUSY] = "busy",
	[SIM_EARLY_READ] = "early_read",
	[SIM_STALE_READ] = "stale_read",
	[SIM_ADDRESS] = "address",
	[SIM_FUNCTION] = "function",
	[SIM_FORBIDDEN_READ] = "forbidden_read",
	[SIM_BOOSTER] = "booster",
	[SIM_BUTTON_OUTPUT] = "button_output",
};

static void print_glass(struct seq_file *file, const struct sim_panel *panel)
{
	char *text;

	/* Where the buffer is too small, seq_file calls again with a larger one. */
	if (seq_get_buf(file, &text) < SIM_GLASS_SIZE)
		seq_commit(file, -1);
	else
		seq_commit(file, sim_glass_text(panel, text));
}

static void print_dots(struct seq_file *file, const struct sim_panel *panel)
{
	struct hd44780_glass glass;

	sim_glass_describe(panel, &glass);
	seq_write(file, &glass, sizeof(glass));
}

static void print_film(struct seq_file *file, const struct sim_panel *panel)
{
	if (panel->film)
		seq_write(file, panel->film, panel->film_length);
}

static void print_ram(struct seq_file *file, const struct sim_panel *panel)
{
	const struct sim_chip *chip;

	for (chip = panel->chips; chip < panel->chips + panel->spec.controllers; chip++)
		seq_printf(file, "ddram %64phN%64phN\ncgram %64phN\n",
			   chip->ddram, chip->ddram + 64, chip->cgram);
}

/* The modes are those of the controller with the cursor, and the counts are of both. */
static void print_state(struct seq_file *file, const struct sim_panel *panel)
{
	const struct sim_chip *one = &panel->chips[0], *two = &panel->chips[1], *chip;
	int column = -1, row = -1;
	int cursors = sim_glass_cursors(panel, &column, &row);

	chip = row >= 2 && panel->spec.controllers > 1 ? two : one;
	seq_printf(file, "cursors %d\ncursor_column %d\ncursor_row %d\n", cursors, column, row);
	seq_printf(file, "underline %d\nblink %d\ndisplay %d\n",
		   chip->underline, chip->blink, chip->display);
	seq_printf(file, "eight_bit %d\nhalf_byte %d\ntwo_lines %d\ntall_font %d\n",
		   chip->eight_bit, chip->second_nibble, chip->two_lines, chip->tall_font);
	seq_printf(file, "backlight %d\nlight_changes %u\nrw_rises %u\n",
		   !!(panel->pins & BIT(SIM_LIGHT)), panel->light_changes, panel->rw_rises);
	seq_printf(file, "interrupt_strobes %u\nshortest_phase_ns %lld\n",
		   panel->interrupt_strobes, panel->shortest_phase);
	seq_printf(file, "instructions %u\ndata_writes %u\nreads %u\nclears %u\n",
		   one->instructions + two->instructions, one->data_writes + two->data_writes,
		   one->reads + two->reads, one->clears + two->clears);
	seq_printf(file, "lit_us %lld\ncolour %u\ncursor_moves %u\n", div_s64(panel->lit_ns, 1000),
		   panel->spec.rgb ? sim_pca9633_colour(panel) : sim_mcp23017_colour(panel),
		   panel->cursor_moves);
	seq_printf(file, "font_table %u\ncontrast %u\nbooster %d\n", chip->font_table,
		   chip->contrast, chip->booster);
	seq_printf(file, "pins %u\niocon %u\n", panel->pins, sim_mcp230xx_iocon(panel));
	seq_printf(file, "transfers %u\ni2c_bytes %u\n", panel->transfers, panel->i2c_bytes);
	seq_printf(file, "adapter_retries %d\n", panel->adapter.retries);
}

static void print_violations(struct seq_file *file, const struct sim_panel *panel)
{
	int i;

	for (i = 0; i < SIM_VIOLATIONS; i++) {
		unsigned int count = panel->chips[0].violations[i] + panel->chips[1].violations[i];

		if (count)
			seq_printf(file, "%s %u\n", violation_names[i], count);
	}
}

static const struct {
	const char *name;
	void (*print)(struct seq_file *file, const struct sim_panel *panel);
} sim_files[] = {
	{ "glass", print_glass },
	{ "dots", print_dots },
	{ "film", print_film },
	{ "ram", print_ram },
	{ "state", print_state },
	{ "violations", print_violations },
};

static int panel_show(struct seq_file *file, void *unused)
{
	struct sim_panel *panel = file->private;
	int i;

	raw_spin_lock_irq(&panel->lock);
	sim_panel_land(panel, ktime_get_ns());
	for (i = 0; i < ARRAY_SIZE(sim_files); i++)
		if (!strcmp(sim_files[i].name, file_dentry(file->file)->d_name.name))
			sim_files[i].print(file, panel);
	raw_spin_unlock_irq(&panel->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(panel);

static ssize_t control_write(struct file *file, const char __user *from, size_t count,
			     loff_t *offset)
{
	char *command = memdup_user_nul(from, min_t(size_t, count, PAGE_SIZE));
	int ret;

	if (IS_ERR(command))
		return PTR_ERR(command);
	ret = sim_control(file->private_data, strim(command));
	kfree(command);
	return ret ?: count;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

static void remove_folder(void *folder)
{
	debugfs_remove(folder);
}

int sim_debugfs_add(struct sim_panel *panel, struct dentry *root)
{
	struct dentry *folder;
	char name[16];
	int i;

	snprintf(name, sizeof(name), "%u", panel->spec.id);
	folder = debugfs_create_dir(name, root);
	for (i = 0; i < ARRAY_SIZE(sim_files); i++)
		debugfs_create_file(sim_files[i].name, 0444, folder, panel, &panel_fops);
	debugfs_create_file("control", 0200, folder, panel, &control_fops);

	return devm_add_action_or_reset(panel->dev, remove_folder, folder);
}
