// SPDX-License-Identifier: GPL-2.0-only
/*
 * Starting a display without a reboot, in place of the one that it replaces. If only attributes
 * change, they are set on the running display. Otherwise its device is removed, and a new one is
 * created, which gets the old one's settings and glyphs.
 */

#include "../common/display.h"
#include "../common/files.h"
#include "../common/question.h"
#include "../doctor/diagnosis.h"
#include "../overlay/pi.h"
#include "../running/device.h"
#include "../running/snapshot.h"
#include "../udev/rules.h"
#include "earlier.h"
#include "rule.h"
#include "start.h"

/**
 * struct changes - what has been done to the running system, so that it can be undone
 * @adjusted_display: the sysfs folder of a display whose attributes were set in place, or NULL
 * @has_removed_earlier: the device of the earlier display has been removed
 * @earlier_recipe: how to make that device again
 * @earlier_state: what the earlier display had. For an adjusted display, these are only the
 *	settings that were changed.
 * @carried_over: the settings of the removed display that the new one is to get
 * @has_created_new: a device has been made for the new display
 * @new_recipe: how that device was made, which also tells how to remove it
 */
struct changes {
	const char *adjusted_display;
	bool has_removed_earlier;
	struct recipe earlier_recipe;
	struct snapshot earlier_state;
	struct snapshot carried_over;
	bool has_created_new;
	struct recipe new_recipe;
};

/* This is static because an exit handler undoes the changes. */
static struct changes changes;

static void bring_back_earlier_display(void)
{
	int old_displays = displays_present();
	const char *path = NULL;

	if (create_device(&changes.earlier_recipe).ok)
		path = wait_for_new_display(old_displays);
	if (!path) {
		warnx("the earlier display has not come back. Reboot, or run \"sudo lcdctl doctor\"");
		return;
	}

	/* udev gives the display its saved settings, and the snapshot must come after those. */
	wait_for_udev();
	restore_all(&changes.earlier_state, display_folder(path));
	printf("%s runs as before.\n", path);
}

/* Leave the running system as it was. This runs when the program exits. */
static void undo_changes(void)
{
	if (changes.adjusted_display)
		restore_settings(&changes.earlier_state, changes.adjusted_display);
	if (changes.has_created_new)
		remove_device(&changes.new_recipe);
	if (changes.has_removed_earlier)
		bring_back_earlier_display();
}

/*
 * Set an attribute of the display @path. Returns whether that worked, and prints the cause if
 * not.
 */
static bool set_attribute(const char *path, const char *name, const char *value)
{
	char *display = display_folder(path);

	if (set_attribute_of(display, name, value))
		return true;

	if (errno == EINVAL)
		problem(format("the display does not take %s=%s.", name, value),
			"Correct that parameter.");
	else
		explain_no_answer(format("%s/device", display), strerror(errno));
	return false;
}

/* Set those parameters in the mask @which that are attributes too. Returns true on success. */
static bool set_parameters(const struct setup *setup, const char *path, u64 which)
{
	for (int i = 0; i < PARAMETERS; i++)
		if (which & PARAMETER(i) && attribute_value(setup, i) &&
		    !set_attribute(path, parameter_name(i), attribute_value(setup, i)))
			return false;
	return true;
}

/* Return whether @setting is also one of the parameters in the mask @which. */
static bool is_among(const struct saved_setting *setting, u64 which)
{
	int parameter = find_parameter(setting->name);

	return parameter >= 0 && which & PARAMETER(parameter);
}

/* Return whether this run changes nothing but attributes of a display that is running. */
static bool can_change_in_place(const struct setup *setup)
{
	const struct saved_display *earlier = &setup->earlier;
	u64 others = setup->chosen & ~(ATTRIBUTE_PARAMETERS | PARAMETER(SECOND));

	if (!setup->amends)
		return false;
	/* A user who names any other parameter must see the test picture, which needs a restart. */
	if (others && setup->needs_test_picture)
		return false;
	for (int i = 0; i < PARAMETERS; i++)
		if (others & PARAMETER(i) && strcmp(overlay_word(&setup->parameters, i) ?: "",
						    overlay_word(&earlier->parameters, i) ?: ""))
			return false;
	return display_of_device(earlier->device) && setup->board == earlier->board &&
	       (setup->named_bus < 0 || setup->named_bus == earlier->bus);
}

static enum start_result change_in_place(const struct setup *setup, const char **path)
{
	const char *display = display_of_device(setup->earlier.device);
	struct snapshot *earlier = &changes.earlier_state;

	changes.adjusted_display = display;
	*path = format("/dev/%s", last_part(display));

	/* Only these settings are recorded, since programs may change the others meanwhile. */
	for (int i = 0; i < SAVED_SETTINGS; i++)
		if (is_among(&saved_settings[i], setup->chosen))
			earlier->settings[i] = attribute_of(display, saved_settings[i].name);
	return set_parameters(setup, *path, setup->chosen) ? STARTED : FAILED;
}

/*
 * Choose the settings to carry over: all, unless this run sets or drops the parameter of the same
 * name. Another kind of controller keeps its own values of such parameters, its clock above all.
 */
static void choose_carried_settings(const struct setup *setup)
{
	const struct parameters *earlier = &setup->earlier.parameters;
	u64 dropped = parameters_given(earlier) & ~parameters_given(&setup->parameters);
	u64 left_behind = setup->chosen | dropped;

	if (setup->board->controller != setup->earlier.board->controller ||
	    setup->parameters.numbers[WS0010] != earlier->numbers[WS0010])
		left_behind |= ATTRIBUTE_PARAMETERS & ~PARAMETER(TIMEOUT);

	for (int i = 0; i < SAVED_SETTINGS; i++)
		if (!is_among(&saved_settings[i], left_behind))
			changes.carried_over.settings[i] = changes.earlier_state.settings[i];
}

