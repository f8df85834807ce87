/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that the pure layers (those in pure.mk) may use of the kernel.
 * They take no lock, never sleep and allocate nothing.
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
