# SPDX-License-Identifier: GPL-2.0-only
# Outside a kernel tree the driver is a module, whatever that kernel's .config says.
export CONFIG_HD44780 := m

subdir-ccflags-y += -I$(src)/include/uapi

obj-m += drivers/auxdisplay/hd44780/
obj-$(CONFIG_HD44780_SIM) += drivers/auxdisplay/hd44780-sim/
