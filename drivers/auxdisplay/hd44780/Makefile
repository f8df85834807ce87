# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_HD44780) += hd44780.o

hd44780-y := bus.o chardev.o controller.o core.o escape.o escape-ansi.o escape-lcd.o \
	     gpio.o parse.o plan.o properties.o render.o screen.o sysfs.o terminal.o updater.o
hd44780-$(if $(CONFIG_I2C),y) += backpack.o

obj-$(CONFIG_HD44780_KUNIT_TEST) += tests/
