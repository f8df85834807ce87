# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_HD44780_SIM) += hd44780-sim.o

hd44780-sim-y := attach.o chip.o control.o debugfs.o expander.o glass.o gpio.o i2c.o main.o \
		 models.o node.o panel.o pca9633.o pins.o native-i2c.o spec.o tap.o

# The selftests load this on kernels without KUnit too.
obj-$(CONFIG_HD44780_SIM) += hd44780-sim-rival.o
hd44780-sim-rival-y := tests/rival.o

obj-$(CONFIG_HD44780_KUNIT_TEST) += tests/
