// SPDX-License-Identifier: GPL-2.0-only
/* "lcdctl setup --undo": taking both displays out of the files, and stopping them. */

#include "../common/edits.h"
#include "../common/files.h"
#include "../config/block.h"
#include "../config/config.h"
#include "../running/device.h"
#include "../udev/rules.h"
#include "earlier.h"
#include "rule.h"
#include "undo.h"

/* Stage the removal of one display from config.txt. Returns whether it was there. */
bool remove_from_config(const char *named_config, bool second)
{
	const char *config = config_path(named_config);

	return config && remove_config_block_or_die(config, named_config, second);
}

/* Stage the removal of one display from the udev rules. Returns whether it was there. */
bool remove_from_rules(const char *named_config, bool second)
{
	return !named_config && remove_rule_or_die(second);
}

/* Stop the display of @saved if that is possible. Returns whether it is gone. */
static bool stop_display(const struct saved_display *saved)
{
	struct recipe recipe;

	if (find_recipe(saved, &recipe))
		remove_device(&recipe);
	return !saved->device || !exists(saved->device);
}

/* Name each display in the file @config that setup has not written, and so does not remove. */
static void name_other_displays(const char *config)
{
	for (const struct config_line *line = read_config_or_die(config); line; line = line->next)
		if (line->begins_overlay && is_display_overlay(line->overlay) &&
		    line->applies != DOES_NOT_APPLY)
			printf("%s, line %d, has a display that setup did not write:\n%s\nTo stop that display, remove the line and reboot.\n",
			       line->path, line->number, line->text);
}

/* @path is the device node of the first display. */
void undo_setup(const char *named_config, const char *path)
{
	const char *config = config_path(named_config);
	struct saved_display first = find_saved_display(config, !named_config, false, path);
	struct saved_display second = find_saved_display(config, !named_config, true, path);
	bool removed = remove_from_config(named_config, true), stopped;

	removed |= remove_from_config(named_config, false);
	removed |= remove_from_rules(named_config, true);
	removed |= remove_from_rules(named_config, false);
	commit_edits_or_die();

	if (removed) {
		reload_changed_rules();
		stopped = stop_display(&second);
		stopped &= stop_display(&first);
		puts(stopped ? "Undone." : "Undone. The display stays until the next boot.");
	} else {
		puts("There is nothing to undo.");
	}
	if (config)
		name_other_displays(config);
}
