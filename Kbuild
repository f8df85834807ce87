# SPDX-License-Identifier: GPL-2.0-only
ifneq ($(filter 2.% 3.% 4.% 5.% 6.0,$(VERSION).$(PATCHLEVEL)),)
$(error Linux $(VERSION).$(PATCHLEVEL) is too old: the driver needs Linux 6.1 or later)
endif

# Outside a kernel tree the driver is a module, whatever that kernel's .config says.
export CONFIG_HD44780 := m

subdir-ccflags-y += -I$(src)/include/uapi

obj-m += drivers/auxdisplay/hd44780/
obj-$(CONFIG_HD44780_SIM) += drivers/auxdisplay/hd44780-sim/
