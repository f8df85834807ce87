/* SPDX-License-Identifier: GPL-2.0-only */
/* Exponential backoff, for retries of a panel or a backlight that cannot be reached. */
#ifndef HD44780_BACKOFF_H
#define HD44780_BACKOFF_H

#include <linux/ktime.h>
#include <linux/minmax.h>

#define HD44780_BACKOFF_MIN_MS	20U
#define HD44780_BACKOFF_MAX_MS	4000U

/**
 * struct hd44780_backoff - when to try again
 * @ms: the pause after the latest failure, or 0 if the latest try worked
 * @until: when the next try is due: 0 for at once, and KTIME_MAX if none is needed
 */
struct hd44780_backoff {
	u32 ms;
	ktime_t until;
};

#define HD44780_NO_RETRY	((struct hd44780_backoff){ .until = KTIME_MAX })

/* A try has failed. Double the pause, up to @longest_ms, and start it. */
static inline void hd44780_back_off(struct hd44780_backoff *backoff, u32 longest_ms)
{
	backoff->ms = max(min(2 * backoff->ms, longest_ms), HD44780_BACKOFF_MIN_MS);
	backoff->until = ktime_add_ms(ktime_get(), backoff->ms);
}

#endif
