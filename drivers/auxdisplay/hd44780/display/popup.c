// SPDX-License-Identifier: GPL-2.0-only
/*
 * A pop-up is a canvas that one open file has to itself, and that covers the display's own.
 *
 * Nothing is saved or restored. The covered canvases go on taking edits, and the updater draws
 * whichever canvas is on top. Glyphs, the cursor and the shift come back by themselves, as the
 * difference between two images. All functions here need the display's lock.
 */

#include <linux/slab.h>

#include "display.h"

/*
 * A volume knob that is turned for some seconds leaves dozens of pop-ups, all waiting for their
 * time to end. Each takes 16 KiB of the kernel's memory, which is charged to its program.
 */
#define MAX_POPUPS	256

/**
 * hd44780_popup_begin() - put a new, blank pop-up on top of a display
 * @display: the display
 * @writer: the writer that moves from the display's own canvas to the pop-up. What it has left
 *	unfinished ends as at a close. On failure it stays as it is.
 *
 * Return: the pop-up, or ERR_PTR(-ENOSPC) if there are too many, or ERR_PTR(-ENOMEM).
 */
struct hd44780_canvas *hd44780_popup_begin(struct hd44780_display *display,
					   struct hd44780_writer *writer)
{
	const struct hd44780_screen *own = &display->own.screen;
	struct hd44780_canvas *popup;

	if (display->popups == MAX_POPUPS)
		return ERR_PTR(-ENOSPC);

	popup = kvzalloc(sizeof(*popup), GFP_KERNEL_ACCOUNT);
	if (!popup)
		return ERR_PTR(-ENOMEM);

	hd44780_screen_init(&popup->screen, &own->geometry);
	popup->screen.traits = own->traits;
	popup->screen.charset = own->charset;
	popup->screen.contrast = own->contrast;

	hd44780_frame_take_close(&display->own, writer);
	*writer = (struct hd44780_writer){};

	/* The pop-up waits for its first text as any clear does, so that no blank frame shows. */
	hd44780_frame_finish(popup);
	hd44780_frame_take_write(popup, writer, "\f", 1);

	list_add(&popup->node, &display->canvases);
	display->popups++;
	return popup;
}

/* Remove and free @popup. The caller then requests a drawing. */
void hd44780_popup_end(struct hd44780_display *display, struct hd44780_canvas *popup)
{
	list_del(&popup->node);
	kvfree(popup);
	display->popups--;
	display->popup_changes++;
	wake_up_all(&display->pollers);
}

/* Return the canvas that the panel should show. Pop-ups do not outlast the display. */
struct hd44780_canvas *hd44780_top_canvas(struct hd44780_display *display)
{
	struct hd44780_canvas *canvas;

	hd44780_for_each_canvas(canvas, display)
		if (canvas->ready && !display->stopped)
			return canvas;
	return &display->own;
}
