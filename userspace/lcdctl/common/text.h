/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Helpers for strings. Most commands end at once, so they never free the strings that they
 * make. Only code that may run for a long time does.
 */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include "base/base.h"
#include "messages.h"

/**
 * struct string - a string that is built piece by piece. It starts as EMPTY_STRING.
 * @text: the string so far. append() may move it.
 * @length: the length of @text
 * @size: the number of bytes that are allocated for @text, or 0 if none are
 */
struct string {
	char *text;
	size_t length, size;
};

#define EMPTY_STRING	((struct string){ .text = "" })

void append_bytes(struct string *string, const char *bytes, size_t count);
__attribute__((format(printf, 2, 3))) void append(struct string *string, const char *pattern, ...);
__attribute__((format(printf, 1, 2))) char *format(const char *pattern, ...);
void *allocate(size_t size);
void *reallocate(void *memory, size_t size);
char *join_words(char **words);
long parse_number(const char *what, const char *text, long least, long most);
long long parse_seconds(const char *what, const char *text);
bool scan_decimal(const char *text, const char *units, double *number);

static inline bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

#endif
