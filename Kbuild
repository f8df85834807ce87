# SPDX-License-Identifier: GPL-2.0-only
ifneq ($(filter 2.% 3.% 4.% 5.% 6.0,$(VERSION).$(PATCHLEVEL)),)
$(error Linux $(VERSION).$(PATCHLEVEL) is too old: the driver needs Linux 6.1 or later)
endif

ifeq ($(CONFIG_HD44780),y)
$(error This kernel has its own hd44780 driver built in, so it cannot load this one. \
	Change CONFIG_HD44780=y to m, or turn it off)
endif

# Outside a kernel tree the driver is a module, even if that kernel's .config leaves it out.
export CONFIG_HD44780 := m
export HD44780_VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' $(src)/debian/changelog)

subdir-ccflags-y += -I$(src)/include/uapi

obj-m += drivers/auxdisplay/hd44780/
obj-$(CONFIG_HD44780_SIM) += drivers/auxdisplay/hd44780-sim/
