# SPDX-License-Identifier: GPL-2.0-only
# Builds each selftest into $(O). KERNEL_SOURCE supplies the kselftest harness.

TESTS := $(filter-out rig users,$(basename $(wildcard *.c)))
CC := $(CROSS_COMPILE)gcc
CFLAGS := -O1 -Wall -Werror -D_GNU_SOURCE -I../../../include/uapi \
	  -isystem $(KERNEL_SOURCE)/tools/testing/selftests

all: $(addprefix $(O)/,$(TESTS))

$(O)/%: %.c rig.c users.c rig.h
	$(CC) $(CFLAGS) -static -s -o $@ $(filter %.c,$^)
