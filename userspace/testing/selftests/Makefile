# SPDX-License-Identifier: GPL-2.0-only
# Builds each selftest into $(O). KERNEL_SOURCE supplies the kselftest harness.

TOP := ../../..
DRIVER := $(TOP)/drivers/auxdisplay/hd44780

TESTS := $(filter-out rig users,$(basename $(wildcard *.c)))
CC := $(CROSS_COMPILE)gcc
CFLAGS := -O1 -Wall -Werror -D_GNU_SOURCE -I$(TOP)/include/uapi \
	  -isystem $(KERNEL_SOURCE)/tools/testing/selftests

all: $(addprefix $(O)/,$(TESTS))

# The ROMs' dots are lcdctl's.
$(O)/font: CFLAGS += -fshort-wchar -I$(TOP)/include -iquote $(DRIVER)
$(O)/font: $(TOP)/userspace/lcdctl/rom-dots.c $(DRIVER)/charset/font.c $(DRIVER)/charset/rom.c

$(O)/%: %.c rig.c users.c rig.h
	$(CC) $(CFLAGS) -static -s -o $@ $(filter %.c,$^)
