// SPDX-License-Identifier: GPL-2.0-only
/*
 * The firmware loads the overlay NAME from ${os_prefix}${overlay_prefix}NAME.dtbo on the boot
 * partition. It drops os_prefix if certain other files are not there, so a file counts as found
 * both with that prefix and without it.
 */

#include <libgen.h>

#include "../common/files.h"
#include "../overlay/spelling.h"
#include "overlay-file.h"

/* Record that @line gives a prefix @value, which may be NULL. The last value counts. */
static void note_prefix(struct prefixes *prefixes, const struct config_line *line,
			const char *value)
{
	if (!value || line->applies == DOES_NOT_APPLY)
		return;
	if (line->applies == APPLIES)
		prefixes->count = 0;
	if (prefixes->count < PREFIXES_MAX)
		prefixes->values[prefixes->count++] = value;
}

/* @lines were read from the config.txt at @path. */
struct overlay_folders find_overlay_folders(const char *path, const struct config_line *lines)
{
	struct overlay_folders folders = {
		.boot = dirname(format("%s", path)),
		.os = { { "" }, 1 },
		.overlay = { { "overlays/" }, 1 },
	};

	for (const struct config_line *line = lines; line; line = line->next) {
		/* This setting changes the default of os_prefix. */
		if (!strcmp(line->text, "upstream_kernel=1") && line->applies != DOES_NOT_APPLY &&
		    !*folders.os.values[0] && folders.os.count < PREFIXES_MAX)
			folders.os.values[folders.os.count++] = "upstream/";
		note_prefix(&folders.os, line, value_after_key(line->text, "os_prefix"));
		note_prefix(&folders.overlay, line, value_after_key(line->text, "overlay_prefix"));
	}
	return folders;
}

/* Return whether the file @name is in any place where the firmware may look for overlays. */
static bool is_among_overlays(const struct overlay_folders *folders, const char *name)
{
	for (int i = 0; i < folders->overlay.count; i++) {
		const char *file = format("%s%s", folders->overlay.values[i], name);

		if (exists(format("%s/%s", folders->boot, file)))
			return true;
		for (int j = 0; j < folders->os.count; j++)
			if (exists(format("%s/%s%s", folders->boot, folders->os.values[j], file)))
				return true;
	}
	return false;
}

/*
 * If @line begins a display's overlay, or one whose name looks like a misspelling of that,
 * check that its file is there. With @other_machine, config.txt may be a copy with no overlays
 * beside it, and then only the spelling can be checked.
 */
bool check_overlay_file(const struct config_line *line, const struct overlay_folders *folders,
			bool other_machine)
{
	const char *name = line->overlay_file, *meant = overlay_meant(name);
	bool is_copy = other_machine && !is_among_overlays(folders, "");

	if (!meant || is_among_overlays(folders, format("%s.dtbo", name)))
		return true;
	if (is_copy && !strcmp(line->overlay, meant))
		return true;

	if (strpbrk(name, "\"'"))
		return reject_line(line, format("the firmware keeps the quotes of %s.", name),
				   format("Write dtoverlay=%s.", meant));
	if (strcmp(name, meant))
		return check_no_mistake(line, mistake_in_characters(name)) &&
		       reject_line(line, format("there is no overlay %s.", name),
				   format("The nearest is %s.", meant));
	return reject_line(line,
			   format("the overlay file %s/%s%s%s.dtbo is missing.", folders->boot,
				  folders->os.values[0], folders->overlay.values[0], name),
			   "Check the name, or install the driver again.");
}
