// SPDX-License-Identifier: GPL-2.0-only
/*
 * Borrowing a display. The screens are drawn in a pop-up, which the driver takes away however
 * the program ends. Only the timing belongs to the display as a whole. Those settings are put
 * back here.
 */

#include <unistd.h>

#include "../common/display.h"
#include "../common/files.h"
#include "../common/question.h"
#include "panel.h"

static struct panel borrowed;

/* These are the settings that the test may change. @first_value is NULL until it does. */
static struct {
	const char *attribute;
	const char *first_value;
} settings[] = {
	{ .attribute = "oscillator_hz" },
	{ .attribute = "refresh_ms" },
};

static bool write_attribute(const char *attribute, const char *value)
{
	return write_to(attribute_path_or_die(borrowed.path, ""), attribute, format("%s\n", value));
}

/*
 * Tell whether the panel still answers, and set @panel->error if not. A failed write does
 * not show that, since a write also fails if only the backlight's chip is silent. fsync()
 * reports on the panel alone.
 */
bool panel_answers(struct panel *panel)
{
	if (!panel->error && fsync(panel->fd))
		panel->error = errno;
	end_if_interrupted();
	return !panel->error;
}

/* Set one of the attributes in settings[] for the rest of the test. */
void change_setting(struct panel *panel, const char *attribute, const char *value)
{
	end_if_interrupted();
	if (panel->error)
		return;

	for (int i = 0; i < ARRAY_SIZE(settings); i++)
		if (!strcmp(settings[i].attribute, attribute) && !settings[i].first_value)
			settings[i].first_value = get_attribute_or_die(panel->path, attribute);
	if (!write_attribute(attribute, value))
		panel_answers(panel);
}

/* Write @bytes to the pop-up, and wait until the panel has them. */
void send_bytes(struct panel *panel, const char *bytes, size_t count)
{
	end_if_interrupted();
	if (!panel->error && write(panel->fd, bytes, count) < 0)
		panel_answers(panel);
}

void send_text(struct panel *panel, const char *text)
{
	send_bytes(panel, text, strlen(text));
}

/* The driver keeps what is set while the panel does not answer, so errors do not matter. */
void give_panel_back(void)
{
	if (borrowed.fd >= 0)
		close(borrowed.fd);
	borrowed.fd = -1;

	for (int i = 0; i < ARRAY_SIZE(settings); i++) {
		if (settings[i].first_value)
			write_attribute(settings[i].attribute, settings[i].first_value);
		settings[i].first_value = NULL;
	}
}

/* A panel that does not answer has @error set. */
struct panel *borrow_panel_or_die(const char *path)
{
	struct panel *panel = &borrowed;

	panel->path = path;
	panel->device = format("%s", attribute_path_or_die(path, "device"));
	panel->geometry.columns = get_number_or_die(path, "columns");
	panel->geometry.rows = get_number_or_die(path, "rows");
	panel->charset = get_attribute_or_die(path, "charset");
	if (access(attribute_path_or_die(path, "refresh_ms"), W_OK))
		errx(EXIT_TROUBLE,
		     "cannot set the attributes of %s: %s. Run selftest with sudo, and not in a container",
		     path, strerror(errno));

	panel->fd = open_popup_or_die(path);
	catch_signals();
	atexit(give_panel_back);
	panel_answers(panel);
	return panel;
}