/*
 * Return whether the last display overlay that dtoverlay has applied is the other display's.
 * This display's overlay must then stay: to remove an overlay, dtoverlay also removes all
 * later ones and applies them again, which would restart the other display.
 */
static bool other_overlay_came_later(const struct setup *setup)
{
	const char *last = last_display_overlay();

	return last && lists_second_display(last) == setup->other.second;
}

/* Try to remove the display that this run replaces. Returns whether it is gone. */
static bool remove_earlier_display(const struct setup *setup)
{
	const char *device = setup->earlier.device, *display = display_of_device(device);

	if (!device)
		return true;
	if (!find_recipe(&setup->earlier, &changes.earlier_recipe))
		return false;
	if (changes.earlier_recipe.board && other_overlay_came_later(setup))
		return false;

	if (display) {
		printf("This needs a restart of /dev/%s. Its settings and glyphs are carried over, but not its text.\n"
		       "Programs that hold it open must open it again.\n", last_part(display));
		changes.earlier_state = take_snapshot(display);
		choose_carried_settings(setup);
	}
	remove_device(&changes.earlier_recipe);
	changes.has_removed_earlier = !exists(device);
	return changes.has_removed_earlier;
}

/*
 * Wait for the display that was just created, make sure that its panel answers, draw the test
 * picture if that is wanted, and set the attributes. @old_displays is the mask of displays
 * from before. Returns the device node, or prints the cause of a failure and returns NULL.
 */
static const char *prepare_new_display(const struct setup *setup, int old_displays)
{
	struct hd44780_geometry geometry = geometry_or_die(&setup->parameters);
	const char *path = wait_for_new_display(old_displays);

	end_if_interrupted();
	if (!path) {
		explain_unbound_display();
		return NULL;
	}

	/* The display is on already, but the write waits for the panel and reports its errors. */
	if (!set_attribute(path, "display", "1"))
		return NULL;
	for (int row = 0; setup->needs_test_picture && row < geometry.rows; row++)
		if (!set_attribute(path, format("row%d", row), pattern_row(&geometry, row)))
			return NULL;
	return set_parameters(setup, path, ATTRIBUTE_PARAMETERS) ? path : NULL;
}

/* Create the display by @recipe, and prepare it. */
static enum start_result create_display(const struct setup *setup, struct recipe recipe,
					const char **path)
{
	int old_displays = displays_present();
	struct outcome outcome = create_device(&recipe);

	changes.new_recipe = recipe;
	changes.has_created_new = outcome.ok;
	if (changes.has_created_new) {
		*path = prepare_new_display(setup, old_displays);
		return *path ? STARTED : FAILED;
	}

	/* Only Raspberry Pi's own kernel accepts overlays at run time, through configfs. */
	if (recipe.board && strstr(outcome.said, "configfs"))
		return STARTS_AT_BOOT;
	if (recipe.board)
		problem(format("dtoverlay %s failed: %s", recipe.board->overlay, outcome.said),
			"\"sudo dmesg\" may say more.");
	else
		problem(format("I2C bus %d does not take the device \"%s\": %s.", setup->bus,
			       new_device_line(setup), outcome.said),
			"The kernel may have another device at that address.");
	return FAILED;
}

static enum start_result restart_display(const struct setup *setup, const char **path)
{
	struct recipe by_overlay = { .board = setup->board, .parameters = &setup->parameters };
	struct recipe by_id = {
		.bus = setup->bus,
		.address = setup->parameters.numbers[ADDR],
		.id = i2c_id(setup),
	};
	bool can_use_overlay = setup->config && has_dtoverlay();
	bool can_use_id = setup->bus >= 0 && !what_needs_device_tree(setup, false);
	enum start_result result = STARTS_AT_BOOT;

	/* The earlier display stays if nothing could take its place before the next boot. */
	if ((!can_use_overlay && !can_use_id) || !remove_earlier_display(setup))
		return STARTS_AT_BOOT;

	end_if_interrupted();
	if (can_use_overlay)
		result = create_display(setup, by_overlay, path);
	if (can_use_id && result == STARTS_AT_BOOT)
		result = create_display(setup, by_id, path);
	return result;
}

/*
 * Start the display that @setup describes. If the result is STARTED, *@path is the display's
 * device node. @setup must stay in place until the program has exited.
 */
enum start_result start_display(const struct setup *setup, const char **path)
{
	/* With no hardware here to start, the file from --config must be another machine's. */
	if (!is_raspberry_pi() && setup->bus < 0 && !setup->chip)
		return STARTS_AT_BOOT;
	if (!prepare_to_start(setup->parameters.numbers[SECOND]))
		return FAILED;

	end_if_interrupted();
	atexit(undo_changes);
	if (can_change_in_place(setup))
		return change_in_place(setup, path);
	return restart_display(setup, path);
}

/*
 * The display @path has started and is saved, so keep it, and give it its final settings.
 * Returns whether it is a new one, and not the old one with other attributes.
 */
bool keep_display(const struct setup *setup, const char *path)
{
	bool is_new = changes.has_created_new;

	changes.adjusted_display = NULL;
	changes.has_created_new = false;
	changes.has_removed_earlier = false;
	if (!is_new)
		return false;

	/* udev met the display while the old rules were in force, and may have applied them. */
	apply_rules(display_folder(path));
	set_parameters(setup, path, setup->chosen);
	restore_settings(&changes.carried_over, display_folder(path));
	return true;
}
