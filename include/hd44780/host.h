/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * This header supplies what the driver's pure layers take from the kernel, so that they build
 * in user space. Their tables are wide strings, so they need -fshort-wchar.
 */
#ifndef HD44780_HOST_H
#define HD44780_HOST_H

#include <ctype.h>
#include <errno.h>
#include <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

typedef __u8 u8;
typedef __u16 u16;
typedef __u32 u32;
typedef __u64 u64;

#define hweight8(byte)		__builtin_popcount((u8)(byte))
#define BIT(number)		(1UL << (number))
/* ARRAY_SIZE() is signed here, because the loop counters that are compared with it are. */
#define ARRAY_SIZE(array)	((int)(sizeof(array) / sizeof(*(array))))

#define DIV_ROUND_UP(value, unit) ({		\
	__auto_type unit_ = (unit);		\
	((value) + unit_ - 1) / unit_;		\
})

#define round_up(value, unit) ({		\
	__auto_type step_ = (unit);		\
	DIV_ROUND_UP(value, step_) * step_;	\
})

#define min(one, other) ({			\
	__auto_type one_ = (one);		\
	__auto_type other_ = (other);		\
	other_ < one_ ? other_ : one_;		\
})

#define max(one, other) ({			\
	__auto_type one_ = (one);		\
	__auto_type other_ = (other);		\
	other_ > one_ ? other_ : one_;		\
})

#define min_t(type, one, other)	min((type)(one), (type)(other))
#define max_t(type, one, other)	max((type)(one), (type)(other))
#define clamp(value, low, high)	min(max(value, low), high)

static inline void memset16(u16 *words, u16 value, size_t count)
{
	while (count)
		words[--count] = value;
}

/* Return the value of a hexadecimal digit, or -1 if @digit is not one. */
static inline int hex_to_bin(unsigned char digit)
{
	if (!isxdigit(digit))
		return -1;
	return isdigit(digit) ? digit - '0' : 10 + tolower(digit) - 'a';
}

/* Fill @count bytes from twice as many hexadecimal digits. Return 0 or -EINVAL. */
static inline int hex2bin(u8 *bytes, const char *digits, size_t count)
{
	size_t i;

	for (i = 0; i < 2 * count; i++) {
		int value = hex_to_bin(digits[i]);

		if (value < 0)
			return -EINVAL;
		bytes[i / 2] = i % 2 ? bytes[i / 2] | value : value << 4;
	}
	return 0;
}

#endif
