// SPDX-License-Identifier: GPL-2.0-only
/*
 * Borrowing a display. Its text, glyphs and settings are all attributes, so one list
 * undoes them all: each attribute's first value, written back in the reverse order.
 */

#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

#include "../common/display.h"
#include "../common/files.h"
#include "../common/question.h"
#include "panel.h"

/* The place belongs to this open file, and may be off the screen, which "position" cannot say. */
#define SAVE_CURSOR	"\e[?1048h"
#define RESTORE_CURSOR	"\e[?1048l"

struct undo {
	const char *attribute;
	const char *first_value;
	struct undo *earlier;
};

static struct panel borrowed;
static struct undo *undo_list;

static bool write_attribute(const char *attribute, const char *value)
{
	return write_to(attribute_path_or_die(borrowed.path, ""), attribute, format("%s\n", value));
}

static struct undo *remember(const char *attribute)
{
	struct undo *undo;

	for (undo = undo_list; undo; undo = undo->earlier)
		if (!strcmp(undo->attribute, attribute))
			return undo;

	undo = malloc(sizeof(*undo));
	if (!undo)
		err(EXIT_TROUBLE, NULL);
	*undo = (struct undo){
		.attribute = attribute,
		.first_value = get_attribute_or_die(borrowed.path, attribute),
		.earlier = undo_list,
	};
	undo_list = undo;
	return undo;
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

/* Set a sysfs @attribute of the display for the rest of the test. */
void change(struct panel *panel, const char *attribute, const char *value)
{
	end_if_interrupted();
	if (panel->error || attribute_is(panel->path, attribute, value))
		return;

	remember(attribute);
	if (!write_attribute(attribute, value))
		panel_answers(panel);
}

/* Write @text to the device, and wait until the panel has it. */
void send_text(struct panel *panel, const char *text)
{
	if (!panel->error && write(panel->fd, text, strlen(text)) < 0)
		panel_answers(panel);
}

void restart_controller(struct panel *panel)
{
	if (!write_attribute("reset", "1"))
		panel_answers(panel);
}

/* The driver keeps what is written while the panel does not answer, so errors do not matter. */
void give_panel_back(void)
{
	sigset_t all, before;

	if (!undo_list)
		return;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	for (; undo_list; undo_list = undo_list->earlier)
		write_attribute(undo_list->attribute, undo_list->first_value);
	dprintf(borrowed.fd, RESTORE_CURSOR);
	sigprocmask(SIG_SETMASK, &before, NULL);
}

/* Opening the device for writing ends the boot message, so the rows must be read first. */
static void take_over(struct panel *panel)
{
	const char *rows[HD44780_MAX_ROWS];
	int fd;

	for (int row = 0; row < panel->geometry.rows; row++)
		rows[row] = get_attribute_or_die(panel->path, format("row%d", row));

	fd = open(panel->path, O_WRONLY | O_NOCTTY);
	if (fd < 0)
		errx(EXIT_TROUBLE, "cannot write to %s: %s" DOCTOR_HINT, panel->path,
		     strerror(errno));
	close(panel->fd);
	panel->fd = fd;
	atexit(give_panel_back);
	dprintf(fd, SAVE_CURSOR);

	/* The rows go back while these two hold: then they take UTF-8, and all their length. */
	remember("overflow");
	write_attribute("overflow", "marquee");
	if (!strcmp(panel->charset, "raw")) {
		remember("charset");
		write_attribute("charset", "a00");
	}
	for (int row = 0; row < panel->geometry.rows; row++)
		remember(format("row%d", row))->first_value = rows[row];
}

/* A panel that does not answer is left as it is, and has @error set. */
struct panel *borrow_panel_or_die(const char *path)
{
	/* The font comes before any glyph, since it decides what a glyph is. */
	static const char * const plain[][2] = {
		{ "font", "5x8" }, { "autoshift", "0" }, { "direction", "right" }, { "shift", "0" },
		{ "cursor", "0" }, { "blink", "0" }, { "display", "1" },
		{ "backlight_timeout_ms", "0" }, { "backlight", "1" },
	};
	struct panel *panel = &borrowed;

	panel->path = path;
	panel->device = format("%s", attribute_path_or_die(path, "device"));
	panel->geometry.columns = get_number_or_die(path, "columns");
	panel->geometry.rows = get_number_or_die(path, "rows");
	panel->charset = get_attribute_or_die(path, "charset");
	if (access(attribute_path_or_die(path, "row0"), W_OK))
		errx(EXIT_TROUBLE,
		     "cannot set the attributes of %s: %s. Run selftest with sudo, and not in a container",
		     path, strerror(errno));

	panel->fd = open(path, O_RDONLY | O_NOCTTY);
	if (panel->fd < 0)
		errx(EXIT_TROUBLE, "cannot open %s: %s" DOCTOR_HINT, path, strerror(errno));
	if (!panel_answers(panel))
		return panel;

	catch_signals();
	take_over(panel);
	for (int i = 0; i < ARRAY_SIZE(plain); i++)
		change(panel, plain[i][0], plain[i][1]);
	return panel;
}
