// SPDX-License-Identifier: GPL-2.0-only
/*
 * Debian has libgpiod, libpng and zlib only as built for glibc. They call these checked forms
 * of standard functions, which musl lacks. With them, the tests can link lcdctl against musl.
 */

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Returns what @call does, which takes the arguments after "format" as "list". */
#define WITH_LIST(call) ({		\
	va_list list;			\
	int length;			\
					\
	va_start(list, format);		\
	length = (call);		\
	va_end(list);			\
	length;				\
})

int __asprintf_chk(char **text, int level, const char *format, ...)
{
	return WITH_LIST(vasprintf(text, format, list));
}

int __fprintf_chk(FILE *file, int level, const char *format, ...)
{
	return WITH_LIST(vfprintf(file, format, list));
}

int __snprintf_chk(char *text, size_t size, int level, size_t room, const char *format, ...)
{
	return WITH_LIST(vsnprintf(text, size, format, list));
}

int __vsnprintf_chk(char *text, size_t size, int level, size_t room, const char *format,
		    va_list list)
{
	return vsnprintf(text, size, format, list);
}

void *__memcpy_chk(void *to, const void *from, size_t size, size_t room)
{
	return memcpy(to, from, size);
}

void __longjmp_chk(jmp_buf place, int value)
{
	longjmp(place, value);
}
