# SPDX-License-Identifier: GPL-2.0-only
# Builds the fuzzers into $(O).

TOP := ../../..
DRIVER := $(TOP)/drivers/auxdisplay/hd44780
include $(DRIVER)/pure.mk

CFLAGS := -O2 -g -Wall -Werror -D_GNU_SOURCE -fshort-wchar -I$(TOP)/include -iquote $(DRIVER) \
	  -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all
# Traced comparisons and stack depths vary with addresses, so a seed would not repeat.
CFLAGS += -fno-sanitize-coverage=trace-cmp,stack-depth

HEADERS := $(wildcard *.h $(DRIVER)/*/*.h $(TOP)/include/*/*.h)

all: $(O)/fuzz $(O)/bridge

$(O)/fuzz: target.c check.c
$(O)/bridge: bridge.c $(wildcard $(TOP)/userspace/lcdctl/bridge/orbital*) \
	     $(TOP)/userspace/lcdctl/common/cell.h

$(O)/fuzz $(O)/bridge: $(HEADERS) $(hd44780-pure-paths)
	clang $(CFLAGS) -o $@ $(filter %.c,$^)
