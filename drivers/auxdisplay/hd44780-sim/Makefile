# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_HD44780_SIM) += hd44780-sim.o

hd44780-sim-y := attach.o backpack.o chip.o control.o debugfs.o glass.o gpio.o main.o models.o \
		 node.o panel.o pins.o spec.o tap.o

obj-$(CONFIG_HD44780_KUNIT_TEST) += tests/
