# SPDX-License-Identifier: GPL-2.0-only
# Builds each selftest into $(O). KERNEL_SOURCE supplies the kselftest harness.

TOP := ../../..
DRIVER := $(TOP)/drivers/auxdisplay/hd44780

FOLDERS := interface hardware faults lcdctl python
TESTS := $(basename $(notdir $(wildcard $(FOLDERS:=/*.c))))
RIG := $(patsubst rig/%.c,$(O)/rig/%.o,$(wildcard rig/*.c))
CC := $(CROSS_COMPILE)gcc
CFLAGS := -O1 -Wall -Werror -D_GNU_SOURCE -I$(TOP)/include/uapi -iquote rig \
	  -isystem $(KERNEL_SOURCE)/tools/testing/selftests

vpath %.c $(FOLDERS)

all: $(addprefix $(O)/,$(TESTS))

# The ROMs' dots are lcdctl's.
$(O)/font: private CFLAGS += -fshort-wchar -I$(TOP)/include -iquote $(DRIVER)
$(O)/font: $(TOP)/userspace/lcdctl/draw/rom-dots.c $(DRIVER)/charset/font.c $(DRIVER)/charset/rom.c

$(RIG): $(O)/rig/%.o: rig/%.c rig/rig.h
	mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

$(O)/%: %.c $(RIG)
	$(CC) $(CFLAGS) -static -s -o $@ $(filter %.c %.o,$^)
