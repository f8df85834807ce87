/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header gives the pure layers, whose sources pure.mk lists, all that they may use of the
 * kernel. Those layers take no lock, never sleep and allocate nothing, so they also build in
 * user space.
 */
#ifndef HD44780_BASE_H
#define HD44780_BASE_H

#ifdef __KERNEL__
#include <linux/bitops.h>
#include <linux/bsearch.h>
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/time64.h>
#include <linux/types.h>

#include "compat.h"
#else
#include <hd44780/host.h>
#endif

#endif
